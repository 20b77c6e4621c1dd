import { on, props } from 'hasa';
import { Attributes } from '../../shared/attributes.js';
import { flatContains } from '../../shared/flat-tree.js';
import { focusedElement } from '../../shared/focus.js';
import { force, hasLabel, suggest } from '../dom.js';
import { onUpdate, selectableOf } from '../follow.js';
import { positionLabel } from '../labels.js';
import type { Selectable } from '../selectable/selectable.js';
import { preset } from './preset.js';

declare global {
  interface ReadyMadeBehaviorMap {
    slides: Slides;
  }
}

const slide = (item: string, host = ''): string =>
  `[data-hasa-slides]${host} > ${item}, [data-hasa-slides]${host} ::slotted(${item})`;
const CSS = `
[data-hasa-slides] { --swipe-fraction: 0; --slides-sign: 1; overflow: clip; padding: 0; list-style: none; }
[data-hasa-slides]:not([hidden]) { display: grid; grid-template-columns: minmax(0, 1fr); }
[data-hasa-slides]:dir(rtl) { --slides-sign: -1; }
${slide('[data-hasa-slide]')} {
  --slides-offset: 1; grid-area: 1 / 1; box-sizing: border-box; inline-size: 100%; margin: 0; visibility: hidden;
  translate: calc((var(--slides-offset) - var(--swipe-fraction)) * var(--slides-sign) * 100%);
}
${slide(':is([data-hasa-slide=before], [data-hasa-slide=previous])')} { --slides-offset: -1; }
${slide('[data-hasa-slide=current]')} { --slides-offset: 0; visibility: inherit; }
${slide('[data-hasa-slide=next]', '[data-hasa-swiping=next]')},
${slide('[data-hasa-slide=previous]', '[data-hasa-swiping=previous]')} { visibility: inherit; }
@media (prefers-reduced-motion: no-preference) {
  ${slide('[data-hasa-slide]', '[data-hasa-moved]:not([data-hasa-swiping])')} { transition: translate 0.3s, visibility 0.3s; }
  ${slide('[data-hasa-slide=current]', '[data-hasa-moved]:not([data-hasa-swiping])')} { transition-property: translate; }
}`;

/** Shows one of the host's children at a time, and slides between them. Its selection is the host's `selectable`. */
export class Slides {
  static readonly requires = ['selectable'];

  readonly props = props(this, {
    /** The name of each slide that has none. Default: `{number} of {count}`. */
    label: { type: String, default: '{number} of {count}' },
    /** What a screen reader calls a slide. Default: `slide`. */
    description: { type: String, default: 'slide' },
  });
  readonly #attributes = new Attributes();
  readonly #selectable: Selectable;
  #marked: readonly Element[] = [];
  #shown: Element | null = null;

  constructor(readonly element: Element) {
    this.#selectable = selectableOf(element);
    const role = element.matches('ul, ol') ? 'list' : 'group';
    preset(this, 'data-hasa-slides', CSS, { role, required: true });
    onUpdate(this, () => this.propsChangedCallback());
    on(this, 'pointerdown', () => this.#allowTransitions());
  }

  /** @internal */
  propsChangedCallback(): void {
    const attributes = this.#attributes;
    const { items, availableItems, selectedItem, selectedIndex, nextItem, previousItem, tabStop } =
      this.#selectable;
    const present = new Set(items);
    for (const old of this.#marked) if (!present.has(old)) attributes.restore(old);
    this.#marked = items;
    if (this.#shown && this.#shown !== selectedItem) this.#allowTransitions();
    this.#shown = selectedItem;
    suggest(attributes, this.element, { 'aria-live': 'polite', 'aria-atomic': 'false' });

    const focused = focusedElement(this.element);
    const numbers = new Map(availableItems.map((item, index) => [item, index + 1]));
    for (const [index, item] of items.entries()) {
      const isCurrent = item === selectedItem;
      const isBefore = index < selectedIndex;
      // Of two slides that wrap, the other is both next and previous, and stays on its own side.
      const isNext = item === nextItem && !(item === previousItem && isBefore);
      const side = isNext ? 'next' : item === previousItem ? 'previous' : isBefore ? 'before' : 'after';
      force(attributes, item, {
        'data-hasa-slide': isCurrent ? 'current' : side,
        inert: isCurrent ? null : 'inert',
      });
      this.#name(item, numbers.get(item), numbers.size);
    }
    if (items.some((item) => item !== selectedItem && flatContains(item, focused))) {
      const heir = tabStop === this.element && items.includes(focused!) ? selectedItem : tabStop;
      (heir as HTMLElement | null)?.focus({ preventScroll: true });
    }
  }

  /** @internal */
  disconnectedCallback(): void {
    this.#attributes.restore();
    this.#marked = [];
  }

  /** Not from the start, or the slides would be seen taking their places. */
  #allowTransitions(): void {
    this.#attributes.set(this.element, 'data-hasa-moved', '');
  }

  /** A slide that is an image, a link or a player has a role and a name of its own, and keeps both. */
  #name(item: Element, number: number | undefined, count: number): void {
    if (item.matches('img, picture, svg, video, audio, iframe, a, button')) return;
    const { label, description } = this.props;
    suggest(this.#attributes, item, {
      // These may have no other role.
      role: item.matches('figure, li') ? undefined : 'group',
      'aria-roledescription': description,
      'aria-label': number && !hasLabel(item) ? positionLabel(label, number, count) : undefined,
    });
  }
}
