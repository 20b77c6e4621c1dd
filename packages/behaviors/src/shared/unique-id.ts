import type { Attributes } from './attributes.js';

let series: string | undefined;
let count = 0;

/** A new id. Its random part keeps it apart from those of another copy of Hasa, or of a restored page snapshot. */
export function uniqueId(): string {
  series ??= Math.random().toString(36).slice(2, 7);
  return `hasa-${series}-${++count}`;
}

/** An element's id. If the author gave none, it gets one until every behavior that asked has restored it. */
export function ensureId(element: Element, attributes: Attributes): string {
  const current = Element.prototype.getAttribute.call(element, 'id');
  const id = current || uniqueId();
  if (current === '') attributes.set(element, 'id', id);
  else attributes.setDefault(element, 'id', id);
  return id;
}
