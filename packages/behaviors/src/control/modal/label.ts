import type { Attributes } from '../../shared/attributes.js';
import { ensureId } from '../../shared/unique-id.js';
import { flatElements } from '../../shared/flat-tree.js';
import { matches } from '../../shared/matches.js';

/** Names an element after its first heading, unless it has a name. */
export function labelByHeading(element: Element, attributes: Attributes): void {
  if (matches(element, '[aria-label], [aria-labelledby]')) return;
  const heading = flatElements(element).find(
    (each) => matches(each, 'h1, h2, h3, h4, h5, h6, [role=heading]') && each.getClientRects().length,
  );
  if (!heading) return;
  if (heading.getRootNode() === element.getRootNode()) {
    attributes.setDefault(element, 'aria-labelledby', ensureId(heading, attributes));
  } else {
    // An id means nothing in another root.
    attributes.setDefault(element, 'aria-label', textOf(heading).trim());
  }
}

function textOf(node: Node): string {
  const assigned = (node as Partial<HTMLSlotElement>).assignedNodes?.({ flatten: true });
  if (node.nodeType === Node.TEXT_NODE) return node.textContent!;
  return [...(assigned ?? node.childNodes)].map(textOf).join('');
}
