import type { Patches } from 'hasa';
import { findById, fragmentOf, idInFragment } from '../../shared/dom.js';
import { isAvailable } from '../items/item-state.js';
import { type Doubt, PanelsByPlace } from './panels-by-place.js';

export interface FoundPanels {
  /** The panel of each tab, in the order of the tabs. */
  readonly panels: (Element | undefined)[];
  /** Why some tabs that name no panel have none. */
  readonly doubt?: Doubt | undefined;
}

/** The id of the panel that a tab names, with `aria-controls` or as a link within the page. */
export function panelIdOf(page: Patches, tab: Element): string | undefined {
  return (
    page.authored(tab, 'aria-controls')?.match(/\S+/)?.[0] ??
    (idInFragment(fragmentOf(tab) ?? '') || undefined)
  );
}

/**
 * Each tab's panel: the one that it names, the one that is labelled by it, or else one of those after the first of
 * `starts` that has any. `stateClasses` come and go with the selection.
 */
export function findPanels(
  page: Patches,
  tabs: readonly Element[],
  starts: readonly Element[],
  stateClasses: string,
): FoundPanels {
  const ids = tabs.map((tab) => panelIdOf(page, tab));
  const labelled = ids.every(Boolean) ? undefined : panelsByLabel(page, tabs[0]!);
  const named = tabs.map((tab, index) => (ids[index] ? findById(tab, ids[index]) : labelled?.get(tab.id)));
  const unnamed = tabs.filter((_, index) => !ids[index] && !named[index]);
  if (!unnamed.length) return { panels: named };

  const byPlace = new PanelsByPlace(page, starts, new Set(named.filter((panel) => !!panel)), stateClasses);
  // A disabled tab often has no panel.
  const usable = unnamed.filter(isAvailable);
  const forAll = byPlace.find(unnamed.length);
  const owners = Array.isArray(forAll) || usable.length === unnamed.length ? unnamed : usable;
  const found = owners === unnamed ? forAll : byPlace.find(owners.length);
  if (!Array.isArray(found)) return { panels: named, doubt: found };
  const placed = new Map(owners.map((tab, index) => [tab, found[index]]));
  return { panels: tabs.map((tab, index) => named[index] ?? placed.get(tab)) };
}

/** The panels that the author has labelled by an element, by its id. */
function panelsByLabel(page: Patches, tab: Element): Map<string, Element | undefined> {
  const panels = new Map<string, Element | undefined>();
  for (const panel of (tab.getRootNode() as ParentNode).querySelectorAll(
    '[role=tabpanel][aria-labelledby]',
  )) {
    const id = page.authored(panel, 'aria-labelledby');
    // In a repeated partial an id is no guide.
    if (id) panels.set(id, panels.has(id) ? undefined : panel);
  }
  return panels;
}
