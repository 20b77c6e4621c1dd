import type { Patches } from 'hasa';

const MAX_SPAN = 1000;

/** What stands in some columns: a cell, a `col`, or a `colgroup` with none in it. */
interface Placed {
  readonly element: Element;
  readonly attribute: 'colspan' | 'span';
  readonly start: number;
  readonly span: number;
}

/** Hides the cells of some columns, and narrows those that span into others. */
export class ColumnHider {
  readonly #patches: Patches;
  /** How many columns each patched element has left. */
  #spans = new WeakMap<Element, number>();
  #hasPatches = false;

  constructor(patches: Patches) {
    this.#patches = patches;
  }

  /** With `rows: 'shown'` it leaves out hidden rows, so a table of many pages costs the work of one. */
  hide(table: HTMLTableElement, columns: readonly number[], rows: 'shown' | 'all'): void {
    if (!columns.length) {
      if (this.#hasPatches) this.#patches.undo();
      this.#hasPatches = false;
      this.#spans = new WeakMap();
      return;
    }
    this.#hasPatches = true;
    for (const { element, attribute, start, span } of [...this.#cols(table), ...this.#cells(table, rows)]) {
      const left = span - columns.filter((column) => column >= start && column < start + span).length;
      const before = this.#spans.get(element);
      if (left === span ? before === undefined : left === before) continue;
      if (before !== undefined) this.#patches.undo(element);
      if (left === span) this.#spans.delete(element);
      else this.#spans.set(element, left);
      if (!left) this.#patches.set(element, 'hidden', 'column');
      else if (left < span) this.#patches.set(element, attribute, String(left));
    }
  }

  *#cols(table: Element): Iterable<Placed> {
    let start = 0;
    for (const group of table.querySelectorAll(':scope > colgroup')) {
      for (const element of group.firstElementChild ? group.children : [group]) {
        const span = this.#authoredSpan(element, 'span');
        yield { element, attribute: 'span', start, span };
        start += span;
      }
    }
  }

  /** Lays out the cells as they now stand, since `sortable-split-spans` changes which rows they reach. */
  *#cells(table: Element, rows: 'shown' | 'all'): Iterable<Placed> {
    // The row of filters follows the headers by itself.
    const row = `tr:not([data-filter-row]${rows === 'shown' ? ', [hidden]' : ''})`;
    let section: Element | null = null;
    /** For each column, how many more rows a cell from above covers. */
    let covered: number[] = [];
    for (const each of table.querySelectorAll<HTMLTableRowElement>(`:scope > ${row}, :scope > * > ${row}`)) {
      covered = each.parentElement === section ? covered.map((count) => count - 1) : [];
      section = each.parentElement;
      let start = 0;
      for (const element of each.cells) {
        while (covered[start]! > 0) start++;
        const span = this.#authoredSpan(element, 'colspan');
        yield { element, attribute: 'colspan', start, span };
        if (element.rowSpan !== 1)
          for (let at = 0; at < span; at++) covered[start + at] = element.rowSpan || Infinity;
        start += span;
      }
    }
  }

  #authoredSpan(element: Element, attribute: string): number {
    const text = element.hasAttribute(attribute) ? this.#patches.authored(element, attribute) : null;
    return Math.min(Math.max(parseInt(text ?? '') || 1, 1), MAX_SPAN);
  }
}
