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
  return labelsOf(field)
    .map((label) => textOf(...[...label.childNodes].filter(isText)))
    .join(' ');
}

/** Several times quicker than `labels`, which walks the whole page for each field. */
function labelsOf(field: Field): Element[] {
  const root = field.getRootNode() as ParentNode;
  const named = field.id ? root.querySelectorAll(`label[for="${CSS.escape(field.id)}"]`) : [];
  const around = field.closest('label:not([for])');
  return around ? [around, ...named] : [...named];
}
