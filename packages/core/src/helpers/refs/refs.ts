import { getAttribute, matches, shadowRoot } from '../../runtime/dom.js';
import { type BehaviorError, describe } from '../../runtime/errors.js';
import { lifecycle } from '../../runtime/lifecycle.js';
import { batch } from '../shared/batch.js';
import { isOfClass } from '../shared/element-class.js';
import { attempt, errorOf, type Owner } from '../shared/errors.js';
import { notesOf } from '../shared/host-notes.js';
import { isSame, without } from '../shared/lists.js';
import { findRefs, REF_ATTRIBUTES } from './find.js';
import type { OptionalRef, RefCallbacks, Refs, RefsOptions, RefsSpec } from './types.js';

interface Ref extends OptionalRef {
  readonly name: string;
  readonly list: boolean;
  /** The result of the last search. */
  found: readonly Element[];
  /** The last result whose elements were all of the class. */
  checked?: readonly Element[];
  /** What the callbacks last heard. */
  known: readonly Element[];
}

/**
 * Typed elements, marked `ref="name"` or `data-ref="name"` in the host or its shadow root. Each is found when it is
 * read, and is never stale. Reading one that is missing or of another class throws. A nested host of the same
 * behavior keeps its own refs.
 *
 * A behavior with `refConnectedCallback(name, element)` or `refDisconnectedCallback` is told as they come and go.
 *
 * @example
 * readonly refs = refs(this, {
 *   total: HTMLOutputElement,
 *   rows: [HTMLTableRowElement],
 *   hint: { type: HTMLElement, optional: true },
 * });
 */
export function refs<const Spec extends RefsSpec>(
  behavior: object,
  spec: Spec,
  { scope }: RefsOptions = {},
): Refs<Spec> {
  const owner = lifecycle(behavior);
  const { element, registry } = owner;
  const callbacks = behavior as RefCallbacks;
  const all = Object.entries(spec).map(([name, entry]) => makeRef(owner, name, entry));
  /** The refs whose last search still holds. */
  const fresh = new Set<Ref>();
  let observed: readonly ParentNode[] = [];
  let connected = false;
  const refused = new WeakSet<Element>();

  const isListening = (): boolean => !!(callbacks.refConnectedCallback ?? callbacks.refDisconnectedCallback);
  const invalidate = (): void => {
    fresh.clear();
    if (isListening()) batch(owner, deliver);
  };
  const observer = new MutationObserver(invalidate);

  function observe(scopes: readonly ParentNode[]): void {
    const attributeFilter = [...REF_ATTRIBUTES, registry.attribute];
    observer.disconnect();
    for (const node of scopes) observer.observe(node, { subtree: true, childList: true, attributeFilter });
    observed = scopes;
    invalidate();
  }

  function current(ref: Ref): readonly Element[] {
    const given = typeof scope === 'function' ? scope(element) : scope;
    const own = scope ? [given] : [shadowRoot.call(element) ?? notesOf(element).shadowRoot, element];
    const scopes = own.filter((node) => !!node);
    if (observer.takeRecords().length) invalidate();
    if (connected && !isSame(scopes, observed)) observe(scopes);
    if (fresh.has(ref)) return ref.found;

    const found = findRefs(owner, scopes, ref.name).slice(0, ref.list ? undefined : 1);
    if (!isSame(found, ref.found)) ref.found = found;
    if (connected) fresh.add(ref);
    return ref.found;
  }

  /** For the callbacks: each element of a wrong class is reported once, and a custom one is waited for. */
  function settled(ref: Ref): Element[] {
    return current(ref).filter((found) => {
      if (isOfClass(found, ref.type)) return true;
      if (refused.has(found)) return false;
      if (matches.call(found, ':defined')) {
        refused.add(found);
        reportError(wrongClass(owner, ref, found));
      } else {
        customElements
          .whenDefined(getAttribute.call(found, 'is') ?? found.localName)
          .then(invalidate, () => {});
      }
      return false;
    });
  }

  function deliver(): void {
    for (const ref of all) {
      const { name, known } = ref;
      attempt(owner, 'scope', () => (ref.known = connected ? settled(ref) : []));
      for (const gone of without(known, ref.known)) {
        attempt(owner, 'refDisconnectedCallback', () => callbacks.refDisconnectedCallback?.(name, gone));
      }
      for (const come of without(ref.known, known)) {
        attempt(owner, 'refConnectedCallback', () => callbacks.refConnectedCallback?.(name, come));
      }
    }
  }

  const values = {};
  for (const ref of all) {
    const get = (): unknown => {
      const found = current(ref);
      const wrong = found !== ref.checked && found.find((each) => !isOfClass(each, ref.type));
      if (wrong) throw wrongClass(owner, ref, wrong);
      ref.checked = found;
      if (ref.list) return found;
      if (found[0] || ref.optional) return found[0];
      throw errorOf(owner, 'missing-ref', `needs an element with ref="${ref.name}" for "${owner.name}".`);
    };
    Object.defineProperty(values, ref.name, { enumerable: true, get });
  }

  const connect = (value: boolean) => (): void => {
    connected = value;
    observe([]);
    if (isListening()) deliver();
  };
  lifecycle(behavior, {
    connectedCallback: connect(true),
    connectedMoveCallback: invalidate,
    disconnectedCallback: connect(false),
  });
  return Object.freeze(values) as Refs<Spec>;
}

function makeRef(owner: Owner, name: string, entry: RefsSpec[string]): Ref {
  const list = Array.isArray(entry);
  const options = (
    list ? { type: entry[0] } : typeof entry === 'object' ? entry : { type: entry }
  ) as OptionalRef;
  if (typeof options?.type !== 'function') {
    throw errorOf(
      owner,
      'invalid-spec',
      `needs an element class, [Class] or { type, optional } for "${name}".`,
    );
  }
  return { ...options, name, list, found: [], known: [] };
}

function wrongClass(owner: Owner, { name, type }: Ref, found: Element): BehaviorError {
  const problem = `has ${describe(found)} as its ref "${name}", which must be of the class ${type.name}.`;
  return errorOf(owner, 'invalid-ref', problem);
}
