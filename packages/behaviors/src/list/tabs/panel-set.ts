import type { Patches } from 'hasa';
import { flatParent } from '../../shared/flat-tree.js';
import { isAvailable } from '../items/item-state.js';
import type { Selectable } from '../selectable/selectable.js';
import { differenceOf } from '../selectable/selection.js';
import { findPanels, type FoundPanels } from './find-panels.js';
import { type PanelClasses, PanelView, type Visibility } from './panel-view.js';

/** The panels of some tabs. It follows them as they come and go, and shows those of the selected tabs. */
export class PanelSet {
  /** The browser's find is to look into the hidden panels. */
  isSearchable = false;
  readonly #host: Element;
  readonly #selectable: Selectable;
  readonly #patches: Patches;
  readonly #classes: PanelClasses;
  readonly #view: PanelView;
  readonly #observer = new MutationObserver(() => this.drawAll());
  /** Panels that show for a moment, though they are not selected. */
  readonly #uncovered = new Set<Element>();
  #panelOf = new Map<Element, Element | undefined>();
  #tabsOf = new Map<Element, Element[]>();
  #drawn: Pick<Selectable, 'items' | 'selectedItems'> | undefined;
  /** The author has asked for `until-found` at all times. */
  #isAlwaysSearchable = false;

  constructor(host: Element, selectable: Selectable, patches: Patches, classes: PanelClasses) {
    this.#host = host;
    this.#selectable = selectable;
    this.#patches = patches;
    this.#classes = classes;
    this.#view = new PanelView(patches);
  }

  /** Looks for the panels, as the page is now. */
  find(): FoundPanels {
    const { items, list, tabStop } = this.#selectable;
    if (!list) return { panels: [] };
    const { selectedPanelClass, hiddenPanelClass } = this.#classes;
    // A wrapper of the tabs alone has the panels after it.
    const found = findPanels(
      this.#patches,
      items,
      [list, tabStop],
      `${selectedPanelClass} ${hiddenPanelClass}`,
    );
    if (!found.doubt || list.ownerDocument.readyState === 'loading') return found;
    // A tab and its panel need not come or go at the same moment. Meanwhile the others keep theirs.
    const kept = items
      .map((tab) => this.#panelOf.get(tab))
      .map((panel) => (panel?.isConnected ? panel : undefined));
    return { ...found, panels: found.panels.map((panel, index) => panel ?? kept[index]) };
  }

  panelOf(tab: Element): Element | undefined {
    return this.#panelOf.get(tab);
  }

  /** Whether several tabs have a panel, so that it cannot stand for one of them. */
  isShared(panel: Element | undefined): boolean {
    return (this.#tabsOf.get(panel!)?.length ?? 0) > 1;
  }

  /** The tab that has to be selected for an element to be seen, or that the element is. */
  tabLeadingTo(element: Element): Element | undefined {
    const panel = this.#panelAround(element);
    const tabs = panel ? this.#tabsOf.get(panel)! : this.#panelOf.has(element) ? [element] : [];
    const { selectedItems } = this.#selectable;
    return tabs.some((tab) => selectedItems.includes(tab)) ? undefined : tabs.find(isAvailable);
  }

  /** Shows the panel around an element, without selecting it. Returns whether it was hidden. */
  uncover(element: Element): boolean {
    const panel = this.#panelAround(element);
    if (!panel || !this.tabLeadingTo(element)) return false;
    this.#uncovered.add(panel);
    this.#drawPanel(panel);
    return true;
  }

  cover(): void {
    const panels = [...this.#uncovered];
    this.#uncovered.clear();
    for (const panel of panels) this.#drawPanel(panel);
  }

  /** Draws what has changed, which after a step is two panels. */
  draw(): void {
    const drawn = this.#drawn;
    const { items, selectedItems } = this.#selectable;
    if (items !== drawn?.items) return this.drawAll();
    const panels = differenceOf(selectedItems, drawn.selectedItems).flatMap(
      (tab) => this.#panelOf.get(tab) ?? [],
    );
    if (panels.some((panel) => !panel.isConnected)) return this.drawAll();
    this.#drawn = { items, selectedItems };
    for (const panel of panels) this.#drawPanel(panel);
  }

  drawAll(): void {
    const { items, selectedItems } = this.#selectable;
    const { panels } = this.find();
    const before = [...this.#panelOf.keys(), ...this.#tabsOf.keys()];
    this.#drawn = { items, selectedItems };
    this.#panelOf = new Map(items.map((tab, index) => [tab, panels[index]]));
    this.#tabsOf = new Map();
    for (const [tab, panel] of this.#panelOf) {
      if (panel && !this.#tabsOf.get(panel)?.push(tab)) this.#tabsOf.set(panel, [tab]);
      this.#view.drawTab(tab, panel);
    }
    for (const old of before) if (!this.#panelOf.has(old) && !this.#tabsOf.has(old)) this.#patches.undo(old);
    const found = [...this.#tabsOf.keys()];
    this.#isAlwaysSearchable = found.some(
      (panel) => this.#patches.authored(panel, 'hidden') === 'until-found',
    );
    for (const panel of found) this.#drawPanel(panel);
    this.#observer.disconnect();
    // One that is there can only be replaced or removed, and one that is missing may arrive anywhere.
    const parents = new Set([this.#host, ...found].flatMap(({ parentNode }) => parentNode ?? []));
    const root = panels.includes(undefined) ? this.#host.getRootNode() : undefined;
    for (const parent of parents) if (parent !== root) this.#observer.observe(parent, { childList: true });
    if (root) this.#observer.observe(root, { childList: true, subtree: true });
  }

  /** Stops following the page, until the next draw. */
  pause(): void {
    this.#observer.disconnect();
    this.#uncovered.clear();
    this.#drawn = undefined;
  }

  #panelAround(element: Element): Element | undefined {
    let node: Element | undefined = element;
    while (node && !this.#tabsOf.has(node)) node = flatParent(node);
    return node;
  }

  #drawPanel(panel: Element): void {
    const tabs = this.#tabsOf.get(panel);
    if (!tabs) return;
    // Tabs that share a panel leave it to the selected one.
    const owner = this.#drawn!.selectedItems.find((tab) => this.#panelOf.get(tab) === panel);
    const canBeFound = (this.isSearchable || this.#isAlwaysSearchable) && 'onbeforematch' in panel;
    let visibility: Visibility = 'shown';
    if (!owner && !this.#uncovered.has(panel))
      visibility = canBeFound && tabs.some(isAvailable) ? 'searchable' : 'hidden';
    this.#view.drawPanel(panel, owner ?? tabs[0]!, visibility, this.#classes);
  }
}
