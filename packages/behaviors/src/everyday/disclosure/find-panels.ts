import type { Patches } from 'hasa';
import { fragmentOf, idInFragment } from '../../shared/dom.js';
import { elementById, neighborOf } from '../shared/neighbors.js';

/** Elements that head what follows them, as in an accordion. */
const HEADINGS = 'h1, h2, h3, h4, h5, h6, [role=heading], dt, legend';

/** The panels of a button, and what to tell the author if some are missing. */
export function findPanels(button: Element, page: Patches): { panels: Element[]; problem?: string } {
  const linked = button.localName === 'a' && idInFragment(fragmentOf(button) ?? '');
  const ids = page.authored(button, 'aria-controls')?.match(/\S+/g) ?? (linked ? [linked] : []);
  if (ids.length) {
    const panels = ids.flatMap((id) => elementById(button, id) ?? []);
    const missing = ids.find((id) => !elementById(button, id));
    return missing ? { panels, problem: `controls "${missing}", but no element has that id.` } : { panels };
  }
  const heading = button.parentElement?.matches(HEADINGS) ? button.parentElement : undefined;
  const next = neighborOf(heading ?? button, 'nextElementSibling');
  if (next) return { panels: [next] };
  return { panels: [], problem: 'has no panel. Put one after it, or give its id in aria-controls.' };
}
