import { findMarked, marksOf } from '../helpers/refs/find.js';
import { engine } from '../runtime/api/engine.js';
import type { BehaviorContext } from '../runtime/api/lifecycle.js';
import { isConnected, matches } from '../runtime/base/dom.js';
import { describe } from '../runtime/base/errors.js';
import { fold } from '../runtime/base/names.js';
import { warn } from './on.js';

/** A behavior that found an element as its ref, and where it looked. */
interface Taker {
  readonly owner: BehaviorContext;
  readonly scopes: readonly ParentNode[];
}

/** The last taker of each element, by the ref's name. */
const takers = new WeakMap<Element, Map<string, Taker>>();

/** Notes the elements that a behavior takes as a ref, and warns if a plain one is another behavior's too. */
export function noteTakenRefs(
  owner: BehaviorContext,
  name: string,
  elements: readonly Element[],
  scopes: readonly ParentNode[],
): void {
  for (const element of elements) {
    if (matches.call(element, marksOf(owner.name, name).owned)) continue;
    const byName = takers.get(element) ?? new Map<string, Taker>();
    const other = byName.get(name);
    takers.set(element, byName.set(name, { owner, scopes }));
    if (!other || other.owner.name === owner.name || !stillTakes(other, name, element)) continue;
    const [first, second] = [other.owner.name, owner.name].sort() as [string, string];
    const problem = `${describe(element)} is the ref "${name}" of both "${first}" and "${second}".`;
    const fix = `Name its owner, as in ${fold(first)}-ref="${name}" or ${fold(second)}-ref="${name}".`;
    warn('shared-ref', `${problem} ${fix}`, element);
    return;
  }
}

function stillTakes({ owner, scopes }: Taker, name: string, element: Element): boolean {
  const { attachments } = engine.hostOf(owner.element);
  return (
    isConnected.call(owner.element) &&
    attachments.some(({ definition }) => definition.name === owner.name) &&
    !matches.call(element, marksOf(owner.name, name).owned) &&
    findMarked(owner, scopes, name).includes(element)
  );
}
