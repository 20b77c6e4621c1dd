import type { Block } from '../model/block.js';
import { Highlights } from './highlights.js';
import type { Matcher } from './matcher.js';

/** Browsers slow down with the number of ranges, and nobody reads further before typing more. */
const MAX_MARKED_ROWS = 500;

/** Keeps the matches highlighted in the first rows that show. A row is marked once for each search. */
export class Marks {
  readonly #highlights = new Highlights();
  readonly #cells = new Map<Block, Element[]>();
  #matcher: Matcher | undefined;

  draw(matcher: Matcher | undefined, records: readonly Block[]): void {
    const wanted = new Set<Block>();
    for (const block of matcher ? records.slice(0, MAX_MARKED_ROWS) : []) {
      if (block.testedBy !== matcher) continue;
      wanted.add(block);
      if (block.heading) wanted.add(block.heading);
    }
    for (const [block, cells] of this.#cells) {
      if (matcher === this.#matcher && wanted.has(block)) continue;
      for (const cell of cells) this.#highlights.unmark(cell);
      this.#cells.delete(block);
    }
    this.#matcher = matcher;
    for (const block of wanted)
      if (!this.#cells.has(block)) this.#cells.set(block, matcher!.mark(block, this.#highlights));
  }
}
