// Turns mutation records into hosts to look at. It runs no callback, and never trusts a record for what is true now.

import { observedBy } from './attachment.js';
import {
  ELEMENT_NODE,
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
  shadowRoot,
  UNCOMMON,
} from './dom.js';
import { escapeCSS } from './escape-css.js';
import { isHappyDOM, proxyOf } from './happy-dom.js';
import { hostOf, hosts } from './host.js';
import { isLoading, scripted } from './parsing.js';
import { enqueue } from './queue.js';
import { state } from './state.js';

/** The attributes that registries read names from. */
export const nameAttributes: string[] = [];
const attributeFilter = new Set<string>();
/** The size of the filter that each root is observed with, or 0 before the start. The filter only grows. */
const watched = new WeakMap<Node, number>();
/** Closed shadow roots by host. Most pages have none, and are spared the look-ups. */
let shadows: WeakMap<Node, ShadowRoot> | undefined;
/** Where walks go on when they come to the end of a subtree. A list, as a DOM can be deeper than the stack. */
const pending: Element[] = [];
const documents = new Set<WeakRef<Node>>();

let observer: MutationObserver | undefined;
let onTaken: () => void;
let onParsed: () => void;

/** Makes the one observer that all registries share. */
export function startObserver(
  onRecords: () => void,
  onRecordsTaken: () => void,
  onDocumentParsed: () => void,
): void {
  onTaken = onRecordsTaken;
  onParsed = onDocumentParsed;
  observer = new MutationObserver((records) => {
    collect(records);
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
      remember(root as ShadowRoot);
      outer = getRootNode.call(host);
    } else if (ownerDocument.call(root)) {
      // A detached tree is seen when it enters its document.
      return ownerDocument.call(root);
    } else {
      documents.add(new WeakRef(root));
    }
  }
  // Observing anew drops the transient observers of removed nodes, so those are collected first.
  drain();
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

/** Runs `work`, and sees nothing of what it changes in a root. */
export function overlook(root: Node, work: () => void): void {
  if (!watched.get(root)) return work();
  drain();
  // An observer cannot leave just one root, but it can ask for nothing there.
  observer!.observe(root, { attributeFilter: [] });
  watched.set(root, 0);
  try {
    work();
  } finally {
    watch(root);
  }
}

/** An element's shadow root, if it is open or was seen to be attached. */
export function shadowOf(element: Element): ShadowRoot | undefined {
  return shadowRoot.call(element) ?? shadows?.get(element);
}

/** Notes a new shadow root. It is watched from when its host is connected. */
export function trackShadow(root: ShadowRoot): void {
  remember(root);
  if (isConnected.call(root)) watch(root);
  state.onShadow?.(root);
}

function remember(root: ShadowRoot): void {
  if (root.mode === 'closed') (shadows ??= new WeakMap()).set(root.host, root);
}

/** Asks for another look when a document's parser ends, of which no record tells. */
export function awaitParser(document: Document): void {
  if (!isLoading(document)) return;
  readDocument(document, 'addEventListener').call(document, 'readystatechange', onParsed, { once: true });
}

/** Collects the records that the observer has not delivered yet. */
export function drain(byCallbacks?: boolean): void {
  const records = observer?.takeRecords();
  if (!records?.length) return;
  collect(records, byCallbacks);
  // The observer does not call back for records that were taken from it.
  onTaken();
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
        visitFrom(visitElement(found[index]!, false), false);
      }
      // A declarative shadow root can arrive after its host.
      awaitParser(root);
    } else {
      documents.delete(reference);
    }
  }
}

function collect(records: MutationRecord[], byCallbacks?: boolean): void {
  const loading = byCallbacks && isLoading(document);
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
      if (visit(node, true)) removed.add(node);
    }
    for (let index = 0, { length } = addedNodes; index < length; index++) {
      const node = addedNodes[index]!;
      if (!removed.has(node)) visit(node, false);
      if (loading) scripted.add(node);
    }
  }
}

function noteAttribute(record: MutationRecord, name: string): void {
  const element = proxyOf(record.target as Element);
  if (nameAttributes.includes(name)) enqueue(hostOf(element));
  const host = hosts.get(element);
  if (!host) return;
  for (const attachment of host.attachments) {
    if (!observedBy(attachment).includes(name)) continue;
    enqueue(host, !attachment.root || 'attributes');
    if (!attachment.root) continue;

    const change = { name, value: getAttribute.call(element, name), late: attachment.moved };
    // A record has no new value. It is the next record's old one, or the present one.
    const previous = attachment.changes?.findLast((earlier) => earlier.name === name);
    if (previous) previous.value = record.oldValue;
    if (attachment.changes) attachment.changes.push(change);
    else attachment.changes = [change];
  }
}

/** Returns whether the node has elements in it. */
function visit(node: Node, removed: boolean): boolean {
  if (nodeType.call(node) !== ELEMENT_NODE) return false;
  visitFrom(visitElement(node as Element, removed), removed);
  const first = firstElementChild.call(node);
  visitFrom(first, removed);
  return !!first;
}

/** Visits an element, those after it, and all in them, in tree order. For a small subtree, this is quicker than a selector. */
function visitFrom(first: Element | null, removed: boolean): void {
  const base = pending.length;
  for (let element = first; element;) {
    const inShadow = visitElement(element, removed);
    const child = firstElementChild.call(element);
    const next = nextElementSibling.call(element);
    if (next && (inShadow ?? child)) pending.push(next);
    if (child && inShadow) pending.push(child);
    element = inShadow ?? child ?? next ?? (pending.length > base ? pending.pop()! : null);
  }
}

/** Gives the first element in its shadow root, for the caller to visit next. */
function visitElement(element: Element, removed: boolean): Element | null {
  const host = hosts.get(element);
  if (host) {
    enqueue(host);
    if (removed) for (const attachment of host.attachments) attachment.moved = true;
  } else if (hasAttributes.call(element)) {
    for (const name of nameAttributes) if (getAttribute.call(element, name)) enqueue(hostOf(element));
  }
  const shadow = shadowOf(element);
  if (!shadow) return null;
  watch(shadow);
  return shadow.firstElementChild;
}
