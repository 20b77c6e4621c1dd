import { DEV, warn } from '#development';
import { BehaviorError, connection, lifecycle, on, patches, props, reportError } from 'hasa';
import { fragmentOf, whenParsed } from '../../shared/dom.js';
import { onUpdate, selectableOf } from '../follow.js';
import { indexIn } from '../items/item-state.js';
import { preset } from '../presets/preset.js';
import type { Selectable } from '../selectable/selectable.js';
import type { SelectOptions } from '../selectable/types.js';
import { isFreshTarget, targetOf, targetOfClick, writeFragment } from '../../shared/panels/address.js';
import { FindInPage } from '../../shared/panels/find-in-page.js';
import { panelIdOf } from './find-panels.js';
import { showInvalidFields } from '../../shared/panels/invalid-fields.js';
import { PanelSet } from './panel-set.js';
import { CSS } from './tabs-css.js';

declare global {
  interface ReadyMadeBehaviorMap {
    tabs: Tabs;
  }
  interface ReadyMadeRequiresMap {
    tabs: 'selectable' | 'arrow-keys';
  }
}

const MARKER = 'data-hasa-tabs';
const ADVICE = 'Give each tab an aria-controls, or each panel role="tabpanel".';

/** Makes the host's items tabs, and shows the panel of the selected one. Its selection is the host's `selectable`. */
export class Tabs {
  static readonly requires = ['selectable', 'arrow-keys'];

  readonly #patches = patches(this);
  readonly #panelPatches = patches(this);
  readonly props = props(this, {
    /** Put the id of the panel that the user selects in the address. Default: `false`. */
    writeFragment: Boolean,
    /** The classes of the panel that shows, with spaces between them. Default: none. */
    selectedPanelClass: { type: String, default: '' },
    /** The classes of the other panels. Default: none. */
    hiddenPanelClass: { type: String, default: '' },
  });
  readonly #name = lifecycle(this).name;
  readonly #connection = connection(this);
  readonly #selectable: Selectable;
  readonly #panels: PanelSet;
  /** The address has had its say, or must have none, as this page is a copy that shows what the user last chose. */
  #hasStarted: boolean;
  /** A link or a search is selecting a tab, and the address is not for the tabs to write. */
  #isRevealing = false;

