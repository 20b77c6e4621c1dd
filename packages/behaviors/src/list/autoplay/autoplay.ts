import { actions, commands, emit, patches, props, states } from 'hasa';
import { setText } from '../../shared/set-text.js';
import { force } from '../../shared/attributes.js';
import { followList, onUpdate, selectableOf } from '../follow.js';
import { milliseconds } from '../../shared/delays.js';
import type { Selectable } from '../selectable/selectable.js';
import { keepControl, makeButton } from '../wrappers/controls.js';
import { Attention } from '../../shared/attention.js';

declare global {
  interface ReadyMadeBehaviorMap {
    autoplay: Autoplay;
  }
  interface ReadyMadeRequiresMap {
    autoplay: 'selectable';
  }
  interface ReadyMadeEventMap {
    /** `playing` has changed. */
    'autoplay:change': CustomEvent<{ readonly playing: boolean }>;
  }
}

type PlayState = 'playing' | 'paused';

/** On the host once it has been switched on or off, for a copy of the page to recall. */
const SWITCHED = 'data-hasa-autoplay';

/** Selects a list's next item at an interval, and starts over after the last. */
export class Autoplay {
  static readonly requires = ['selectable'];

  readonly #hostPatches = patches(this);
  readonly #patches = patches(this);
  readonly props = props(this, {
    /** The milliseconds that each item is selected for. Default: 5000. */
    interval: { type: milliseconds, default: 5000 },
    /** Start paused. Default: `false`, unless the user prefers reduced motion. */
    paused: Boolean,
    /** Put a pause button first in the wrapper, if the list has one. Default: `true`. */
    button: { type: Boolean, default: true },
    /** The button's text while paused. Default: `Play`. */
    playLabel: { type: String, default: 'Play' },
    /** The button's text while playing. Default: `Pause`. */
    pauseLabel: { type: String, default: 'Pause' },
  });
  readonly #states = states(this, 'playing');
  readonly #selectable: Selectable;
  readonly #button: HTMLButtonElement;
  readonly #reducedMotion = globalThis.matchMedia?.('(prefers-reduced-motion: reduce)') as
    | MediaQueryList
    | undefined;
  /** Missing while there is nothing to play. */
  #attention: Attention | undefined;
  #timer: number | undefined;
  #item: Element | null = null;

  constructor(readonly element: Element) {
    this.#selectable = selectableOf(element);
    this.#button = makeButton(element, 'play', () => this.#toggle());
    this.#states.playing = this.#defaultState === 'playing';
    const recalled = this.#hostPatches.recall(element, SWITCHED);
    if (recalled === 'playing' || recalled === 'paused') this.#remember(recalled);
    const buttons = {
      play: () => this.#playByButton(),
      pause: () => this.pause(),
      toggle: () => this.#toggle(),
    };
    commands(this, buttons);
    actions(this, buttons);
    followList(this, this.#selectable, (list, tabStop, signal) => {
      this.#attention = new Attention([tabStop, list], signal, () => this.#restart());
      this.#reducedMotion?.addEventListener('change', ({ matches }) => matches && this.pause(), { signal });
      signal.addEventListener('abort', () => this.#stop());
      this.#restart();
    });
    onUpdate(this, () => {
      // An item that the user picked gets a whole interval too.
      if (this.#item !== this.#selectable.selectedItem) this.#restart();
      else this.#draw();
    });
  }

  /** Whether it is switched on. It stays `true` while it waits for hover, focus or a hidden tab to end. */
  get playing(): boolean {
    return this.#states.playing;
  }

  /** Switches it on, even if the user prefers reduced motion. */
  play(): void {
    this.#switch('playing');
  }

  /** Switches it off. */
  pause(): void {
    this.#switch('paused');
  }

  /** @internal */
  propsChangedCallback(changes: { paused?: unknown }): void {
    if (changes.paused) this.#switch(this.#defaultState);
    this.#restart();
  }

  get #defaultState(): PlayState {
    return this.props.paused || this.#reducedMotion?.matches ? 'paused' : 'playing';
  }

  #playByButton(): void {
    this.#attention?.excuse();
    this.play();
  }

  #toggle(): void {
    if (this.playing) this.pause();
    else this.#playByButton();
  }

  #switch(state: PlayState): void {
    const playing = state === 'playing';
    if (playing === this.playing) return;
    this.#remember(state);
    this.#restart();
    emit(this, 'change', { playing });
  }

  #remember(state: PlayState): void {
    this.#states.playing = state === 'playing';
    this.#hostPatches.set(this.element, SWITCHED, state);
  }

  #restart(): void {
    this.#item = this.#selectable.selectedItem;
    clearTimeout(this.#timer);
    // It runs while it is held too, as no event tells when a focused element is removed.
    if (this.playing && this.#attention) this.#timer = setTimeout(() => this.#tick(), this.props.interval);
    this.#draw();
  }

  #tick(): void {
    const selectable = this.#selectable;
    this.#restart();
    if (!this.#attention?.isHeld) selectable[selectable.hasNext ? 'selectNext' : 'selectFirst']();
  }

  #draw(): void {
    const { list, tabStop } = this.#selectable;
    if (!list || !this.#attention) return;
    // A screen reader is not to read out every slide that goes by.
    const isQuiet = this.playing && !this.#attention.isHeld && list.hasAttribute('aria-live');
    force(this.#patches, list, { 'aria-live': isQuiet ? 'off' : undefined });
    const label = this.playing ? this.props.pauseLabel : this.props.playLabel;
    setText(this.#button, label);
    if (this.props.button && tabStop !== list && !tabStop.matches('table, input, textarea')) {
      keepControl(this.#patches, this.#button, tabStop);
    } else {
      this.#patches.undo(this.#button);
    }
  }

  #stop(): void {
    clearTimeout(this.#timer);
    this.#attention = undefined;
    this.#patches.undo();
  }
}
