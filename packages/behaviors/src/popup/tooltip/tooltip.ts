import { actions, BehaviorError, children, lifecycle, on, patches, props, styles } from 'hasa';
import { PLACEMENTS, type PopupPlacement } from '../placement.js';
import { Popup } from '../popup.js';
import { describersOf, isReachedByKeys, standInForTitle } from './naming.js';

declare global {
  interface ReadyMadeBehaviorMap {
    tooltip: Tooltip;
  }
}

/** The options of `tooltip`. */
export interface TooltipProps {
  /** Where it shows, if there is room. Default: `top`. */
  placement: PopupPlacement;
  /** How long the pointer must stay before it shows, in milliseconds. Default: 300. */
  delay: number;
}

/** The time that the pointer has to cross from the host to the tooltip, in milliseconds. */
const CROSSING_TIME = 150;

const CSS = `
[data-hasa-popup=tooltip][popover] {
  max-inline-size: min(20em, 100vw - 1em);
  padding: 0.25em 0.5em;
  border-color: transparent;
  background: CanvasText;
  color: Canvas;
  font-size: 0.875em;
  white-space: pre-line;
  overflow-wrap: break-word;
}`;

/** Only one shows at a time. */
let shown: Tooltip | undefined;

/** Events that a host has answered, so that the hosts around it do not. */
const answered = new WeakSet<Event>();

/** Shows its host's `title` on hover and on focus. */
export class Tooltip {
  /** The options, from the host's `tooltip-*` attributes. */
  readonly props: TooltipProps = props(this, {
    placement: { type: PLACEMENTS, default: 'top' },
    delay: { type: Number, default: 300 },
  });
  readonly #titlePatch = patches(this, { authorChanged: (): void => this.#describe() });
  readonly #ariaPatches = patches(this, { authorChanged: (): void => this.#describe() });
  readonly #tipPatches = patches(this);
  readonly #popup = new Popup(this, { dismissed: () => this.hide() });
  #tip: HTMLElement | undefined;
  #timer: number | undefined;
  /** Unlike `#isHovered`, this outlasts a dismissal. */
  #isUnderPointer = false;
  #isHovered = false;
  #isFocused = false;

