import { ELEMENT_NODE, getAttribute, nodeType, read } from '../../runtime/dom.js';
import { lifecycle } from '../../runtime/lifecycle.js';
import { errorOf } from '../shared/errors.js';
import { writeAttribute } from '../shared/write-attribute.js';

/** Whether a slot is given an element, or text other than white space. Its own fallback does not count. */
export function hasContent(slot: HTMLSlotElement): boolean {
  return (
    slot.assignedNodes().length > 0 &&
    slot
      .assignedNodes({ flatten: true })
      .some((node) => nodeType.call(node) === ELEMENT_NODE || node.nodeValue!.trim())
  );
}

/** Makes the function that puts children in a slot. In a root of named slots, it sets `slot`, and later undoes that. */
export function assigner(
  behavior: object,
  root: ShadowRoot,
): (slot: HTMLSlotElement, nodes: (Element | Text)[]) => void {
  const owner = lifecycle(behavior, { removedCallback: () => restore(() => true) });
  /** What the `slot` attribute was, for each child that it was set on. */
  const originals = new Map<Element, string | null>();

  function restore(test: (child: Element) => boolean): void {
    for (const [child, original] of originals) {
      if (!test(child)) continue;
      writeAttribute(child, 'slot', original);
      originals.delete(child);
    }
  }

  const isChild = (node: Node): boolean => read(node, 'parentNode') === owner.element;

  return (slot, nodes) => {
    const manual = root.slotAssignment === 'manual';
    if (!nodes.every((node) => isChild(node) && (manual || nodeType.call(node) === ELEMENT_NODE))) {
      const problem = 'can put only its own children in a slot, and text only with slotAssignment "manual".';
      throw errorOf(owner, 'invalid-slotted', problem);
    }
    if (manual) return slot.assign(...nodes);
    restore((child) => !isChild(child) || (read(child, 'slot') === slot.name && !nodes.includes(child)));
    for (const child of nodes as Element[]) {
      if (!originals.has(child)) originals.set(child, getAttribute.call(child, 'slot'));
      writeAttribute(child, 'slot', slot.name || null);
    }
  };
}
