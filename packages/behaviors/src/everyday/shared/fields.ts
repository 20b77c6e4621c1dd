import { matches } from '../../shared/matches.js';

/** What `disabled` keeps from being validated and submitted. `[name]` brings in custom fields. */
const FIELDS = 'input, select, textarea, button, fieldset, [name]:not(a, details, iframe, img, map, slot)';

/** The fields in an element, and the element itself if it is one. */
export function fieldsIn(element: Element): Element[] {
  return [...(matches(element, FIELDS) ? [element] : []), ...findAll(element, FIELDS)];
}

/** The form that an element belongs to, by its `form` attribute or by its place. */
export function formOf(element: Element): HTMLFormElement | undefined {
  if (matches(element, 'form')) return element as HTMLFormElement;
  const { form } = element as Partial<HTMLInputElement>;
  return (form === undefined ? element.closest('form') : form) ?? undefined;
}

export function nameOf(field: Element): string {
  return Element.prototype.getAttribute.call(field, 'name') ?? '';
}

/** Through the prototype, because a form's fields hide the members that they are named after. */
export function findAll(element: Element, selector: string): Element[] {
  return [...Element.prototype.querySelectorAll.call(element, selector)];
}
