import { props } from 'hasa';
import { Attributes } from '../../shared/attributes.js';
import { isFromOverlay, isRightToLeft, originOf, suggest } from '../dom.js';
import { followList, onUpdate, selectableOf } from '../follow.js';
import { scrolls } from '../scrolling.js';
import { presentRole, semanticsOf } from '../selectable/roles.js';
import type { Selectable } from '../selectable/selectable.js';
import { needsKey } from './inner-keys.js';
import { pageTarget } from './page-target.js';

declare global {
  interface ReadyMadeBehaviorMap {
    'arrow-keys': ArrowKeys;
  }
}

/** Moves a list's selection with the arrows, Home, End, Page Up and Page Down. */
export class ArrowKeys {
  static readonly requires = ['selectable'];

  /** `orientation` says which arrows work. Default: the list's `aria-orientation`, or what is usual for its role. */
  readonly props = props(this, { orientation: ['horizontal', 'vertical', 'both'] });
  readonly #attributes = new Attributes();
  readonly #selectable: Selectable;

  constructor(readonly element: Element) {
    this.#selectable = selectableOf(element);
    followList(this, this.#selectable, (list, tabStop, signal) => {
      tabStop.addEventListener('keydown', (event) => this.#press(event, list), { signal });
      signal.addEventListener('abort', () => this.#attributes.restore());
    });
    onUpdate(this, () => this.propsChangedCallback());
  }

  /** @internal */
  propsChangedCallback(): void {
    const { list } = this.#selectable;
    const { orientation } = this.props;
    if (!list) return;
    const isTold =
      orientation !== 'both' && /^(listbox|menu|menubar|radiogroup|tablist|tree)$/.test(list.role ?? '');
    suggest(this.#attributes, list, { 'aria-orientation': isTold ? orientation : undefined });
  }

  #press(event: KeyboardEvent, list: Element): void {
    const { key, shiftKey } = event;
    const selectable = this.#selectable;
    if (event.defaultPrevented || event.altKey || event.isComposing || needsKey(originOf(event), key)) return;
    if ((shiftKey && !selectable.multiple) || isFromOverlay(event, list)) return;
    if ((event.ctrlKey || event.metaKey) && !(shiftKey && /^(Home|End)$/.test(key))) return;
    const target = this.#targetOf(key, list);
    if (target === undefined) return;
    // At the end of the list too, or holding a key would go on to scroll the page.
    event.preventDefault();
    if (target) selectable.moveTo(target, { byUser: true, extend: shiftKey });
  }

  /** The item that a key leads to: `null` if there is none that way, and `undefined` if the key is not for the list. */
  #targetOf(key: string, list: Element): Element | null | undefined {
    const selectable = this.#selectable;
    const orientation =
      this.props.orientation ?? list.ariaOrientation ?? semanticsOf(presentRole(list)).orientation;
    const horizontal = orientation === 'horizontal';
    const step = (forward: boolean): Element | null =>
      forward ? selectable.nextItem : selectable.previousItem;
    switch (key) {
      case 'ArrowDown':
      case 'ArrowUp':
        return horizontal ? undefined : step(key === 'ArrowDown');
      case 'ArrowRight':
      case 'ArrowLeft':
        return orientation === 'vertical' ? undefined : step((key === 'ArrowRight') !== isRightToLeft(list));
      case 'Home':
      case 'End':
        return selectable.availableItems.at(key === 'Home' ? 0 : -1);
      case 'PageDown':
      case 'PageUp': {
        // A row that is all in view has no pages, so these keys stay the page's.
        if (horizontal && !scrolls(list, true) && !scrolls(selectable.tabStop, true)) return undefined;
        const up = key === 'PageUp';
        const items = up ? selectable.availableItems.toReversed() : selectable.availableItems;
        const backwards = up !== (horizontal && isRightToLeft(list));
        return pageTarget(list, items, selectable.activeItem, horizontal, backwards);
      }
      default:
        return undefined;
    }
  }
}
