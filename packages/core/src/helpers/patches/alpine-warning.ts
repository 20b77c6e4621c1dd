import { warn } from '#development';
import { ELEMENT_NODE, nodeType } from '../../runtime/dom.js';
import { describe } from '../../runtime/errors.js';
import { placeOf } from './generated.js';
import { GENERATED } from './generated-mark.js';

/**
 * Alpine's morph pairs children by their place. At a generated element it inserts the server's node and removes ours,
 * and from there on it is one place off, so it replaces the page's own elements.
 */
export function warnOfAlpineDamage(records: MutationRecord[]): void {
  if (!(globalThis as { Alpine?: { morph?: unknown } }).Alpine?.morph) return;
  const shifted = new Set<Node>();
  for (const [index, { target, removedNodes }] of records.entries()) {
    const removed = removedNodes[0];
    if (!removed || nodeType.call(removed) !== ELEMENT_NODE) continue;
    const previous = records[index - 1];
    if (placeOf(removed)) {
      if (previous?.addedNodes.length && previous.nextSibling === removed) shifted.add(target);
    } else if (shifted.delete(target)) {
      warn(
        'morph-replaced',
        `Alpine's morph replaced ${describe(removed as Element)}, as it cannot step over an element that Hasa added. ` +
          `Remove the [${GENERATED}] elements just before each morph. Hasa puts them back.`,
      );
    }
  }
}
