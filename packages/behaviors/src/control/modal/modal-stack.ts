import { flatContains } from '../../shared/flat-tree.js';
import { inertAround } from './inert-around.js';

/** An open modal. */
export interface Layer {
  readonly element: Element;
  readonly isNative: boolean;
  close(): void;
}

/** Oldest first. */
let layers: Layer[] = [];
const endInertness = new WeakMap<Document, () => void>();

export function pushLayer(layer: Layer): void {
  layers.push(layer);
  updateInertness(layer.element.ownerDocument);
}

/** `document` is where it was opened. */
export function removeLayer(layer: Layer, document: Document): void {
  layers = layers.filter((each) => each !== layer);
  updateInertness(document);
}

export function topLayer(document: Document): Layer | undefined {
  return layers.findLast(({ element }) => element.ownerDocument === document);
}

/** The open modals inside an element, topmost first. */
export function layersInside(container: Element): Layer[] {
  return layers
    .filter(({ element }) => element !== container && flatContains(container, element))
    .toReversed();
}

// Only the top one counts, as it may be in a part of the page that a lower one made inert.
function updateInertness(document: Document): void {
  const top = topLayer(document);
  endInertness.get(document)?.();
  if (top && !top.isNative) endInertness.set(document, inertAround(top.element));
  else endInertness.delete(document);
}
