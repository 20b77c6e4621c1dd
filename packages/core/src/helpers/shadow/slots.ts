import { lifecycle } from '../../runtime/api/lifecycle.js';
import { ELEMENT_NODE, getAttribute, nodeType, read } from '../../runtime/base/dom.js';
import { GENERATED } from '../patches/generated-mark.js';
import { patches } from '../patches/patches.js';
import { errorOf } from '../shared/errors.js';

const TEXT_NODE = 3;

/** Whether a slot is given an element, or text other than white space. Its own fallback does not count. */
export function hasContent(slot: HTMLSlotElement): boolean {
  return (
    slot.assignedNodes().length > 0 &&
    slot
      .assignedNodes({ flatten: true })
      .some((node) => (nodeType.call(node) === ELEMENT_NODE ? !isGenerated(node) : node.nodeValue!.trim()))
  );
}

/** The children of a host that a slot can show. */
export function slottablesOf(host: Element): (Element | Text)[] {
  const isSlottable = (node: Node): node is Element | Text =>
    [ELEMENT_NODE, TEXT_NODE].includes(nodeType.call(node));
  return [...read(host, 'childNodes')].filter(isSlottable);
}

/** Whether a node is an element that a behavior made, and no content of the page's. */
export function isGenerated(node: Node): boolean {
  return nodeType.call(node) === ELEMENT_NODE && getAttribute.call(node as Element, GENERATED) !== null;
}

/** Makes the function that puts children in a slot. In a root of named slots, it patches their `slot` attributes. */
export function assigner(
  behavior: object,
  root: ShadowRoot,
): (slot: HTMLSlotElement, nodes: (Element | Text)[]) => void {
  const owner = lifecycle(behavior);
  const isChild = (node: Node): boolean => read(node, 'parentNode') === owner.element;
  /** The name of the slot that each child was put in. */
  const assigned = new Map<Element, string>();
  // The page may have given the element to another host.
  const written = patches(behavior, { repaired: (element) => isChild(element) || release(element) });

  function release(child: Element): void {
    written.undo(child, 'slot');
    assigned.delete(child);
  }

  return (slot, nodes) => {
    const manual = root.slotAssignment === 'manual';
    if (!nodes.every((node) => isChild(node) && (manual || nodeType.call(node) === ELEMENT_NODE))) {
      const problem = 'can put only its own children in a slot, and text only with slotAssignment "manual".';
      throw errorOf(owner, 'invalid-slotted', problem);
    }
    if (manual) return slot.assign(...nodes);
    for (const [child, name] of assigned) {
      if (!isChild(child) || (name === slot.name && !nodes.includes(child))) release(child);
    }
    for (const child of nodes as Element[]) {
      assigned.set(child, slot.name);
      written.set(child, 'slot', slot.name || null);
    }
  };
}
