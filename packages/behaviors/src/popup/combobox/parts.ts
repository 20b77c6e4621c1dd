const FIELD =
  'select, input:is(:not([type]), [type=text], [type=search], [type=email], [type=url], [type=tel])';
const LIST = 'ul, ol, datalist, [role=listbox]';

/** What the author has written. */
export interface ComboboxParts {
  readonly field: HTMLInputElement | HTMLSelectElement | undefined;
  readonly list: HTMLElement | undefined;
}

/** The field is the first input or select in the host. An input's list is the first hidden one, or else the first. */
export function findParts(host: Element): ComboboxParts {
  const field = host.querySelector<HTMLInputElement>(`:is(${FIELD}):not([data-hasa-generated])`) ?? undefined;
  if (field?.localName !== 'input') return { field, list: undefined };
  const lists = [...host.querySelectorAll<HTMLElement>(`:is(${LIST}):not([data-hasa-generated])`)];
  // The one that shows may be of the field's errors.
  const list =
    lists.find((each) => each.matches('[hidden], [popover], [role=listbox], datalist')) ?? lists[0];
  return { field, list };
}

export function isSelect(field: Element): field is HTMLSelectElement {
  return field.localName === 'select';
}
