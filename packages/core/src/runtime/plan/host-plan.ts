import type { BehaviorRegistry } from '../api/registry-class.js';
import { getAttribute, matches, read, readDocument } from '../base/dom.js';
import { isHappyDOM } from '../base/happy-dom.js';
import type { Host } from '../base/host.js';
import { requestScan } from '../observe/queue.js';
import { makePlan, type Plan, planFor } from './plan.js';

/** What a host's names mean now. */
export function planOf(host: Host, registry: BehaviorRegistry): Plan {
  const { element, builtIn } = host;
  const listed = getAttribute.call(element, registry.attribute) ?? '';
  const plan = planFor(registry, builtIn ? `${builtIn} ${listed}` : listed);
  if (!plan.awaitsUpgrade || matches.call(element, ':defined')) return plan;

  const tag = getAttribute.call(element, 'is') ?? read(element, 'localName');
  const elements = readDocument(read(element, 'ownerDocument'), 'defaultView')?.customElements;
  // happy-dom never matches `:defined`.
  if (isHappyDOM && (!tag.includes('-') || elements?.get(tag))) return plan;
  // An `is` that is no valid name rejects, and never upgrades.
  if (!elements?.get(tag)) elements?.whenDefined(tag).then(requestScan, () => {});
  return makePlan(registry, plan.text, { isUpgraded: false });
}