  constructor(readonly element: Element) {
    if (element.matches('option, optgroup')) {
      const problem = 'cannot have a tooltip, as the browser draws it. Put "tooltip" on the <select>.';
      throw new BehaviorError('invalid-host', problem, { element, behavior: lifecycle(this).name });
    }
    styles(this, CSS);
    actions(this, 'show', 'hide');
    children(this, () => this.#describe(), { text: true });
    on(this, 'pointerover', (event) => this.#onPointerOver(event));
    on(this, 'pointerleave', () => this.#onPointerLeave());
    // Captured, so that a listener of the click can show it again.
    on(this, ['pointerdown', 'click'], () => this.hide(), { capture: true });
    on(this, 'focusin', (event) => this.#onFocus(event));
    on(this, 'focusout', () => this.#onBlur());
  }

  /** Whether it shows. */
  get open(): boolean {
    return !!this.#popup.signal;
  }

  /** Shows it at once, if the host has a title. */
  show(): void {
    const { element } = this;
    clearTimeout(this.#timer);
    if (this.open || !this.#text || !element.isConnected || !element.getClientRects().length) return;
    shown?.hide();
    const tip = (this.#tip = this.#makeTip());
    // Not beside the host, where it would upset `:last-child`. Outside an open modal it would be inert.
    const root = element.getRootNode() as Document | ShadowRoot;
    const holder = element.closest('dialog, [aria-modal]') ?? ('body' in root ? root.body : root);
    this.#tipPatches.keep(tip, 'last', holder);
    const signal = this.#popup.show(tip, { anchor: element, placement: this.props.placement });
    if (!signal) return this.#tipPatches.undo();
    // oxlint-disable-next-line typescript/no-this-alias
    shown = this;
    this.#describe();
    tip.addEventListener('pointerenter', (event) => this.#onPointerEnter(event), { signal });
    tip.addEventListener('pointerleave', () => this.#onPointerLeave(), { signal });
    const view = element.ownerDocument.defaultView!;
    view.addEventListener('keydown', (event) => this.#onKeyDown(event), { signal, capture: true });
  }

  /** Hides it, until the pointer or the focus comes again. */
  hide(): void {
    clearTimeout(this.#timer);
    this.#isHovered = this.#isFocused = false;
    if (!this.open) return;
    shown = undefined;
    this.#popup.hide();
    this.#tipPatches.undo();
    this.#tip = undefined;
  }

  childrenReadyCallback(): void {
    // An empty title also keeps the browser from showing that of an ancestor.
    this.#titlePatch.set(this.element, 'title', '');
    this.#describe();
  }

  disconnectedCallback(): void {
    this.#isUnderPointer = false;
    this.hide();
  }

  get #text(): string {
    return this.#titlePatch.authored(this.element, 'title')?.trim() ?? '';
  }

  #describe(): void {
    const { element } = this;
    const text = this.#text;
    const page = this.#ariaPatches;
    for (const name of ['role', 'aria-label', 'aria-description']) page.undo(element, name);
    if (!text) {
      page.undo();
      return this.hide();
    }
    standInForTitle(element, text, page);
    if (!isReachedByKeys(element)) page.suggest(element, 'tabindex', '0');
    if (!this.#tip) return;
    this.#tip.textContent = text;
    if (element.hasAttribute('aria-description'))
      this.#tipPatches.set(element, 'aria-describedby', [...describersOf(element, page), this.#tip]);
  }

  #makeTip(): HTMLElement {
    const { element } = this;
    const tip = element.ownerDocument.createElement('div');
    tip.role = 'tooltip';
    tip.popover = 'manual';
    tip.dataset['hasaPopup'] = 'tooltip';
    tip.textContent = this.#text;
    // What it would inherit beside its host.
    const { direction, colorScheme } = getComputedStyle(element);
    const lang = element.closest('[lang]')?.getAttribute('lang');
    tip.dir = direction;
    tip.style.colorScheme = colorScheme;
    if (lang) tip.lang = lang;
    tip.toggleAttribute('data-unstyled', !!element.closest('[data-unstyled]'));
    return tip;
  }

  #answers(event: Event): boolean {
    if (answered.has(event) || !this.#text) return false;
    answered.add(event);
    return true;
  }

  #onPointerOver(event: PointerEvent): void {
    const isMine = this.#answers(event);
    if (isMine === this.#isUnderPointer) return;
    if (isMine) this.#onPointerEnter(event);
    else this.#onPointerLeave();
  }

  #onPointerEnter({ pointerType }: PointerEvent): void {
    if (pointerType === 'touch') return;
    this.#isHovered = this.#isUnderPointer = true;
    this.#after(this.props.delay, () => this.show());
  }

  #onPointerLeave(): void {
    this.#isHovered = this.#isUnderPointer = false;
    this.#after(CROSSING_TIME, () => this.#isFocused || this.hide());
  }

  #onFocus(event: FocusEvent): void {
    if (!this.#answers(event) || !(event.composedPath()[0] as Element).matches(':focus-visible')) return;
    this.#isFocused = true;
    this.show();
  }

  #onBlur(): void {
    this.#isFocused = false;
    // The focus also leaves while the page removes the host, and that fails if its neighbors change meanwhile.
    queueMicrotask(() => this.#isHovered || this.#isFocused || this.hide());
  }

  /** Escape goes no further, so that a modal around the host stays open. */
  #onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || event.isComposing) return;
    if (this.element.getClientRects().length) {
      event.preventDefault();
      event.stopPropagation();
    }
    this.hide();
  }

  #after(delay: number, action: () => unknown): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(action, delay);
  }
}
