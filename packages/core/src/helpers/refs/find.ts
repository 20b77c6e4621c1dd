import { engine } from '../../runtime/api/engine.js';
import type { BehaviorContext } from '../../runtime/api/lifecycle.js';
import {
  ELEMENT_NODE,
  escapeCSS,
  getAttribute,
  matches,
  nodeType,
  read,
  shadowRoot,
} from '../../runtime/base/dom.js';
import { fold, splitNames } from '../../runtime/base/names.js';
import { builtInNames } from '../mix/built-in.js';
import type { HostNotes } from '../shared/host-notes.js';
import { kebabCase } from '../shared/kebab-case.js';

/** Selectors for the elements that are marked with a ref's name. */
interface Marks {
  /** Those that name the behavior as their owner. */
  readonly owned: string;
  readonly any: string;
}

/** By the names of the behavior and the ref. Both come from code, so there are few. */
const marks = new Map<string, Marks>();

/** The attributes that mark a behavior's refs: two that name it as the owner, and the two plain ones. */
export function refAttributes(behavior: string): string[] {
  return [`${fold(behavior)}-ref`, `data-${fold(behavior)}-ref`, 'ref', 'data-ref'];
}

export function marksOf(behavior: string, name: string): Marks {
  const key = `${behavior} ${name}`;
  if (!marks.has(key)) {
    const spellings = [...new Set([name, kebabCase(name)])];
    const selectors = refAttributes(behavior).map((attribute) =>
      spellings.map((spelling) => `[${escapeCSS(attribute)}~="${escapeCSS(spelling)}"]`),
    );
    marks.set(key, { owned: selectors.slice(0, 2).join(), any: selectors.join() });
  }
  return marks.get(key)!;
}

/** The host's shadow root, if it is open or `shadow` attached it. */
export function ownShadowOf(element: Element): ShadowRoot | undefined {
  return shadowRoot.call(element) ?? (engine.hostOf(element) as { notes?: HostNotes }).notes?.shadowRoot;
}

/** Where refs are looked for by default. */
export function defaultScopes(element: Element): ParentNode[] {
  const root = ownShadowOf(element);
  return root ? [root, element] : [element];
}

/** The elements that are marked with a ref's name. Where some name the behavior as their owner, only those. */
export function findMarked(owner: BehaviorContext, scopes: readonly ParentNode[], name: string): Element[] {
  const { owned, any } = marksOf(owner.name, name);
  const found = findMatching(owner, scopes, any);
  const own = found.length > 1 ? found.filter((element) => matches.call(element, owned)) : found;
  return own.length ? own : found;
}

/** The elements in the scopes that match a selector, less those that belong to another host of the behavior. */
export function findMatching(
  owner: BehaviorContext,
  scopes: readonly ParentNode[],
  selector: string,
): Element[] {
  const found: Element[] = [];
  for (const scope of scopes) {
    const { querySelectorAll } = (nodeType.call(scope) === ELEMENT_NODE ? Element.prototype : scope) as {
      querySelectorAll: (this: ParentNode, selector: string) => NodeListOf<Element>;
    };
    const all = querySelectorAll.call(scope, selector);
    for (let index = 0; index < all.length; index++) {
      if (!isNested(all[index]!, scope, owner)) found.push(all[index]!);
    }
  }
  return found;
}

function isNested(element: Element, scope: ParentNode, owner: BehaviorContext): boolean {
  for (let at = element; (at = read(at, 'parentElement')!) && at !== scope && at !== owner.element;) {
    if (isHost(at, owner)) return true;
  }
  return false;
}

/** Goes by names and not by instances, so that reading a ref constructs nothing. */
function isHost(element: Element, { name, registry }: BehaviorContext): boolean {
  const text = [...builtInNames(element), getAttribute.call(element, registry.attribute)].join();
  if (!text) return false;
  const names = new Set(splitNames(fold(text)));
  for (const listed of names)
    for (const required of registry.get(listed)?.requires ?? []) names.add(fold(required));
  return names.has(fold(name));
}
