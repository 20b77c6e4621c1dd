// Turns mutation records into hosts to look at. It runs no callback, and never trusts a record for what is true now.

import {
  ELEMENT_NODE,
  escapeCSS,
  firstElementChild,
  getAttribute,
  getRootNode,
  hasAttributes,
  isConnected,
  nextElementSibling,
  nodeType,
  ownerDocument,
  readDocument,
  shadowHost,
  UNCOMMON,
} from '../base/dom.js';
import { isHappyDOM, proxyOf } from '../base/happy-dom.js';
import { hostOf, hosts } from '../base/host.js';
import { state } from '../base/state.js';
import { recordAttributeChange } from './attribute-records.js';
import { insertedByCallbacks, isLoading, scanOnceParsed } from './parsing.js';
import { enqueue, requestFlush } from './queue.js';
import { rememberShadow, shadowOf } from './shadow-roots.js';

/** Who made the changes that records tell of. The parser counts as the page. */
export type Writer = 'page' | 'callbacks';

/** Why a subtree is visited. */
type Occasion = 'found' | 'removed';

/** The attributes that registries read names from. */
export const nameAttributes: string[] = [];
const attributeFilter = new Set<string>();
/** The size of the filter that each root is observed with, or 0 before the start. The filter only grows. */
const watched = new WeakMap<Node, number>();
/** Where walks go on when they come to the end of a subtree. A list, as a DOM can be deeper than the stack. */
const pending: Element[] = [];
const documents = new Set<WeakRef<Node>>();

let observer: MutationObserver | undefined;

/** Makes the one observer that all registries share. */
export function startObserver(onRecords: () => void): void {
  observer = new MutationObserver((records) => {
    queueHostsOf(records, 'page');
    onRecords();
  });
}

export function readNamesFrom(attribute: string): void {
  if (!nameAttributes.includes(attribute)) nameAttributes.push(attribute);
  attributeFilter.add(attribute);
}

/** Makes sure that changes in a root, and in the roots around it, are seen, those of `attributes` included. */
export function watch(root: Node, attributes?: readonly string[]): void {
  if (attributes) for (const name of attributes) attributeFilter.add(name);
  for (let at: Node | undefined = root; at && watched.get(at) !== attributeFilter.size;) at = watchOne(at);
}

/** Gives the root around this one, if that may need watching too. */
function watchOne(root: Node): Node | undefined {
  let outer: Node | undefined;
  if (!watched.has(root)) {
    const host = shadowHost(root);
    if (host) {
      rememberShadow(root as ShadowRoot);
      outer = getRootNode.call(host);
    } else if (ownerDocument.call(root)) {
      // A detached tree is seen when it enters its document.
      return ownerDocument.call(root);
    } else {
      documents.add(new WeakRef(root));
    }
  }
  // Observing anew drops the transient observers of removed nodes, so those are collected first.
  collectRecords('page');
  watched.set(root, observer ? attributeFilter.size : 0);
  observer?.observe(root, {
    childList: true,
    subtree: true,
    attributeOldValue: true,
    // happy-dom keeps the first options for a node, so a filter could never grow.
    ...(!isHappyDOM && { attributeFilter: [...attributeFilter] }),
  });
  return outer;
}

/** Notes a new shadow root. It is watched from when its host is connected. */
export function trackShadow(root: ShadowRoot): void {
  rememberShadow(root);
  if (isConnected.call(root)) watch(root);
  state.onShadow?.(root);
}

/** Takes the records that the observer has not delivered yet, and queues their hosts. */
export function collectRecords(writer: Writer): void {
  const records = observer?.takeRecords();
  if (!records?.length) return;
  queueHostsOf(records, writer);
  // The observer does not call back for records that were taken from it.
  requestFlush();
}

/** Queues every host of every known document. */
export function scan(): void {
  const named = nameAttributes.map((name) => `[${escapeCSS(name)}]`);
  const selector = state.hasUnmarkedHosts ? '*' : [UNCOMMON, ...named].join();
  for (const reference of documents) {
    const root = reference.deref() as Document | undefined;
    if (root) {
      watch(root);
      const found = readDocument(root, 'querySelectorAll').call(root, selector);
      for (let index = 0, { length } = found; index < length; index++) {
        visitFrom(visitElement(found[index]!, 'found'), 'found');
      }
      // A declarative shadow root can arrive after its host.
      scanOnceParsed(root);
    } else {
      documents.delete(reference);
    }
  }
}

function queueHostsOf(records: MutationRecord[], writer: Writer): void {
  const couldPassForParser = writer === 'callbacks' && isLoading(document);
  // The visit to a removed subtree does for its return too, which halves the work of a reordering.
  const removed = new Set<Node>();
  for (const record of records) {
    const name = record.attributeName;
    if (name) {
      noteAttribute(record, name);
      continue;
    }
    const { removedNodes, addedNodes } = record;
    for (let index = 0, { length } = removedNodes; index < length; index++) {
      const node = removedNodes[index]!;
      if (visit(node, 'removed')) removed.add(node);
    }
    for (let index = 0, { length } = addedNodes; index < length; index++) {
      const node = addedNodes[index]!;
      if (!removed.has(node)) visit(node, 'found');
      if (couldPassForParser) insertedByCallbacks.add(node);
    }
  }
}

function noteAttribute(record: MutationRecord, name: string): void {
  const element = proxyOf(record.target as Element);
  if (nameAttributes.includes(name)) enqueue(hostOf(element));
  const host = hosts.get(element);
  if (host) recordAttributeChange(host, name, record.oldValue);
}

/** Returns whether the node has elements in it. */
function visit(node: Node, occasion: Occasion): boolean {
  if (nodeType.call(node) !== ELEMENT_NODE) return false;
  visitFrom(visitElement(node as Element, occasion), occasion);
  const first = firstElementChild.call(node);
  visitFrom(first, occasion);
  return !!first;
}

/** Visits an element, those after it, and all in them, in tree order. For a small subtree, this is quicker than a selector. */
function visitFrom(first: Element | null, occasion: Occasion): void {
  const base = pending.length;
  for (let element = first; element;) {
    const inShadow = visitElement(element, occasion);
    const child = firstElementChild.call(element);
    const next = nextElementSibling.call(element);
    if (next && (inShadow ?? child)) pending.push(next);
    if (child && inShadow) pending.push(child);
    element = inShadow ?? child ?? next ?? (pending.length > base ? pending.pop()! : null);
  }
}

/** Gives the first element in its shadow root, for the caller to visit next. */
function visitElement(element: Element, occasion: Occasion): Element | null {
  const host = hosts.get(element);
  if (host) {
    enqueue(host);
    if (occasion === 'removed') for (const attachment of host.attachments) attachment.moved = true;
  } else if (hasAttributes.call(element)) {
    for (const name of nameAttributes) if (getAttribute.call(element, name)) enqueue(hostOf(element));
  }
  const shadow = shadowOf(element);
  if (!shadow) return null;
  watch(shadow);
  return shadow.firstElementChild;
}
