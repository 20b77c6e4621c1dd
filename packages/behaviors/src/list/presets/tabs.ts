import { BehaviorError, connection, lifecycle, on } from 'hasa';
import { Attributes } from '../../shared/attributes.js';
import { hasLabel, refer, suggest, whenParsed } from '../dom.js';
import { onUpdate, selectableOf } from '../follow.js';
import type { Selectable } from '../selectable/selectable.js';
import { findPanels, panelIdOf } from './panels.js';
import { preset } from './preset.js';

declare global {
  interface ReadyMadeBehaviorMap {
    tabs: Tabs;
  }
}

const tab = (state = ''): string =>
  `[data-hasa-tabs] > [role=tab]${state}, [data-hasa-tabs] ::slotted([role=tab]${state})`;
const CSS = `
[data-hasa-tabs]:not([hidden]) { display: flex; overflow: auto; padding: 0; list-style: none; }
[data-hasa-tabs][aria-orientation=vertical] { flex-direction: column; }
${tab()} {
  flex: none; padding: 0.5em 1em; border: 0; background: none; color: inherit; font: inherit;
  text-decoration: none; outline-offset: -2px; cursor: pointer;
}
${tab('[aria-selected=true]')} { border-block-end: 3px solid; padding-block-end: calc(0.5em - 3px); }
${tab(':is(:disabled, [aria-disabled=true])')} { color: GrayText; cursor: default; }`;

/** Makes the host's children tabs, and shows the panel of the selected one. Its selection is the host's `selectable`. */
export class Tabs {
  static readonly requires = ['selectable', 'arrow-keys'];

  readonly #name = lifecycle(this).name;
  readonly #connection = connection(this);
  readonly #attributes = new Attributes();
  readonly #observer = new MutationObserver(() => this.#draw());
  readonly #selectable: Selectable;
  /** The tabs and panels that have been written on. */
  #marked: Element[] = [];

  constructor(readonly element: Element) {
    this.#selectable = selectableOf(element);
    preset(this, 'data-hasa-tabs', CSS, { role: 'tablist', required: true, wrap: true });
    onUpdate(this, () => this.#draw());
    on(this, 'click', (event) => {
      const path = event.composedPath();
      const clicked = this.#selectable.items.find((item) => path.includes(item));
      // The link is for pages without script, and would jump to the panel.
      if (clicked?.matches('[href^="#"]')) event.preventDefault();
    });
  }

  /** The panel of each tab, in the order of the tabs. */
  get panels(): readonly (Element | undefined)[] {
    const { items, list, tabStop } = this.#selectable;
    const panels = list ? findPanels(items, list) : [];
    // A wrapper of the tabs alone has the panels after it.
    return panels.some(Boolean) ? panels : findPanels(items, tabStop);
  }

  /** @internal */
  connectedCallback(): void {
    const { signal } = this.#connection;
    this.element.getRootNode().addEventListener('slotchange', () => this.#draw(), { signal });
    whenParsed(this.element, signal, () => this.#check());
  }

  /** @internal */
  disconnectedCallback(): void {
    this.#observer.disconnect();
    this.#attributes.restore();
    this.#marked = [];
  }

  #draw(): void {
    const attributes = this.#attributes;
    const { items, selectedItems } = this.#selectable;
    const { panels } = this;
    const found = panels.filter((panel) => !!panel);
    const marked = [...items, ...found];
    for (const old of this.#marked) if (!marked.includes(old)) attributes.restore(old);
    this.#marked = marked;

    for (const [index, tab] of items.entries()) {
      const panel = panels[index];
      // In a form, a button would submit.
      suggest(attributes, tab, { type: tab.localName === 'button' ? 'button' : undefined });
      refer(attributes, tab, 'aria-controls', panel);
      // Tabs that share a panel leave it to the selected one.
      const owner = selectedItems.find((each) => panels[items.indexOf(each)] === panel);
      if (!panel || (owner && owner !== tab)) continue;
      suggest(attributes, panel, { role: 'tabpanel', tabindex: '0' });
      refer(attributes, panel, 'aria-labelledby', hasLabel(panel) ? undefined : tab);
      attributes.set(panel, 'hidden', owner ? null : 'hidden');
    }
    this.#watch(found, found.length < items.length);
  }

  /** A panel that is missing may arrive anywhere. One that is there can only be replaced or removed. */
  #watch(panels: Element[], isMissing: boolean): void {
    this.#observer.disconnect();
    for (const { parentNode } of [this.element, ...panels]) {
      if (parentNode) this.#observer.observe(parentNode, { childList: true });
    }
    if (isMissing) this.#observer.observe(this.element.getRootNode(), { childList: true, subtree: true });
  }

  #check(): void {
    const { element, panels } = this;
    const id = this.#selectable.items.map(panelIdOf).find((each, index) => each && !panels[index]);
    if (!id) return;
    const problem = `has a tab that names the panel "${id}", but no element has that id.`;
    reportError(new BehaviorError('missing-panel', problem, { element, behavior: this.#name }));
  }
}
