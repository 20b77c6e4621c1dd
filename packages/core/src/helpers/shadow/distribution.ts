// Does for a manual root what the browser does for one of named slots, and adds selectors.

import { lifecycle } from '../../runtime/api/lifecycle.js';
import { ELEMENT_NODE, getAttribute, matches, nodeType, read, shadowRoot } from '../../runtime/base/dom.js';
import { errorOf, type Owner } from '../shared/errors.js';
import { notesOf } from '../shared/host-notes.js';
import { isSame } from '../shared/lists.js';
import { SharedObserver, type Watcher } from '../shared/shared-observer.js';
import { isGenerated, slottablesOf } from './slots.js';

type Selectors = Readonly<Record<string, string>>;
type Slottable = Element | Text;

// A selector can depend on any attribute of a child, and with `:has()` on what is inside it.
const observer = /* @__PURE__ */ new SharedObserver({ attributes: true, childList: true, subtree: true });

/** Keeps a host's children in the slots of its manual root, until the behavior leaves. */
export class Distribution implements Watcher {
  readonly #root: ShadowRoot;
  readonly #selectors: [name: string, selector: string][];
  /** The slots that the behavior fills itself, and the slot that it last gave each child. */
  readonly #reserved = new WeakMap<HTMLSlotElement, Slottable[]>();
  readonly #chosen = new WeakMap<Slottable, HTMLSlotElement>();

  constructor(behavior: object, root: ShadowRoot, selectors: Selectors) {
    this.#root = root;
    this.#selectors = Object.entries(selectors);
    for (const node of [root, root.host]) observer.watch(node, this);
    lifecycle(behavior, {
      removedCallback: () => {
        for (const node of [root, root.host]) observer.unwatch(node, this);
      },
    });
    this.changed();
  }

  /** Keeps a slot for just these children. */
  reserve(slot: HTMLSlotElement, children: Slottable[]): void {
    this.#reserved.set(slot, children);
    for (const child of children) this.#chosen.set(child, slot);
    if (this.#root.contains(slot)) this.changed();
  }

  /** Does now what would be done in a microtask. */
  flush(): void {
    observer.flush();
  }

  changed(): void {
    const { host } = this.#root;
    const slots = [...this.#root.querySelectorAll('slot')];
    const contents = new Map(slots.map((slot) => [slot, this.#reservedFor(slot)]));
    const taken = new Set([...contents.values()].flat());
    // Of several slots with one name, the first counts.
    const byName = new Map(slots.toReversed().map((slot) => [slot.name, slot]));

    let previous = '';
    for (const child of slottablesOf(host)) {
      // A generated element, such as a field's stand-in, stays with the child that it follows.
      const name = isGenerated(child) ? previous : this.#slotNameOf(child);
      if (nodeType.call(child) === ELEMENT_NODE) previous = name;
      const slot = byName.get(name);
      if (slot && !taken.has(child) && !this.#reserved.has(slot)) contents.get(slot)!.push(child);
    }
    for (const [slot, children] of contents) {
      if (!isSame(slot.assignedNodes(), children)) slot.assign(...children);
    }
  }

  #reservedFor(slot: HTMLSlotElement): Slottable[] {
    const isStillFor = (child: Slottable): boolean =>
      this.#chosen.get(child) === slot && read(child, 'parentNode') === this.#root.host;
    return this.#reserved.get(slot)?.filter(isStillFor) ?? [];
  }

  #slotNameOf(child: Slottable): string {
    if (nodeType.call(child) !== ELEMENT_NODE) return '';
    const element = child as Element;
    const matching = this.#selectors.find(([, selector]) => matches.call(element, selector));
    return getAttribute.call(element, 'slot') ?? matching?.[0] ?? '';
  }
}

/** Throws if the option `slots` cannot work. It comes before the root is attached, as that cannot be undone. */
export function checkSelectors(owner: Owner, selectors: Selectors, init: Partial<ShadowRootInit>): void {
  const { element, name } = owner;
  const existing = shadowRoot.call(element) ?? notesOf(element).shadowRoot;
  if (((existing ?? init).slotAssignment ?? 'manual') !== 'manual') {
    const problem = `has a root of named slots, but the option "slots" of "${name}" needs a manual one. Leave the option out, and give the children slot attributes.`;
    throw errorOf(owner, 'invalid-slots', problem);
  }
  for (const [slot, selector] of Object.entries(selectors)) {
    if (isSelector(selector, element)) continue;
    const problem = `has "${name}", whose slot "${slot}" needs a CSS selector, but got "${selector}".`;
    throw errorOf(owner, 'invalid-slots', problem);
  }
}

function isSelector(selector: string, element: Element): boolean {
  try {
    matches.call(element, selector);
    return typeof selector === 'string';
  } catch {
    return false;
  }
}
