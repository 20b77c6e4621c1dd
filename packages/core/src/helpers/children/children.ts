import { lifecycle } from '../../runtime/lifecycle.js';
import { ChildList } from './child-list.js';
import { textOf } from './content.js';

/** The live list that `children` gives. */
export interface Children<Item extends Element = Element> {
  /** The items as they are now. It is the same array until they change, and then a new one. */
  readonly items: readonly Item[];
  /** The text that the host shows, at any depth and through slots. White space is as it was written. */
  readonly text: string;
}

/** How the items changed. Both lists are empty if only the order or the text did. */
export interface ChildrenChange<Item extends Element = Element> {
  readonly added: readonly Item[];
  readonly removed: readonly Item[];
  /** The items before the change. */
  readonly old: readonly Item[];
  /** The text before the change. It is there with the option `text`. */
  readonly oldText?: string;
}

/** What `children` listens for. */
export interface ChildrenOptions {
  /** A change of the text is a change too. Default: `false`. */
  readonly text?: boolean | undefined;
}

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
  options: ChildrenOptions = {},
): Children<Item> {
  const owner = lifecycle(behavior);
  const list = new ChildList(owner, onChange as (change: ChildrenChange) => unknown, options);
  lifecycle(behavior, list);
  return {
    get items() {
      return list.items as readonly Item[];
    },
    get text() {
      return textOf(owner.element);
    },
  };
}