  constructor(readonly element: Element) {
    this.#selectable = selectableOf(element);
    this.#panels = new PanelSet(element, this.#selectable, this.#panelPatches, this.props);
    this.#hasStarted = this.#patches.recall(element, MARKER) !== undefined;
    preset(this, this.#patches, {
      marker: MARKER,
      css: CSS,
      defaults: { role: 'tablist', required: true, wrap: true },
    });
    onUpdate(this, () => this.#panels.draw());
    on(this, 'click', (event) => this.#keepFromJumping(event));
    on(this, 'click', (event) => this.#followLink(event), { target: 'document' });
    on(this, 'hashchange', () => this.#followAddress()?.scrollIntoView?.(), { target: 'window' });
    on(this, 'selectable:change', ({ target, detail }) => {
      if (!detail.byUser || ![element, this.#selectable.list].includes(target as Element)) return;
      this.#writeAddress();
      // Later, as a listener of the page's may be what shows it.
      if (DEV)
        requestAnimationFrame(() =>
          warnIfUnseen(this.#panels.panelOf(this.#selectable.selectedItem!), this.#name),
        );
    });
  }

  /** The panel of each tab, in the order of the tabs. */
  get panels(): readonly (Element | undefined)[] {
    return this.#panels.find().panels;
  }

  /** @internal */
  connectedCallback(): void {
    const { element } = this;
    const { signal } = this.#connection;
    const panels = this.#panels;
    const followSearch = (): void => {
      if (panels.isSearchable === search.isSearching) return;
      panels.isSearchable = search.isSearching;
      panels.drawAll();
    };
    const search = new FindInPage(element, signal, followSearch, (found) =>
      this.#reveal(found, { byUser: true }),
    );
    followSearch();
    showInvalidFields(element, signal, {
      uncover: (field) => panels.uncover(field),
      cover: () => panels.cover(),
      select: (field) => this.#reveal(field),
    });
    element.getRootNode().addEventListener('slotchange', () => panels.drawAll(), { signal });
    whenParsed(element, signal, () => this.#start());
  }

  /** @internal */
  propsChangedCallback(): void {
    if (this.#connection.signal.aborted) return;
    this.#panelPatches.undo();
    this.#panels.drawAll();
  }

  /** @internal */
  disconnectedCallback(): void {
    this.#panels.pause();
  }

  #start(): void {
    this.#panels.drawAll();
    this.#check();
    if (this.#hasStarted) return;
    this.#hasStarted = true;
    const target = this.#followAddress();
    if (target && isFreshTarget(target)) target.scrollIntoView?.();
  }

  /** Selects the tab that an element is hidden behind. Returns whether it did. */
  #reveal(element: Element, options?: SelectOptions): boolean {
    const tab = this.#panels.tabLeadingTo(element);
    this.#isRevealing = true;
    const changed = !!tab && this.#selectable.select(tab, options);
    this.#isRevealing = false;
    return changed;
  }

  /** Gives the address's target, if that was hidden until now. */
  #followAddress(): Element | undefined {
    const document = this.element.ownerDocument;
    const target = targetOf(document, document.location.hash);
    return target && this.#reveal(target) ? target : undefined;
  }

  /** Before the browser follows it. A link to the present fragment, or one that Turbo takes, makes no `hashchange`. */
  #followLink(event: MouseEvent): void {
    const target = targetOfClick(this.element.ownerDocument, event);
    if (target && this.#panels.tabLeadingTo(target) && !this.#reveal(target, { byUser: true }))
      event.preventDefault();
  }

  /** A tab's link is for pages without script, and would jump to the panel. */
  #keepFromJumping(event: MouseEvent): void {
    const { items } = this.#selectable;
    const tab = (event.composedPath() as Element[]).find((node) => indexIn(items, node) >= 0);
    if (tab && fragmentOf(tab) !== undefined) event.preventDefault();
  }

  #writeAddress(): void {
    const tab = this.#selectable.selectedItem;
    if (!this.props.writeFragment || this.#isRevealing || !tab) return;
    const document = this.element.ownerDocument;
    const panel = this.#panels.panelOf(tab);
    const id = (!this.#panels.isShared(panel) && panel?.id) || tab.id;
    // A fragment that leads to another tab would bring that one back at a reload.
    const old = targetOf(document, document.location.hash);
    if (id || (old && this.#panels.tabLeadingTo(old))) writeFragment(document, id);
  }

  #check(): void {
    const { element } = this;
    const { items } = this.#selectable;
    const { panels, doubt } = this.#panels.find();
    const report = (code: string, problem: string): void =>
      reportError(new BehaviorError(code, problem, { element, behavior: this.#name }));
    const id = items
      .map((tab) => panelIdOf(this.#patches, tab))
      .find((each, index) => each && !panels[index]);
    if (id) report('missing-panel', `has a tab that names the panel "${id}", but no element has that id.`);
    if (doubt === 'unclear') {
      report(
        'unclear-panels',
        `has ${items.length} tabs, but it is not clear which elements are their panels, so those are left as they are. ${ADVICE}`,
      );
    } else if (DEV && doubt === 'too-few') {
      warn(
        'unclear-panels',
        `There are fewer elements after the tabs than tabs, so none is hidden until the rest come. ${ADVICE}`,
        element,
      );
    }
  }
}

function warnIfUnseen(panel: Element | undefined, name: string): void {
  if (!panel || getComputedStyle(panel).display !== 'none') return;
  const advice = `Name the classes that show or hide it, in ${name}-selected-panel-class or ${name}-hidden-panel-class.`;
  warn('hidden-panel', `The page's CSS hides the selected tab's panel. ${advice}`, panel);
}
