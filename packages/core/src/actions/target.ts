// Finds the host and the function that an action calls.

import { didYouMean } from '../development/nearest.js';
import { engine } from '../runtime/api/engine.js';
import { attachmentOf } from '../runtime/api/find.js';
import type { Attachment } from '../runtime/base/attachment.js';
import { ELEMENT_NODE, nodeType, parentOf } from '../runtime/base/dom.js';
import type { Host } from '../runtime/base/host.js';
import { fold, splitNames } from '../runtime/base/names.js';
import type { Descriptor } from './descriptor.js';
import type { ActionHandlers, ActionMethod } from './types.js';

/** Where an action goes, as far as that could be followed. It has either a handler or a problem. */
export interface Target {
  /** The nearest host of the name. Failing that, the nearest that is still to load a behavior, which may require it. */
  readonly host?: Host | undefined;
  readonly attachment?: Attachment | undefined;
  readonly handler?: ActionMethod;
  readonly problem?: string;
}

/** Looks on an element and its ancestors, across shadow roots, and brings each up to date. */
export function findTarget(element: Element, descriptor: Descriptor): Target {
  const { name } = descriptor;
  const passed: string[] = [];
  let loading: Host | undefined;
  for (let node: Node | undefined = element; node; node = parentOf(node)) {
    if (nodeType.call(node) !== ELEMENT_NODE) continue;
    const host = engine.refresh(node as Element);
    const names = namesOf(host);
    if (names.includes(fold(name))) return targetOn(host, descriptor);
    passed.push(...names);
    if (lazyNameOf(host)) loading ??= host;
  }
  const advice = didYouMean(name, passed) || ` Put has="${name}" on it or around it.`;
  return { host: loading, problem: `no element around it has "${name}".${advice}` };
}

function targetOn(host: Host, { name, method }: Descriptor): Target {
  const { missing, registry } = host.plan!;
  const attachment = attachmentOf(host, name);
  if (!attachment?.instance) {
    const state = missing.includes(fold(name)) ? 'defined' : 'attached';
    return { host, attachment, problem: `"${name}" is not ${state}.${didYouMean(name, registry.names())}` };
  }
  const listed = listedActions(attachment);
  const handler = listed.get(method);
  if (typeof handler === 'function') return { host, attachment, handler };
  const advice = didYouMean(method, listed.keys()) || ' It must be a method, and be listed in actions().';
  return { host, attachment, problem: `"${name}" has no action "${method}".${advice}` };
}

/** What markup may call on an instance. A listed method that the instance lacks has no function. */
export function listedActions({ actions = [], instance }: Attachment): Map<string, ActionMethod> {
  return new Map(
    actions.flatMap((entry) =>
      typeof entry === 'string' ? [[entry, (instance as ActionHandlers)[entry]!]] : Object.entries(entry),
    ),
  );
}

/** What a host lists or requires, attached or not, in lower case. */
export function namesOf({ plan }: Host): string[] {
  const { text, definitions, missing } = plan!;
  return [...splitNames(text), ...definitions.map(({ name }) => name), ...missing].map(fold);
}

/** A name that a host needs, and that is still to load. */
export function lazyNameOf({ plan }: Host): string | undefined {
  return plan!.missing.find((key) => engine.state.isLazy?.(key));
}
