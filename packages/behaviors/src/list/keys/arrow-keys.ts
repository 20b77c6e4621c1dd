import { actions, patches, props } from 'hasa';
import { suggest } from '../../shared/attributes.js';
import { isFromOverlay, isRightToLeft, originOf } from '../../shared/dom.js';
import { followList, onUpdate, selectableOf } from '../follow.js';
import { indexIn, isAvailable } from '../items/item-state.js';
import { presentRole, semanticsOf } from '../roles.js';
import { scrolls } from '../../shared/scrolling.js';
import type { Selectable } from '../selectable/selectable.js';
import type { MoveOptions } from '../selectable/types.js';
import { needsKey, scrollsWith } from '../../shared/inner-keys.js';
import { pageTarget } from './page-target.js';

declare global {
  interface ReadyMadeBehaviorMap {
    'arrow-keys': ArrowKeys;
  }
  interface ReadyMadeRequiresMap {
    'arrow-keys': 'selectable';
  }
}

/** Moves a list's selection with the arrows, Home, End, Page Up and Page Down. */
export class ArrowKeys {
  static readonly requires = ['selectable'];

  readonly #patches = patches(this);
  /** `orientation` says which arrows work. Default: the list's `aria-orientation`, or what is usual for its role. */
  readonly props = props(this, { orientation: ['horizontal', 'vertical', 'both'] });
  readonly #selectable: Selectable;

  constructor(readonly element: Element) {
    this.#selectable = selectableOf(element);
    followList(this, this.#selectable, (list, tabStop, signal) => {
      tabStop.addEventListener('keydown', (event) => this.#press(event, list), { signal });
      signal.addEventListener('abort', () => this.#patches.undo());
    });
    onUpdate(this, () => this.propsChangedCallback());
    actions(this, {
      pageDown: () => this.pageDown({ byUser: true }),
      pageUp: () => this.pageUp({ byUser: true }),
    });
  }

  /** Moves on by a screenful, as Page Down does. Returns whether anything changed. */
  pageDown(options?: MoveOptions): boolean {
    return this.#page(1, options);
  }

  /** Moves back by a screenful, as Page Up does. Returns whether anything changed. */
  pageUp(options?: MoveOptions): boolean {
    return this.#page(-1, options);
  }

  /** @internal */
  propsChangedCallback(): void {
    const { list } = this.#selectable;
    const { orientation } = this.props;
    if (!list) return;
    const isTold =
      orientation !== 'both' && /^(listbox|menu|menubar|radiogroup|tablist|tree)$/.test(list.role ?? '');
    suggest(this.#patches, list, { 'aria-orientation': isTold ? orientation : undefined });
  }

  #press(event: KeyboardEvent, list: Element): void {
    const { key, shiftKey } = event;
    const selectable = this.#selectable;
    if (event.defaultPrevented || event.altKey || event.isComposing || needsKey(originOf(event), key)) return;
    if ((shiftKey && !selectable.multiple) || isFromOverlay(event, list)) return;
    if ((event.ctrlKey || event.metaKey) && !(shiftKey && /^(Home|End)$/.test(key))) return;
    const origin = originOf(event);
    if (origin !== event.currentTarget && origin !== list && scrollsWith(origin, key)) return;
    const target = this.#targetOf(key, list);
    if (target === undefined) return;
    // At the end of the list too, or holding a key would go on to scroll the page.
    event.preventDefault();
    if (target) selectable.moveTo(target, { byUser: true, extend: shiftKey });
  }

  /** The item that a key leads to: `null` if there is none that way, and `undefined` if the key is not for the list. */
  #targetOf(key: string, list: Element): Element | null | undefined {
    const selectable = this.#selectable;
    const orientation = this.#orientationOf(list);
    const horizontal = orientation === 'horizontal';
    switch (key) {
      case 'ArrowDown':
      case 'ArrowUp':
        if (horizontal) return undefined;
        return key === 'ArrowDown' ? selectable.nextItem : selectable.previousItem;
      case 'ArrowRight':
      case 'ArrowLeft':
        if (orientation === 'vertical') return undefined;
        return key === (isRightToLeft(list) ? 'ArrowLeft' : 'ArrowRight')
          ? selectable.nextItem
          : selectable.previousItem;
      case 'Home':
        return selectable.items.find(isAvailable);
      case 'End':
        return selectable.items.findLast(isAvailable);
      case 'PageDown':
      case 'PageUp':
        // A row that is all in view has no pages, so these keys stay the page's.
        if (horizontal && ![list, selectable.tabStop].some((box) => scrolls(box, 'horizontal')))
          return undefined;
        return this.#pageTarget(list, key === 'PageUp' ? -1 : 1);
      default:
        return undefined;
    }
  }

  #page(direction: 1 | -1, options: MoveOptions | undefined): boolean {
    const { list } = this.#selectable;
    const target = list && this.#pageTarget(list, direction);
    return !!target && this.#selectable.moveTo(target, options);
  }

  #pageTarget(list: Element, direction: 1 | -1): Element | undefined {
    const { items, activeItem } = this.#selectable;
    const axis = this.#orientationOf(list) === 'horizontal' ? 'horizontal' : 'vertical';
    const isMirrored = axis === 'horizontal' && isRightToLeft(list);
    const backwards = direction === (isMirrored ? 1 : -1);
    return pageTarget(list, items, indexIn(items, activeItem), { direction, axis, backwards });
  }

  #orientationOf(list: Element): string {
    return this.props.orientation ?? list.ariaOrientation ?? semanticsOf(presentRole(list)).orientation;
  }
}
