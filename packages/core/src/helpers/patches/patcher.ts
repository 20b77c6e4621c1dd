import {
  ELEMENT_NODE,
  getAttribute,
  isConnected,
  isNode,
  nodeType,
  parentOf,
} from '../../runtime/base/dom.js';
import type { LifecycleHooks } from '../../runtime/base/types.js';
import { attempt, errorOf, type Owner } from '../shared/errors.js';
import { isWithin } from './focus.js';
import { arrange, discard, keep, placeOf } from './generated.js';
import { type Claim, type Claimant, findLedger, ledgerOf } from './ledger.js';
import { MARKER } from './marker.js';
import { stepAsideForTurbo } from './morph-damage.js';
import { styleParts } from './parts.js';
import { canRefer, uniqueId } from './relations.js';
import { followId, guardFocus, revertCopies, startRepairs } from './repair.js';
import type { KeepOptions, KeepPosition, Patches, PatchesOptions, PatchValue } from './types.js';
import { rootOf } from './watcher.js';
import { WeakList } from './weak-list.js';

const POSITIONS = ['before', 'after', 'first', 'last'];

/** The patches of one behavior. It is also the behavior's hooks, which spares an object for each instance. */
export class Patcher implements Patches, Claimant, LifecycleHooks {
  readonly #owner: Owner;
  readonly #options: PatchesOptions | undefined;
  /** What it has patched or kept, beside its host. */
  #others: WeakList<Element> | undefined;
  #hasLeft = false;

  constructor(owner: Owner, options: PatchesOptions | undefined) {
    this.#owner = owner;
    this.#options = options;
    startRepairs();
    revertCopies(owner.element);
  }

  set(element: Element, name: string, value: PatchValue | null): void {
    this.#claimAttribute(element, name, 'set', value);
  }

  suggest(element: Element, name: string, value: PatchValue): void {
    this.#claimAttribute(element, name, 'suggest', value);
  }

  addClass(element: Element, name: string): void {
    this.setWord(element, 'class', name, '');
  }

  removeClass(element: Element, name: string): void {
    this.setWord(element, 'class', name, null);
  }

  /** Adds one word to an attribute, or with `null` removes it. */
  setWord(element: Element, attribute: string, word: string, value: '' | null): void {
    if (!/^[^\t\n\f\r ]+$/.test(word)) this.#refuse(`the ${attribute} "${word}". Give one word at a time`);
    this.#claim(element, `${attribute}~${word}`, 'set', value);
  }

  setStyle(element: Element, property: string, value: string | null): void {
    this.#check(element);
    for (const [key, text] of styleParts(element, property, value)) this.#claim(element, key, 'set', text);
  }

  keep(
    element: Element,
    position: KeepPosition,
    reference: Element | ShadowRoot,
    options?: KeepOptions,
  ): void {
    if (!POSITIONS.includes(position))
      this.#refuse(`the position "${position}". Use ${POSITIONS.join(', ')}`);
    if (!isNode(reference)) this.#refuse('no element to keep another at');
    stepAsideForTurbo(rootOf(this.#owner.element));
    const { order = 0, staysInCopies = false } = options ?? {};
    if (this.#enter(element)) keep({ owner: this, element, position, reference, order, staysInCopies });
  }

  undo(element?: Element, name?: string): void {
    if (element) {
      if (findLedger(element)) ledgerOf(element).release(this, name && attributeName(element, name));
      const place = placeOf(element);
      if (place?.owner === this && name === undefined) discard(place);
    } else {
      for (const each of this.#elements()) this.undo(each);
      if (this.#others) ledgerOf(this.#owner.element).countPatcher(-1);
      this.#others = undefined;
    }
  }

  authored(element: Element, name: string): string | null {
    if (!isKnown(element)) return getAttribute.call(element, name);
    return ledgerOf(element).authored(attributeName(element, name));
  }

  recall(element: Element, name: string): string | null | undefined {
    return isKnown(element) ? ledgerOf(element).takeCopied(attributeName(element, name)) : undefined;
  }

  authorChanged(element: Element, name: string): void {
    const callback = this.#options?.authorChanged;
    if (callback) attempt(this.#owner, 'authorChanged', () => callback(element, name));
  }

  repaired(element: Element): void {
    const callback = this.#options?.repaired;
    if (callback) attempt(this.#owner, 'repaired', () => callback(element));
  }

  /** While the host was away, nothing watched. */
  connectedCallback(): void {
    for (const element of this.#elements()) {
      const place = placeOf(element);
      if (place || findLedger(element)) guardFocus(element);
      if (place) arrange(place.reference);
      if (!findLedger(element)) continue;
      ledgerOf(element).announce();
      ledgerOf(element).repair();
    }
  }

  /** What left with the host stays as it is, since Turbo copies a page only after removing it. */
  disconnectedCallback(host: Element): void {
    let tree: Node = host;
    if (!isConnected.call(host)) for (let at; (at = parentOf(tree));) tree = at;
    for (const element of this.#others ?? []) if (!isWithin(element, tree)) this.undo(element);
  }

  removedCallback(): void {
    this.#hasLeft = true;
    this.undo();
  }

  #elements(): Element[] {
    return [this.#owner.element, ...(this.#others ?? [])];
  }

  #claimAttribute(element: Element, name: string, kind: Claim['kind'], value: PatchValue | null): void {
    this.#check(element);
    if (!/^[^\s/>=~]+$/.test(name)) this.#refuse(`"${name}", which is no attribute name`);
    const key = attributeName(element, name);
    if (typeof value !== 'object' || !value)
      return this.#claim(element, key, kind, value == null ? null : `${value}`);
    const targets = !Array.isArray(value) && isNode(value) ? [value as Element] : [...(value as Element[])];
    for (const target of targets) {
      this.#check(target);
      followId(target, element);
      // Every relation to the target suggests the same id, which stays until the last is undone.
      if (!canRefer(element, key)) this.suggest(target, 'id', getAttribute.call(target, 'id') || uniqueId());
    }
    this.#claim(element, key, kind, targets.length ? targets : null);
  }

  #claim(element: Element, key: string, kind: Claim['kind'], value: Claim['value']): void {
    if (this.#enter(element)) ledgerOf(element).claim(key, { owner: this, kind, value });
  }

  /** Notes an element that is about to be written on. Returns `false` once the behavior has left. */
  #enter(element: Element): boolean {
    const host = this.#owner.element;
    this.#check(element);
    if (this.#hasLeft) return false;
    guardFocus(element);
    if (element === host) return true;
    if (!this.#others) ledgerOf(host).countPatcher(1);
    (this.#others ??= new WeakList()).add(element);
    return true;
  }

  #check(element: Element): void {
    if (!isNode(element) || nodeType.call(element) !== ELEMENT_NODE) {
      this.#refuse(`${String(element as unknown)} in place of an element`);
    }
  }

  #refuse(given: string): never {
    throw errorOf(
      this.#owner,
      'invalid-patch',
      `has "${this.#owner.name}", whose patches were given ${given}.`,
    );
  }
}

function isKnown(element: Element): boolean {
  return !!findLedger(element) || getAttribute.call(element, MARKER) !== null;
}

/** HTML's attribute names have no case, and SVG's do. */
function attributeName(element: Element, name: string): string {
  return /[A-Z]/.test(name) && element.namespaceURI?.endsWith('xhtml') ? name.toLowerCase() : name;
}
