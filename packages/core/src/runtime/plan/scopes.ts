import type { BehaviorRegistry } from '../api/registry-class.js';
import { ELEMENT_NODE, isConnected, nodeType, ownerDocument, parentOf, shadowHost } from '../base/dom.js';
import { state } from '../base/state.js';

/** The registry that observes each root. `null` marks a root that was taken out with `unobserve`. */
export const owners = new WeakMap<Node, BehaviorRegistry | null>();

let hasOwners = false;
let elementsAreRoots = false;

export function setOwner(root: Node, registry: BehaviorRegistry | null): void {
  hasOwners = true;
  elementsAreRoots ||= nodeType.call(root) === ELEMENT_NODE;
  owners.set(root, registry);
}

/** The registry of the nearest observed root at or above a node, whose tree has the root `tree`. */
export function ownerOf(node: Node, tree = node): BehaviorRegistry | null | undefined {
  // Most pages have only the default registry, and are spared the climb out of nested shadow roots.
  if (!hasOwners && shadowHost(tree) && isConnected.call(tree)) tree = ownerDocument.call(tree);
  for (let at: Node | undefined = elementsAreRoots ? node : tree; at; at = parentOf(at)) {
    const owner = owners.get(at);
    if (owner !== undefined) return owner;
    if (at === document) return state.registry;
  }
  return undefined;
}
