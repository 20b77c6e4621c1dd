import type { Patches } from 'hasa';
import { flatParent } from '../../shared/flat-tree.js';
import { matches } from '../../shared/matches.js';

// A dialog that opens later as a modal must work.
const SPARED = 'head, link, script, style, template, dialog:not([open]), dialog:modal';

/** Makes all of a page inert but one element, what is added later too, until the returned function is called. */
export function inertAround(element: Element, patches: Patches): () => void {
  const observer = new MutationObserver(update);
  let inert = new Set<Element>();

  function update(): void {
    const before = inert;
    inert = new Set();
    for (let node: Element | undefined = element; node?.parentNode; node = flatParent(node)) {
      observer.observe(node.parentNode, { childList: true });
      for (let other = node.parentNode.firstElementChild; other; other = other.nextElementSibling) {
        if (other !== node && !matches(other, SPARED)) inert.add(other);
      }
    }
    for (const other of before) if (!inert.has(other)) patches.undo(other, 'inert');
    for (const other of inert) patches.suggest(other, 'inert', 'inert');
  }

  update();
  return () => {
    observer.disconnect();
    for (const other of inert) patches.undo(other, 'inert');
  };
}
