import type { Patches } from 'hasa';
import { setClasses, suggest } from '../../shared/attributes.js';
import { hasLabel, labelOf } from '../labels.js';

/** `searchable` is hidden from everything but the browser's find. */
export type Visibility = 'shown' | 'hidden' | 'searchable';

/** The classes with which the page's CSS shows and hides a panel. */
export interface PanelClasses {
  readonly selectedPanelClass: string;
  readonly hiddenPanelClass: string;
}

// `until-found` hides only what is in an element, and leaves its own box. It does nothing under `display: none`, which
// CSS frameworks give hidden panels. These are inline, as they are needed where default styles are off too.
const SEARCHABLE_STYLE = { display: 'block', position: 'absolute', scale: '0' };

/** Writes on a tab and its panel what ties them together, and whether the panel shows. */
export class PanelView {
  readonly #patches: Patches;

  constructor(patches: Patches) {
    this.#patches = patches;
  }

  drawTab(tab: Element, panel: Element | undefined): void {
    // In a form, a button would submit.
    suggest(this.#patches, tab, {
      type: tab.localName === 'button' ? 'button' : undefined,
      'aria-controls': panel,
    });
  }

  drawPanel(panel: Element, tab: Element, visibility: Visibility, classes: PanelClasses): void {
    const patches = this.#patches;
    const isUnnamed = !hasLabel(patches, panel);
    suggest(patches, panel, {
      role: 'tabpanel',
      'aria-labelledby': isUnnamed ? tab : undefined,
      // Testing tools do not follow the element reference that stands in for an id.
      'aria-label': isUnnamed && !tab.id ? labelOf(tab).trim() : undefined,
    });
    const { selectedPanelClass: selected, hiddenPanelClass: hidden } = classes;
    setClasses(
      patches,
      panel,
      visibility === 'shown' ? { add: selected, remove: hidden } : { add: hidden, remove: selected },
    );
    if (visibility === 'searchable') return this.#hideUntilFound(panel);
    patches.set(panel, 'hidden', visibility === 'shown' ? null : 'hidden');
    patches.suggest(panel, 'tabindex', '0');
    patches.undo(panel, 'aria-hidden');
    patches.undo(panel, 'style');
  }

  #hideUntilFound(panel: Element): void {
    const patches = this.#patches;
    patches.set(panel, 'hidden', 'until-found');
    patches.set(panel, 'tabindex', null);
    patches.set(panel, 'aria-hidden', 'true');
    for (const [name, value] of Object.entries(SEARCHABLE_STYLE))
      patches.setStyle(panel, name, `${value} !important`);
  }
}
