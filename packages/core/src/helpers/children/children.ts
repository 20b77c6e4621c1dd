import { matches, read } from '../runtime/dom.js';
import { lifecycle } from '../runtime/lifecycle.js';
import { listen } from './events/listen.js';
import { STAND_IN } from './forms/mark.js';
import { batch } from './shared/batch.js';
import { attempt } from './shared/errors.js';
import { isSame, without } from './shared/lists.js';

/** The live list that `children` gives. */
export interface Children<Item extends Element = Element> {
  /** The items as they are now. It is the same array until they change, and then a new one. */
  readonly items: readonly Item[];
}

/** How the items changed. Both lists are empty if only the order did. */
export interface ChildrenChange<Item extends Element = Element> {
  readonly added: readonly Item[];
  readonly removed: readonly Item[];
  /** The items before the change. */
  readonly old: readonly Item[];
}

const NOT_ITEMS = `script, style, link, template, [${STAND_IN}]`;

/**
 * The host's child elements, with each slot replaced by what it shows, and without `script`, `style`, `link` and
 * `template`. `onChange` runs in a microtask after they change, while connected. The items at a connect are no change.
 *
 * @example
 * readonly #children = children(this, ({ added }) => added.forEach((item) => this.#prepare(item)));
 */
export function children<Item extends Element = Element>(
  behavior: object,
  onChange?: (change: ChildrenChange<Item>) => unknown,
): Children<Item> {
  const owner = lifecycle(behavior);
  const { element } = owner;
  let items: readonly Item[] = [];
  /** What `onChange` last knew. Missing while disconnected. */
  let known: readonly Item[] | undefined;
  /** The observer would tell of any change. Nothing tells at once of a change in a slot. */
  let fresh = false;
  let unlisten: () => void;

  const invalidate = (): void => {
    fresh = false;
    if (onChange) batch(owner, deliver);
  };
  const observer = new MutationObserver(invalidate);

  const expand = (node: Element): Element[] => {
    if (read(node, 'localName') !== 'slot') return matches.call(node, NOT_ITEMS) ? [] : [node];
    fresh = false;
    const slot = node as HTMLSlotElement;
    return [...(slot.assignedNodes().length ? slot.assignedElements() : slot.children)].flatMap(expand);
  };

  const current = (): readonly Item[] => {
    if (observer.takeRecords().length) invalidate();
    if (!fresh) {
      fresh = !!known;
      const isSlot = read(element, 'localName') === 'slot';
      const next = (isSlot ? [element] : [...read(element, 'children')]).flatMap(expand) as Item[];
      if (!isSame(next, items)) items = next;
    }
    return items;
  };

  const deliver = (): void => {
    const old = known;
    if (!old || isSame(old, (known = current()))) return;
    const change = { added: without(known, old), removed: without(old, known), old };
    attempt(owner, 'children callback', () => onChange!(change));
  };

  lifecycle(behavior, {
    connectedCallback() {
      observer.observe(element, { childList: true });
      unlisten = listen(element, 'slotchange', invalidate);
      known = onChange ? current() : [];
    },
    disconnectedCallback() {
      observer.disconnect();
      unlisten();
      known = undefined;
      fresh = false;
    },
  });
  return {
    get items() {
      return current();
    },
  };
}
