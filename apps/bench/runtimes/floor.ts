// The least that an observer can do: no shadow roots, no order, no error handling, no instance kept across a disconnect.

import { type Counter, counter, type CounterClass, OBSERVED } from './runtime.ts';
import { measurer } from './workloads.ts';

const classes = new Map<string, CounterClass>();
const attached = new WeakMap<Node, Record<string, Counter>>();
let scanDue = false;

function sync(element: Element): void {
  const names = (element.isConnected && element.getAttribute('has')?.split(' ')) || [];
  let instances = attached.get(element);
  if (!instances) attached.set(element, (instances = {}));
  for (const name in instances) {
    if (names.includes(name)) continue;
    instances[name]!.disconnectedCallback();
    delete instances[name];
  }
  for (const name of names) {
    const Class = classes.get(name);
    if (!Class || instances[name]) continue;
    const instance = (instances[name] = new Class(element));
    if (Class.observedAttributes)
      instance.attributeChangedCallback(OBSERVED, null, element.getAttribute(OBSERVED));
    instance.connectedCallback();
  }
}

function syncTree(node: Node): void {
  if (!(node instanceof Element)) return;
  if (node.hasAttribute('has')) sync(node);
  if (node.firstElementChild) for (const element of node.querySelectorAll('[has]')) sync(element);
}

new MutationObserver((records) => {
  for (const record of records) {
    const element = record.target as Element;
    if (record.type === 'childList') {
      for (const node of record.removedNodes) syncTree(node);
      for (const node of record.addedNodes) syncTree(node);
    } else if (record.attributeName === 'has') {
      sync(element);
    } else {
      const instances = attached.get(element);
      for (const name in instances) {
        instances[name]!.attributeChangedCallback(OBSERVED, record.oldValue, element.getAttribute(OBSERVED));
      }
    }
  }
}).observe(document, {
  childList: true,
  subtree: true,
  attributeOldValue: true,
  attributeFilter: ['has', OBSERVED],
});

export const measure = measurer({
  attribute: 'has',
  define(name, observes) {
    classes.set(name, counter(observes));
    if (scanDue) return;
    scanDue = true;
    queueMicrotask(() => {
      scanDue = false;
      syncTree(document.body);
    });
  },
});
