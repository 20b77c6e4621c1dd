import { getAttribute, getRootNode } from '../../runtime/base/dom.js';
import type { Patches } from '../patches/types.js';
import { labelsFor } from './surroundings.js';

/** The labels that name a host's id, or whose first control is its stand-in or is in it. */
export function labelsOf(host: Element, control: Element | undefined): HTMLLabelElement[] {
  const id = getAttribute.call(host, 'id');
  const named = id ? labelsFor(getRootNode.call(host), id) : [];
  const around = Element.prototype.closest.call(host, 'label:not([for])') as HTMLLabelElement | null;
  const isOwn = around && (around.control === control || Node.prototype.contains.call(host, around.control));
  return [...named, ...(isOwn ? [around] : [])];
}

/** Makes labels the accessible name of an element that has none from its author. */
export function nameAfter(patches: Patches, target: Element, labels: readonly HTMLLabelElement[]): void {
  if (!labels.length || patches.authored(target, 'aria-label') || patches.authored(target, 'aria-labelledby'))
    return;
  patches.set(target, 'aria-labelledby', labels);
  // Testing tools read no element references, which stand in where a label has no id.
  if (!getAttribute.call(target, 'aria-labelledby')) {
    patches.suggest(target, 'aria-label', labels.map((label) => textBeside(target, label)).join(' '));
  }
}

export function unname(patches: Patches, target: Element): void {
  patches.undo(target, 'aria-labelledby');
  patches.undo(target, 'aria-label');
}

function textBeside(target: Element, label: Element): string {
  const nodes = [...label.childNodes].filter(
    (node) => node.nodeName !== '#comment' && !node.contains(target),
  );
  return nodes
    .map((node) => node.textContent)
    .join('')
    .trim();
}
