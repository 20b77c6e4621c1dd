import { lifecycle } from '../../runtime/api/lifecycle.js';
import { ChildList } from './child-list.js';
import { textOf } from './content.js';
import type { Children, ChildrenChange, ChildrenOptions } from './types.js';

/**
 * The host's child elements, with each slot replaced by what it shows, and without `script`, `style`, `link`,
 * `template` and the elements that behaviors generate. `onChange` runs in a microtask after they change, while
 * connected. The items at a connect are no change.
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
