import { foldText } from '../../shared/fold-text.js';
import { partsOf } from '../model/cell.js';

/** Pages style the matches with `::highlight(hasa-match)`. */
const NAME = 'hasa-match';

/** One table's share of its window's highlight. It changes no DOM, and does nothing in a browser without the API. */
export class Highlights {
  #ranges: StaticRange[] = [];
  #registry: HighlightRegistry | undefined;

  /** Marks each occurrence of the folded words in an element. */
  add(element: Element, words: string[]): void {
    const view = element.ownerDocument.defaultView;
    const registry = (this.#registry = view?.CSS.highlights);
    if (!view || !registry) return;
    const highlight = registry.get(NAME) ?? new view.Highlight();
    if (!registry.has(NAME)) registry.set(NAME, highlight);

    const { text, spots } = trace(element);
    for (const word of words) {
      for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + word.length)) {
        const first = spots[at];
        const last = spots[at + word.length - 1];
        if (!first || !last) continue;
        // A live range would slow down every later change of the DOM.
        const range = new StaticRange({
          startContainer: first.node,
          startOffset: first.start,
          endContainer: last.node,
          endOffset: last.end,
        });
        this.#ranges.push(range);
        highlight.add(range);
      }
    }
  }

  clear(): void {
    const highlight = this.#registry?.get(NAME);
    for (const range of this.#ranges.splice(0)) highlight?.delete(range);
    if (highlight?.size === 0) this.#registry!.delete(NAME);
  }
}

/** The character of a text node that a place in folded text came from. */
interface Spot {
  readonly node: Text;
  readonly start: number;
  end: number;
}

function trace(element: Element): { text: string; spots: (Spot | undefined)[] } {
  let text = '';
  const spots: (Spot | undefined)[] = [];
  for (const node of partsOf(element)) {
    if (typeof node === 'string') {
      spots.length = (text += ' ').length;
      continue;
    }
    let start = 0;
    let spot: Spot | undefined;
    for (const character of node.data) {
      const folded = foldText(character);
      const end = start + character.length;
      // A separate accent folds to nothing, and is marked with its letter.
      if (folded) spot = { node, start, end };
      else if (spot) spot.end = end;
      text += folded;
      while (spots.length < text.length) spots.push(spot);
      start = end;
    }
  }
  return { text, spots };
}
