import { matches } from '../../shared/matches.js';
import { findAll } from '../shared/fields.js';

const TEXT_FIELDS =
  'textarea, select, input:not([type=checkbox], [type=radio], [type=button], [type=submit])';

/** What to copy for an element: the one field in it, as in a label, or else the element itself. */
export function sourceIn(element: Element): Element {
  const fields = findAll(element, TEXT_FIELDS).filter((field) => !matches(field, '[type=hidden]'));
  return fields.length === 1 ? fields[0]! : element;
}

/** A field's value, or an element's text as it shows. Preformatted text keeps its white space. */
export function textOf(source: Element): string {
  if (matches(source, TEXT_FIELDS)) return (source as HTMLInputElement).value;
  const text = (source as Partial<HTMLElement>).innerText ?? source.textContent;
  return source.closest('pre') ? text : text.trim();
}

/** Selects what could not be copied, so that the user's own copy key gets it. */
export function select(source: Element): void {
  if (matches(source, 'input, textarea')) (source as HTMLInputElement).select();
  else source.ownerDocument.getSelection()?.selectAllChildren(source);
}
