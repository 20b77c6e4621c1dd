import { foldText } from '../../shared/fold-text.js';
import { partsOf } from '../model/cell-parts.js';
import { searchTextOf } from '../model/cell.js';
import type { Query } from './query.js';

/** Pages style the matches with `::highlight(hasa-match)`. */
const NAME = 'hasa-match';

/** A cell gets at most this many marks, in this many of its first characters. */
const MAX_MARKS = 100;
const MAX_TRACED = 20_000;

/** One table's share of its window's highlight. It changes no DOM, and does nothing in a browser without the API. */
export class Highlights {
  readonly #ranges = new Map<Element, StaticRange[]>();
  #registry: HighlightRegistry | undefined;

  /** Marks what a query finds in a cell, in place of the marks that the cell had. */
  mark(cell: Element, query: Query): void {
    this.unmark(cell);
    const view = cell.ownerDocument.defaultView;
    const registry = view?.CSS?.highlights;
    const shown = registry && query.length ? searchTextOf([cell]) : '';
    if (!view || !registry || !shown || !query.some((term) => term(shown, 1).length)) return;

    const { text, spots } = trace(cell);
    const ranges: StaticRange[] = [];
    for (const [start, end] of query.flatMap((term) => term(text, MAX_MARKS)).slice(0, MAX_MARKS)) {
      const [first, last] = [spots[start], spots[end - 1]];
      if (!first || !last) continue;
      // A live range would slow down every later change of the DOM.
      ranges.push(
        new StaticRange({
          startContainer: first.node,
          startOffset: first.start,
          endContainer: last.node,
          endOffset: last.end,
        }),
      );
    }
    if (!ranges.length) return;
    const highlight = registry.get(NAME) ?? new view.Highlight();
    if (!registry.has(NAME)) registry.set(NAME, highlight);
    for (const range of ranges) highlight.add(range);
    this.#registry = registry;
    this.#ranges.set(cell, ranges);
  }

  unmark(cell: Element): void {
    const ranges = this.#ranges.get(cell);
    if (!ranges) return;
    this.#ranges.delete(cell);
    const highlight = this.#registry!.get(NAME);
    for (const range of ranges) highlight?.delete(range);
    if (highlight?.size === 0) this.#registry!.delete(NAME);
  }
}

/** The character of a text node that a place in folded text came from. */
interface Spot {
  readonly node: Node;
  readonly start: number;
  end: number;
}

/** An element's search text, without that of images and fields, and where each of its characters stands. */
function trace(element: Element): { text: string; spots: (Spot | undefined)[] } {
  let text = '';
  let isAfterSpace = true;
  const spots: (Spot | undefined)[] = [];
  const append = (folded: string, spot?: Spot): void => {
    const isSpace = !folded.trim();
    if (isSpace && isAfterSpace) return;
    isAfterSpace = isSpace;
    text += isSpace ? ' ' : folded;
    while (spots.length < text.length) spots.push(spot);
  };
  for (const { role, text: data, node } of partsOf(element)) {
    if (role === 'element' || role === 'hidden') continue;
    if (role !== 'text' && role !== 'raised') {
      append(' ');
      continue;
    }
    let start = 0;
    let spot: Spot | undefined;
    for (const character of data.slice(0, Math.max(MAX_TRACED - text.length, 0))) {
      const folded = foldText(character);
      const end = start + character.length;
      // A separate accent folds to nothing, and is marked with its letter.
      if (folded) append(folded, (spot = { node, start, end }));
      else if (spot) spot.end = end;
      start = end;
    }
  }
  return { text: text.trimEnd(), spots };
}
