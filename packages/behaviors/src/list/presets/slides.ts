import { on, patches, props } from 'hasa';
import { flatContains } from '../../shared/flat-tree.js';
import { focusedElement } from '../../shared/focus.js';
import { force, suggest } from '../../shared/attributes.js';
import { onUpdate, selectableOf } from '../follow.js';
import { indexIn } from '../items/item-state.js';
import { Numbering } from '../items/numbering.js';
import { hasLabel, positionLabel } from '../labels.js';
import type { Selectable } from '../selectable/selectable.js';
import { preset } from './preset.js';
import { CSS } from './slides-css.js';

declare global {
  interface ReadyMadeBehaviorMap {
    slides: Slides;
  }
  interface ReadyMadeRequiresMap {
    slides: 'selectable';
  }
}

/** What decides the side that each slide is on. */
type Position = Pick<Selectable, 'items' | 'selectedIndex' | 'selectedItem' | 'nextItem' | 'previousItem'>;

/** Shows one of the host's items at a time, and slides between them. Its selection is the host's `selectable`. */
export class Slides {
  static readonly requires = ['selectable'];

  readonly #patches = patches(this);
  readonly props = props(this, {
    /** The name of each slide that has none. Default: `{number} of {count}`. */
    label: { type: String, default: '{number} of {count}' },
    /** What a screen reader calls a slide. Default: `slide`. */
    description: { type: String, default: 'slide' },
  });
  readonly #numbering = new Numbering();
  readonly #selectable: Selectable;
  #drawn: Position | undefined;

  constructor(readonly element: Element) {
    this.#selectable = selectableOf(element);
    const role = element.matches('ul, ol') ? 'list' : 'group';
    preset(this, this.#patches, { marker: 'data-hasa-slides', css: CSS, defaults: { role, required: true } });
    onUpdate(this, () => this.#draw());
    on(this, 'pointerdown', () => this.#allowTransitions());
  }

  /** @internal */
  propsChangedCallback(): void {
    this.#numbering.invalidate();
    this.#draw();
  }

  /** @internal */
  disconnectedCallback(): void {
    this.#numbering.invalidate();
  }

  #draw(): void {
    const { items, selectedItem, selectedIndex, nextItem, previousItem } = this.#selectable;
    const last = this.#drawn;
    const now = (this.#drawn = { items, selectedItem, selectedIndex, nextItem, previousItem });
    if (last?.selectedItem && last.selectedItem !== selectedItem) this.#allowTransitions();
    suggest(this.#patches, this.element, { 'aria-live': 'polite', 'aria-atomic': 'false' });

    const focused = focusedElement(this.element);
    const hasNewItems = this.#numbering.update(this.#selectable) || !last;
    const changed = hasNewItems ? items : slidesBetween(last, now);
    if (hasNewItems) {
      for (const old of last?.items ?? []) if (indexIn(items, old) < 0) this.#patches.undo(old);
      for (const item of items) this.#name(item);
    }
    for (const item of changed) {
      const side = sideOf(item, now);
      force(this.#patches, item, { 'data-hasa-slide': side, inert: side === 'current' ? null : 'inert' });
    }
    if (changed.some((item) => item !== selectedItem && flatContains(item, focused))) {
      const { tabStop } = this.#selectable;
      const replacement = tabStop === this.element && indexIn(items, focused!) >= 0 ? selectedItem : tabStop;
      (replacement as HTMLElement | null)?.focus({ preventScroll: true });
    }
  }

  /** Not from the start, or the slides would be seen taking their places. */
  #allowTransitions(): void {
    this.#patches.set(this.element, 'data-hasa-moved', '');
  }

  /** A slide that is an image, a link or a player has a role and a name of its own, and keeps both. */
  #name(item: Element): void {
    if (item.matches('img, picture, svg, video, audio, iframe, a, button')) return;
    const { label, description } = this.props;
    const number = this.#numbering.indexOf(item) + 1;
    const count = this.#numbering.available.length;
    suggest(this.#patches, item, {
      // These may have no other role.
      role: item.matches('figure, li') ? undefined : 'group',
      'aria-roledescription': description,
      'aria-label':
        number && !hasLabel(this.#patches, item) ? positionLabel(label, number, count) : undefined,
    });
  }
}

function sideOf(
  item: Element,
  { items, selectedIndex, selectedItem, nextItem, previousItem }: Position,
): string {
  if (item === selectedItem) return 'current';
  const isBefore = indexIn(items, item) < selectedIndex;
  // Of two slides that wrap, the other is both next and previous, and stays on its own side.
  if (item === nextItem && !(item === previousItem && isBefore)) return 'next';
  return item === previousItem ? 'previous' : isBefore ? 'before' : 'after';
}

/** The slides that a move of the selection may have put on another side. */
function slidesBetween(from: Position, to: Position): Element[] {
  const indexes = [from.selectedIndex, to.selectedIndex];
  const passed = to.items.slice(Math.max(Math.min(...indexes), 0), Math.max(...indexes) + 1);
  return [...passed, from.nextItem, from.previousItem, to.nextItem, to.previousItem].filter((item) => !!item);
}
