// While the observer is on, a move costs three times as much, and is followed by a visit to all that moved.
// The table behaviors reach this as `#quiet-moves`. It is no public entry.

import { engine } from './api/engine.js';
import { escapeCSS, matches, read, UNCOMMON } from './base/dom.js';

/** These can run script as they move. */
const SCRIPTED = /-|^(dialog|embed|iframe|object)$/;

/** The elements in a parent that may do more than show text. The list holds until the parent's content changes. */
export function notableIn(parent: Element): Element[] {
  return [...parent.querySelectorAll(`${UNCOMMON},[is],[popover]`)];
}

/**
 * Runs `work` with the observer off, so that it can move a parent's children among themselves. It must change nothing
 * else, and move only those that are quiet: they hold no host, no shadow root, and nothing that could run script.
 * Where that cannot be told, `work` does not run.
 */
export function moveQuietly(
  parent: Element,
  notable: readonly Element[],
  work: (isQuiet: (child: Node) => boolean) => void,
): void {
  // The engine may be that of an earlier release.
  if (!engine.overlook || engine.state.hasUnmarkedHosts) return;
  const root = parent.getRootNode() as Document | ShadowRoot;
  const loud = new Set<Node>();
  const mark = (element: Element | null): void => {
    for (let at = element; at && !loud.has(at); at = read(at, 'parentElement')) loud.add(at);
  };

  // One at a time, as browsers have shortcuts for a lone attribute.
  for (const name of engine.nameAttributes) parent.querySelectorAll(`[${escapeCSS(name)}]`).forEach(mark);
  for (const element of notable) if (isScripted(element) || engine.shadowOf(element)) mark(element);
  mark(root.activeElement);
  // A customized built-in element that script made has no `is` attribute.
  const isQuiet = (child: Node & { connectedCallback?: unknown }): boolean =>
    !loud.has(child) && !child.connectedCallback;
  engine.overlook(root, () => work(isQuiet));
}

function isScripted(element: Element): boolean {
  return SCRIPTED.test(read(element, 'localName')) || matches.call(element, '[is],[popover]');
}
