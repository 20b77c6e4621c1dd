import type { Patches } from 'hasa';
import { flatContains } from '../../shared/flat-tree.js';
import { isUnderModalDialog } from '../../shared/focus.js';
import { holdStill } from './hold-still.js';
import { inertAround } from './inert-around.js';
import type { Surface } from './surface.js';

/** An open modal. */
export interface Layer {
  readonly element: Element;
  readonly surface: Surface;
  /** For what it writes on the rest of the page. */
  readonly pagePatches: Patches;
  close(): void;
}

/** Oldest first. */
let layers: Layer[] = [];
/** For each document, what undoes `blockPage`. */
const unblockers = new WeakMap<Document, () => void>();

/** Raises a modal above all others. */
export function pushLayer(layer: Layer): void {
  const document = layer.element.ownerDocument;
  layers.push(layer);
  // It may be in a part that a lower one made inert. And until it is raised, its height can give the page a scrollbar.
  freePage(document);
  layer.surface.raise();
  blockPage(document);
}

/** `document` is where it was opened. */
export function removeLayer(layer: Layer, document: Document): void {
  layers = layers.filter((each) => each !== layer);
  blockPage(document);
}

/** Whether an element is the modal that the user is in. */
export function isTopLayer(element: Element): boolean {
  return layersOf(element.ownerDocument).at(-1)?.element === element && !isUnderModalDialog(element);
}

/** The open modals inside an element, topmost first. */
export function layersInside(container: Element): Layer[] {
  return layers
    .filter(({ element }) => element !== container && flatContains(container, element))
    .toReversed();
}

/** Puts the open modals back in the top layer, in their order, after a move or a morph has taken one out. */
export function restack(document: Document): void {
  const open = layersOf(document).filter(({ element }) => element.isConnected);
  const fallen = open.findIndex(({ surface }) => !surface.isRaised);
  if (fallen >= 0) for (const { surface } of open.slice(fallen)) surface.raiseAgain();
  blockPage(document);
}

function layersOf(document: Document): Layer[] {
  return layers.filter(({ element }) => element.ownerDocument === document);
}

// Only the top one counts, as it may be in a part of the page that a lower one made inert.
function blockPage(document: Document): void {
  freePage(document);
  const top = layersOf(document).at(-1);
  if (!top) return;
  const { element, surface, pagePatches } = top;
  holdStill(element, pagePatches);
  const endInertness = surface.isNative ? undefined : inertAround(element, pagePatches);
  unblockers.set(document, () => {
    endInertness?.();
    pagePatches.undo();
  });
}

function freePage(document: Document): void {
  unblockers.get(document)?.();
  unblockers.delete(document);
}
