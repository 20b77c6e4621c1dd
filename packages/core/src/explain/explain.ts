import { parseDescriptors } from '../actions/descriptor.js';
import { findTarget, lazyNameOf } from '../actions/target.js';
import { doesAttributeOf } from '../actions/watch.js';
import { hostSlips } from '../development/host-slips.js';
import { markupSlips } from '../development/markup-slips.js';
import { engine } from '../runtime/api/engine.js';
import { attachmentOf, currentHost } from '../runtime/api/find.js';
import { getAttribute } from '../runtime/base/dom.js';
import type { Host } from '../runtime/base/host.js';
import { formatExplanation } from './format.js';
import { logCall } from './logging.js';
import { membersOf } from './members.js';
import { statusOf, wantedNames } from './status.js';
import type { ActionExplanation, BehaviorExplanation, Explanation } from './types.js';

/**
 * Says why each name on an element is attached, waiting or failed, with its props, refs and actions, and where its
 * `does` goes. It prints that to the console, and returns it. In development it is also a global.
 *
 * @example
 * explain(document.querySelector('#cart')!);
 * explain.logging = true;
 */
export function explain(element: Element): Explanation {
  const host = currentHost(element);
  const explanation = {
    behaviors: Object.fromEntries(wantedNames(host).map((key) => explainName(host, key))),
    does: explainActions(host),
    hints: [...markupSlips(element), ...hostSlips(host)].map(({ message }) => message),
  };
  console.log('%s', formatExplanation(element, explanation));
  return explanation;
}

export declare namespace explain {
  /** Set it to `true` to log every constructor, callback, listener and action to the console. Default: `false`. */
  export let logging: boolean;
}

Object.defineProperty(explain, 'logging', {
  get: () => !!engine.state.log,
  set(on: boolean) {
    engine.state.log = on ? logCall : undefined;
  },
});

function explainName(host: Host, key: string): [string, BehaviorExplanation] {
  const name = host.plan!.registry.lookup(key)?.name ?? key;
  return [name, { ...statusOf(host, key), ...membersOf(attachmentOf(host, key)) }];
}

function explainActions({ element, plan }: Host): ActionExplanation[] {
  const attribute = getAttribute.call(element, doesAttributeOf(plan!.registry)) ?? '';
  return parseDescriptors(attribute).map((descriptor) => {
    const action = descriptor.text;
    if (descriptor.problem) return { action, problem: descriptor.problem };
    const { host, attachment, problem } = findTarget(element, descriptor);
    const loading = host && !attachment && lazyNameOf(host);
    return { action, host: host?.element, problem: loading ? `"${loading}" has not loaded yet.` : problem };
  });
}
