import { emit, patches, props } from 'hasa';
import { force } from '../../shared/attributes.js';
import { isDisabled, isRightToLeft } from '../../shared/dom.js';
import { followList, selectableOf } from '../follow.js';
import type { Selectable } from '../selectable/selectable.js';
import { listenForDrags, listenForWheels, type SwipeTarget } from './swipe-input.js';

declare global {
  interface ReadyMadeBehaviorMap {
    swipe: Swipe;
  }
  interface ReadyMadeRequiresMap {
    swipe: 'selectable';
  }
  interface ReadyMadeEventMap {
    /** The fraction has changed. It is 0 when a gesture ends. */
    'swipe:move': CustomEvent<{ readonly fraction: number }>;
  }
}

/** How much of a drag shows where there is no item to go to. */
const RESISTANCE = 1 / 3;

/** Moves a list's selection by one step for each swipe of a finger, a pen or a trackpad. */
export class Swipe {
  static readonly requires = ['selectable'];

  readonly #patches = patches(this);
  /** `axis` is the direction of the swipes. Default: `horizontal`. */
  readonly props = props(this, { axis: { type: ['horizontal', 'vertical'], default: 'horizontal' } });
  readonly #selectable: Selectable;
  readonly #rebind: () => void;
  #fraction = 0;

  constructor(readonly element: Element) {
    this.#selectable = selectableOf(element);
    this.#rebind = followList(this, this.#selectable, (list, _tabStop, signal) => this.#bind(list, signal));
  }

  /**
   * How far the present gesture has come, as a share of the list's size: from 1 towards the next item to -1 towards
   * the previous one, and 0 at rest. During a gesture the list also has it as `--swipe-fraction`.
   */
  get fraction(): number {
    return this.#fraction;
  }

  /** @internal */
  propsChangedCallback(): void {
    this.#rebind();
  }

  #bind(list: Element, signal: AbortSignal): void {
    const selectable = this.#selectable;
    const { axis } = this.props;
    const horizontal = axis === 'horizontal';
    // Inline, as the gestures need it even where default styles are off. A list that scrolls does not inherit it.
    for (const element of new Set([list, this.element])) {
      const isAuthored = /(^|[\s;])touch-action\s*:/i.test(this.#patches.authored(element, 'style') ?? '');
      if (!isAuthored)
        this.#patches.setStyle(element, 'touch-action', `${horizontal ? 'pan-y' : 'pan-x'} pinch-zoom`);
    }

    const show = (fraction: number): void => {
      if (fraction === this.#fraction) return;
      this.#fraction = fraction;
      this.#patches.setStyle(list, '--swipe-fraction', fraction ? fraction.toFixed(4) : null);
      force(this.#patches, list, {
        'data-hasa-swiping': fraction ? (fraction > 0 ? 'next' : 'previous') : undefined,
      });
      emit(this, 'move', { fraction });
    };
    const target: SwipeTarget = {
      host: this.element as HTMLElement,
      list,
      axis,
      sign: () => (horizontal && isRightToLeft(list) ? -1 : 1),
      size: () => (horizontal ? list.clientWidth : list.clientHeight) || 1,
      canStep: (direction) => (direction > 0 ? selectable.hasNext : selectable.hasPrevious),
      move(distance) {
        const fraction = Math.max(-1, Math.min(1, distance / this.size())) || 0;
        show(isDisabled(list) ? 0 : this.canStep(distance) ? fraction : fraction * RESISTANCE);
      },
      end(direction) {
        show(0);
        if (direction) selectable[direction > 0 ? 'selectNext' : 'selectPrevious']({ byUser: true });
      },
    };
    listenForDrags(target, signal);
    listenForWheels(target, signal);
    signal.addEventListener('abort', () => this.#patches.undo());
  }
}
