import { countClosingRows } from '../values/closing-rows.js';
import { factsOf, type RowFacts } from '../values/row-facts.js';
import { isBeforeMarker } from './anchors.js';
import type { Row } from './row.js';

/** Finds the totals and notes that close a table. It judges again only when a row that it looked at has changed. */
export class ClosingRows {
  readonly #facts = new WeakMap<Row, RowFacts>();
  /** The rows that the last judgment rests on, by their distance from the end. */
  #consulted = new Map<number, Row>();
  #lang = '';
  #guess = 0;
  #found: ReadonlySet<Row> = new Set();

  /** Gives the same set for as long as it has the same rows. `isHost` says that a row is marked as data. */
  find(rows: readonly Row[], lang: string, isHost: (row: Element) => boolean): ReadonlySet<Row> {
    let count = rows.length;
    while (rows[count - 1]?.shape.kind === 'pinned') count--;
    const first = rows[0];
    const isSame = [...this.#consulted].every(
      ([distance, row]) => row === (distance ? rows[count - distance] : first),
    );
    if (!isSame || !this.#consulted.size || lang !== this.#lang) this.#judge(rows, count, lang);

    const guessed = rows.slice(Math.max(count - this.#guess, 1), count);
    const overruled = guessed.findLastIndex(
      ({ shape: { kind }, element, child, isJoined }, at) =>
        kind === 'never pinned' ||
        kind === 'detail' ||
        (kind === 'wide' && (child.isDetail || isBeforeMarker(child))) ||
        isHost(element) ||
        (isJoined && !at),
    );
    const closing = guessed.slice(overruled + 1);
    if (closing.length !== this.#found.size || closing.some((row) => !this.#found.has(row)))
      this.#found = new Set(closing);
    return this.#found;
  }

  #judge(rows: readonly Row[], count: number, lang: string): void {
    const consulted = (this.#consulted = new Map<number, Row>());
    this.#lang = lang;
    const rowAt = (index: number): RowFacts => {
      const row = rows[index]!;
      consulted.set(count - index, row);
      if (!index) consulted.set(0, row);
      if (!this.#facts.has(row) || row.isJoined) this.#facts.set(row, factsOf(row.cells));
      return this.#facts.get(row)!;
    };
    this.#guess = countClosingRows(count, rowAt, lang);
  }
}
