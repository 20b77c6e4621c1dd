// Answers the page's changes: in a microtask, so before the next paint, all that it took away is written again.

import { DEV } from '#development';
import { getAttribute, getRootNode, read, shadowRoot } from '../../runtime/base/dom.js';
import { followFocus, settleFocus } from './focus.js';
import { GENERATED } from './generated-mark.js';
import { arrange, isDeadCopy, referencesNear } from './generated.js';
import { findLedger, ledgerOf } from './ledger.js';
import { MARKER } from './marker.js';
import { warnOfMorphDamage } from './morph-damage.js';
import { moveUnheard, rootOf, startWatching, watchAttribute } from './watcher.js';
import { WeakList } from './weak-list.js';

/** Elements whose patched attributes the page has written. */
const written = new Set<Element>();
/** Nodes that the page has added or removed beside a generated element, and their parents. */
const moved = new Set<Node>();
/** The elements that point at each element, and so depend on its id. */
const pointers = new WeakMap<Node, WeakList<Element>>();
let isScheduled = false;

export function startRepairs(): void {
  startWatching(note);
}

/** Sees to it that the focus is put back in an element's root. */
export function guardFocus(element: Element): void {
  followFocus(rootOf(element), schedule);
}

/** Writes a relation again when the id of its target changes. */
export function followId(target: Element, pointer: Element): void {
  if (!pointers.has(target)) pointers.set(target, new WeakList());
  pointers.get(target)!.add(pointer);
  watchAttribute(target, 'id');
}

/** If a host is a copy, puts its whole tree back as the author wrote it, since a behavior also writes outside its host. */
export function revertCopies(host: Element): void {
  if (getAttribute.call(host, MARKER) === null || findLedger(host)?.isCopy === false) return;
  ledgerOf(host);
  for (const root of [getRootNode.call(host), shadowRoot.call(host)]) {
    const selector = `[${MARKER}],[${GENERATED}]`;
    const found =
      root === host
        ? read(host, 'querySelectorAll').call(host, selector)
        : (root as ParentNode | null)?.querySelectorAll(selector);
    for (const element of found ?? []) {
      if (isDeadCopy(element)) moveUnheard(element, () => element.remove());
      else ledgerOf(element);
    }
  }
}

function note(records: MutationRecord[]): void {
  if (DEV) warnOfMorphDamage(records);
  for (const { target, attributeName, addedNodes, removedNodes } of records) {
    if (attributeName === null) {
      for (const node of [target, ...addedNodes, ...removedNodes]) moved.add(node);
    } else if (findLedger(target)?.noteWrite(attributeName)) {
      written.add(target as Element);
    }
    if (attributeName === 'id') for (const pointer of pointers.get(target) ?? []) written.add(pointer);
  }
  if (written.size || moved.size) schedule();
}

function schedule(): void {
  if (isScheduled) return;
  isScheduled = true;
  queueMicrotask(repair);
}

function repair(): void {
  isScheduled = false;
  const elements = [...written];
  const nodes = [...moved];
  written.clear();
  moved.clear();
  // Behaviors first hear all that is new, with the page as its author left it.
  for (const element of elements) ledgerOf(element).announce();
  for (const element of elements) ledgerOf(element).repair();
  const references = new Set(nodes.flatMap(referencesNear));
  for (const node of nodes) if (isDeadCopy(node)) moveUnheard(node, () => node.remove());
  for (const reference of references) arrange(reference);
  for (const element of elements) ledgerOf(element).announceRepair();
  // The observers may have more to tell, and behaviors more to draw.
  queueMicrotask(() => isScheduled || settleFocus());
}
