import type { Patches } from 'hasa';
import { flatContains, flatElements } from '../../shared/flat-tree.js';
import { matches } from '../../shared/matches.js';

const NAMING = ['aria-label', 'aria-labelledby'];

/** Names an element after its first heading while it has no name of its own, and follows changes until `signal` aborts. */
export function labelByHeading(element: Element, patches: Patches, signal: AbortSignal): void {
  let heading: Element | undefined;

  function update(): void {
    if (NAMING.some((name) => patches.authored(element, name) !== null)) heading = undefined;
    else if (!flatContains(element, heading)) heading = firstHeading(element);
    // A relation does not reach into another root. Without an id it is an element reference, which many tools miss.
    const isInReach = heading?.getRootNode() === element.getRootNode();
    const text = heading && !(isInReach && heading.id) ? textOf(heading).trim() : undefined;
    suggest('aria-labelledby', isInReach ? heading : undefined);
    suggest('aria-label', text);
  }

  function suggest(name: string, value: string | Element | undefined): void {
    if (value) patches.suggest(element, name, value);
    else patches.undo(element, name);
  }

  const observer = new MutationObserver(() => {
    update();
    observer.takeRecords();
  });
  update();
  // A morph that hides the host for a moment ends with `popover` or `open` being put back.
  const attributeFilter = [...NAMING, 'id', 'popover', 'open'];
  observer.observe(element, { subtree: true, childList: true, characterData: true, attributeFilter });
  signal.addEventListener('abort', () => observer.disconnect());
}

function firstHeading(element: Element): Element | undefined {
  return flatElements(element).find(
    (each) => matches(each, 'h1, h2, h3, h4, h5, h6, [role=heading]') && each.getClientRects().length,
  );
}

function textOf(node: Node): string {
  const assigned = (node as Partial<HTMLSlotElement>).assignedNodes?.({ flatten: true });
  if (node.nodeType === Node.TEXT_NODE) return node.textContent!;
  return [...(assigned ?? node.childNodes)].map(textOf).join('');
}
