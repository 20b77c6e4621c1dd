import type { Attachment } from './attachment.js';
import { proxyOf } from './happy-dom.js';
import type { Plan } from './plan.js';

/** What the runtime knows of an element. Rare fields are optional, so that most hosts take no room for them. */
export interface Host {
  readonly element: Element;
  /** What its names meant when it was last looked at. */
  plan: Plan | undefined;
  /** In the order of the plan. Replaced, never changed in place, as callbacks can run in mid-iteration. */
  attachments: readonly Attachment[];
  /** It may differ from the DOM, perhaps only in the observed attributes of connected attachments. */
  dirty: boolean | 'attributes';
  /** The object that `behaviorsOf` gives, once asked for. */
  view?: Record<string, object>;
  /** Names that the element has without its attribute, from `mix()`. */
  builtIn?: string;
}

export const hosts = new WeakMap<Node, Host>();

/** Shared by everything that is empty. */
export const NONE: readonly never[] = [];

export function hostOf(target: Element): Host {
  const element = proxyOf(target);
  let host = hosts.get(element);
  if (!host) hosts.set(element, (host = { element, plan: undefined, attachments: NONE, dirty: false }));
  return host;
}
