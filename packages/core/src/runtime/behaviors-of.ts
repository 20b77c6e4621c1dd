import { ELEMENT_NODE, isNode, nodeType } from './dom.js';
import { engine } from './engine.js';
import { BehaviorError } from './errors.js';
import type { Host } from './host.js';
import type { Behaviors } from './types.js';

/**
 * The instances on an element, by name: the same object as `element.behaviors`.
 * It brings the element up to date first. A disconnected element constructs, and does not connect.
 */
export function behaviorsOf(element: Element): Behaviors {
  const host = currentHost(element);
  if (!host.view) {
    const view = (host.view = Object.create(null) as Record<string, object>);
    for (const { definition, instance } of host.attachments) if (instance) view[definition.name] = instance;
  }
  return host.view;
}

/** The up-to-date host of a user's argument. */
export function currentHost(element: Element): Host {
  if (!isNode(element) || nodeType.call(element) !== ELEMENT_NODE) {
    throw new BehaviorError('invalid-element', `Expected an element, but got ${String(element as unknown)}.`);
  }
  return engine.refresh(element);
}
