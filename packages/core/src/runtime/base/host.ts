import type { Plan } from '../plan/plan.js';
import type { Attachment } from './attachment.js';
import { proxyOf } from './happy-dom.js';

/** What the runtime knows of an element. Rare fields are optional, so that most hosts take no room for them. */
export interface Host {
  readonly element: Element;
  /** What its names meant when it was last looked at. */
  plan: Plan | undefined;
  /** In the order of the plan. Replaced, never changed in place, as callbacks can run in mid-iteration. */
  attachments: readonly Attachment[];
  /** The work that would bring it up to date. */
  due: Work;
  /** The object that `behaviorsOf` gives, once asked for. */
  view?: Record<string, object>;
  /** Names that the element has without its attribute, from `mix()`. */
  builtIn?: string;
}

/** What a host can be due. Each includes those before it. */
export type Work = typeof NOTHING | typeof ATTRIBUTE_CHANGES | typeof COMPARISON;

export const NOTHING = 0;
/** Only the observed attributes of connected attachments have changed, and those changes are recorded. */
export const ATTRIBUTE_CHANGES = 1;
/** Anything may have changed, so the host must be compared with the DOM. */
export const COMPARISON = 2;

export const hosts = new WeakMap<Node, Host>();

/** Shared by every host that has none. */
const NO_ATTACHMENTS: readonly Attachment[] = [];

export function hostOf(target: Element): Host {
  const element = proxyOf(target);
  let host = hosts.get(element);
  if (!host)
    hosts.set(element, (host = { element, plan: undefined, attachments: NO_ATTACHMENTS, due: NOTHING }));
  return host;
}
