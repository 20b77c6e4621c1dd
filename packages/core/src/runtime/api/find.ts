// The ways to read the instances on an element.

import type { Attachment } from '../base/attachment.js';
import { ELEMENT_NODE, isNode, nodeType, parentOf } from '../base/dom.js';
import { BehaviorError } from '../base/errors.js';
import type { Host } from '../base/host.js';
import { fold } from '../base/names.js';
import type { BehaviorName, Behaviors } from '../base/types.js';
import { engine } from './engine.js';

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

/** Whether all the names are attached. After it, `element.behaviors` has those keys for certain. */
export function hasBehaviors<Target extends Element, Name extends BehaviorName>(
  element: Target,
  ...names: Name[]
): element is Target & { readonly behaviors: { readonly [Key in Name]: BehaviorNameMap[Key] } } {
  const host = currentHost(element);
  return names.every((name) => attachmentOf(host, name)?.instance);
}

/** The instance on an element, or on its nearest ancestor that has one. It crosses shadow roots. */
export function closestBehavior<Name extends BehaviorName>(
  element: Element,
  name: Name,
): BehaviorNameMap[Name] | undefined {
  let instance = attachmentOf(currentHost(element), name)?.instance;
  for (let node = parentOf(element); node && !instance; node = parentOf(node)) {
    if (nodeType.call(node) === ELEMENT_NODE)
      instance = attachmentOf(currentHost(node as Element), name)?.instance;
  }
  return instance as BehaviorNameMap[Name] | undefined;
}

export function attachmentOf(host: Host, name: string): Attachment | undefined {
  const key = fold(name);
  return host.attachments.find(({ definition }) => fold(definition.name) === key);
}

/** The up-to-date host of a user's argument. */
export function currentHost(element: Element): Host {
  if (!isNode(element) || nodeType.call(element) !== ELEMENT_NODE) {
    throw new BehaviorError('invalid-element', `Expected an element, but got ${String(element as unknown)}.`);
  }
  return engine.refresh(element);
}
