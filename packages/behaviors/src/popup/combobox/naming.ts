import type { Patches } from 'hasa';
import { textOf } from '../text.js';

type Field = HTMLInputElement | HTMLSelectElement;

/** Gives a generated input, or a list, the name of the author's field. */
export function nameAfter(field: Field, element: Element, page: Patches): void {
  const ids = field.getAttribute('aria-labelledby');
  const name = field.ariaLabel || labelText(field) || field.title || field.getAttribute('placeholder');
  if (ids) page.suggest(element, 'aria-labelledby', ids);
  else if (name) page.suggest(element, 'aria-label', name);
}

/** A label may be around the field and its list, which are no part of the name. */
function labelText(field: Field): string {
  const isText = (node: Node): boolean =>
    !node.contains(field) &&
    !(node as Partial<Element>).matches?.('[data-hasa-generated], [data-hasa-popup]');
  return [...(field.labels ?? [])].map((label) => textOf(...[...label.childNodes].filter(isText))).join(' ');
}
