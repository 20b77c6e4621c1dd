// Two morphs cannot step over a generated element: Alpine's never, and idiomorph while the focus is in it. They insert
// the server's nodes before it, and remove the page's own after it. Taking the element out first prevents that.

import { warn } from '#development';
import { ELEMENT_NODE, nodeType, parentOf } from '../../runtime/base/dom.js';
import { describe } from '../../runtime/base/errors.js';
import { listen } from '../events/listen.js';
import { focusedElement, isWithin } from './focus.js';
import { GENERATED } from './generated-mark.js';
import { placeOf } from './generated.js';

const roots = new WeakSet<Node>();

/** Turbo uses idiomorph, and says when it starts. The repair that follows puts the element and the focus back. */
export function stepAsideForTurbo(root: Node): void {
  if (roots.has(root)) return;
  roots.add(root);
  for (const type of ['turbo:before-morph-element', 'turbo:before-frame-morph']) {
    listen(root, type, ({ target }) => {
      for (let at: Node | undefined = focusedElement(); at && at !== target; at = parentOf(at)) {
        if (placeOf(at) && isWithin(at, target as Node)) return (at as Element).remove();
      }
    });
  }
}

/** The other morphs give no sign beforehand. */
export function warnOfMorphDamage(records: MutationRecord[]): void {
  const hasAlpine = !!(globalThis as { Alpine?: { morph?: unknown } }).Alpine?.morph;
  const focused = focusedElement();
  const shifted = new Set<Node>();
  for (const [index, { target, removedNodes }] of records.entries()) {
    const removed = removedNodes[0];
    if (!removed || nodeType.call(removed) !== ELEMENT_NODE) continue;
    const previous = records[index - 1];
    if (placeOf(removed)) {
      const isObstacle = hasAlpine || (focused && isWithin(focused, removed));
      if (isObstacle && previous?.addedNodes.length && previous.nextSibling === removed) shifted.add(target);
    } else if (shifted.delete(target)) {
      warn(
        'morph-replaced',
        `A morph replaced ${describe(removed as Element)}, as it could not step over an element that Hasa added. ` +
          `Remove the [${GENERATED}] elements just before each morph. Hasa puts them back.`,
      );
    }
  }
}
