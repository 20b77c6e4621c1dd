import type { Patches } from 'hasa';
import { flatContains } from '../../shared/flat-tree.js';
import { focusedElement } from '../../shared/focus.js';
import { ReturnPoint } from './return-point.js';
import { Trap } from './trap.js';

/** Oldest first. The last one that focus can reach is in charge of its document. */
const traps: Trap[] = [];

/**
 * Keeps focus in a container until the returned function is called. Focus moves only with `enterTrap`, so that the
 * caller has that function before the page's listeners run.
 */
export function holdFocus(
  container: Element,
  patches: Patches,
  returnTo = focusedElement(container),
): () => void {
  const document = container.ownerDocument;
  const trap: Trap = new Trap(
    container,
    patches,
    new ReturnPoint(returnTo),
    () => inCharge(document) === trap,
  );

  // A trap never overrules one inside it.
  const inner = traps.findIndex(
    (each) => each.container !== container && flatContains(container, each.container),
  );
  if (inner >= 0 && flatContains(container, returnTo)) trap.returnTo = traps[inner]!.returnTo;
  traps.splice(inner < 0 ? traps.length : inner, 0, trap);

  return () => {
    const index = traps.indexOf(trap);
    if (index < 0) return;
    traps.splice(index, 1);
    for (const later of traps.slice(index)) {
      if (flatContains(container, later.returnTo.element)) later.returnTo = trap.returnTo;
    }
    const next = inCharge(document);
    const keepsFocus = next && traps.indexOf(next) >= index;
    if (!keepsFocus && (trap.hasFocus || !focusedElement(container))) trap.returnTo.focus(container);
    trap.dispose();
    next?.enter();
  };
}

/** Brings focus into the trap that is in charge. */
export function enterTrap(document: Document): void {
  inCharge(document)?.enter();
}

function inCharge(document: Document): Trap | undefined {
  return traps.findLast((trap) => trap.container.ownerDocument === document && trap.isReachable);
}
