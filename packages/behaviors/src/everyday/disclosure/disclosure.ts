import { actions, connection, emit, patches, props } from 'hasa';
import { isFreshTarget, targetOf } from '../../shared/panels/address.js';
import { flatContains } from '../../shared/flat-tree.js';
import { focusFirst, hasFocusIn } from '../shared/move-focus.js';
import { followPage, isParsed } from '../shared/page-changes.js';
import { onPress } from '../shared/pressing.js';
import { Problems } from '../shared/problems.js';
import { findPanels } from './find-panels.js';
import { type Panel, type PanelButton, panelOf } from './panel.js';
import { joinRevealer, type Revealer } from './revealer.js';

declare global {
  interface ReadyMadeBehaviorMap {
    disclosure: Disclosure;
  }
  interface ReadyMadeEventMap {
    'disclosure:toggle': CustomEvent<{ open: boolean }>;
  }
}

/** The options of `disclosure`. With either, classes show and hide the panel in place of `hidden`. */
export interface DisclosureProps {
  /** The classes of an open panel, with spaces between them. Default: none. */
  openClass: string;
  /** The classes of a closed panel. Default: none. */
  closedClass: string;
}

/** A button that shows and hides a panel: what its `aria-controls` names, or else the next element. */
export class Disclosure {
  static readonly observedAttributes: readonly string[] = ['aria-controls', 'href'];
  /** The options, from the host's `disclosure-*` attributes. */
  readonly props: DisclosureProps = props(this, {
    openClass: { type: String, default: '' },
    closedClass: { type: String, default: '' },
  });
  readonly #patches = patches(this, {
    authorChanged: (element, name) => {
      if (name === 'hidden' || name === 'class') panelOf(element).choose(undefined);
    },
  });
  readonly #connection = connection(this);
  readonly #problems = new Problems(this);
  readonly #button: PanelButton;
  #revealer: Revealer | undefined;
  #panels: readonly Panel[] = [];
  /** What the button said in the page that this one is a copy of. */
  #recalled: string | null | undefined;
  #hasStarted = false;

  constructor(readonly element: Element) {
    this.#recalled = this.#patches.recall(element, 'aria-expanded');
    this.#button = {
      element,
      patches: this.#patches,
      classes: this.props,
      isSearching: () => !!this.#revealer?.isSearching,
      panelChanged: () => this.#patches.set(element, 'aria-expanded', String(this.open)),
    };
    actions(this, 'show', 'hide', 'toggle');
    onPress(this, this.#patches, () => this.toggle());
    followPage(this, () => this.#update());
  }

  /** Whether the panel is open. Of several panels, all must be. */
  get open(): boolean {
    return this.#panels.length > 0 && this.#panels.every(({ isOpen }) => isOpen);
  }

  set open(value: boolean) {
    this.#update();
    this.#change(this.#panels, { open: !!value });
  }

  /** Opens the panel. */
  show(): void {
    this.open = true;
  }

  /** Closes the panel. A focus that was in it goes to the button. */
  hide(): void {
    this.open = false;
  }

  /** Opens a closed panel, and closes an open one. */
  toggle(): void {
    this.#update();
    this.open = !this.open;
  }

  /** @internal */
  connectedCallback(): void {
    const member = {
      panels: () => this.#panels,
      reveal: (panel: Panel) => this.#change([panel], { open: true }),
    };
    this.#revealer = joinRevealer(this.element, member, this.#connection.signal);
    if (this.#revealer.isSearching) this.propsChangedCallback();
  }

  /** @internal */
  attributeChangedCallback(): void {
    if (this.#revealer) this.#update();
  }

  /** @internal */
  propsChangedCallback(): void {
    for (const panel of this.#panels) panel.draw();
  }

  /** @internal */
  disconnectedCallback(): void {
    this.#revealer = undefined;
    for (const panel of this.#panels) panel.delete(this.#button);
    this.#panels = [];
  }

  #update(): void {
    if (this.#connection.signal.aborted) return;
    const found = findPanels(this.element, this.#patches);
    if (!found.problem) this.#problems.clear();
    else if (isParsed(this.element)) this.#problems.report('missing-panel', found.problem);

    const [old, panels] = [this.#panels, found.panels.map(panelOf)];
    if (panels.length === old.length && panels.every((panel, index) => panel === old[index])) return;
    this.#panels = panels;
    for (const panel of old) {
      panel.delete(this.#button);
      this.#patches.undo(panel.element);
    }
    for (const panel of panels) panel.add(this.#button);
    if (!panels.length) {
      for (const name of ['aria-controls', 'aria-expanded']) this.#patches.undo(this.element, name);
      return;
    }
    this.#patches.suggest(this.element, 'aria-controls', found.panels);
    if (!this.#hasStarted) this.#start();
  }

  /** A copy shows what the user chose. A new page shows what its address leads to. */
  #start(): void {
    this.#hasStarted = true;
    if (this.#recalled) {
      const open = this.#recalled === 'true';
      // A button of several panels says "false" while only some are open.
      if (open || this.#panels.length === 1) for (const panel of this.#panels) panel.choose(open);
      return;
    }
    const document = this.element.ownerDocument;
    const target = targetOf(document, document.location.hash);
    const panel = this.#panels.find(({ element, isOpen }) => !isOpen && flatContains(element, target));
    panel?.choose(true);
    if (panel && isFreshTarget(target!)) target!.scrollIntoView();
  }

  #change(panels: readonly Panel[], { open }: { open: boolean }): void {
    const changing = panels.filter(({ isOpen }) => isOpen !== open);
    for (const panel of changing) {
      if (!open && hasFocusIn(panel.element))
        focusFirst([this.element, ...panel.buttons].filter((button) => !flatContains(panel.element, button)));
      panel.choose(open);
    }
    if (changing.length) emit(this, 'toggle', { open });
  }
}
