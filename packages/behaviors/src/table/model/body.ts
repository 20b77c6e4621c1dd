import { tidy } from './cell.js';
import { type Cell, isFullWidth, layOut, type Line, type Row } from './grid.js';
import { FILTER_ROW, type Head } from './head.js';

/** Rows that stay together: one row, those that a span joins to it, and then their details. */
export interface Block {
  /** Only `data` is sorted and searched. A `heading` starts a group. */
  readonly role: 'data' | 'heading' | 'pinned' | 'spacer';
  readonly rows: Element[];
  /** How many of the rows come before the details. */
  size: number;
  /** A `tbody` that holds nothing else, and moves in its place. */
  wrapper?: Element;
}

/** The blocks of one parent, in source order. */
export interface Section {
  readonly parent: Element;
  readonly blocks: Block[];
}

export interface Body {
  readonly sections: Section[];
  /** Of all sections. */
  readonly data: Block[];
  /** The cell that covers a column of a row. */
  cellAt(row: Element, index: number): Cell | undefined;
}

/** Divides the rows under a table's header into blocks. `childrenOf` gives elements in source order. */
export function readBody(
  table: HTMLTableElement,
  head: Head,
  childrenOf: (parent: Element) => Element[],
): Body {
  const lines = new Map<Element, Line>();
  // Script can put rows right in the table.
  const parents = [table, ...childrenOf(table).filter(({ localName }) => localName === 'tbody')];
  let sections = parents.map((parent): Section => {
    const isRow = (row: Element): row is Row =>
      row.localName === 'tr' && !head.rows.includes(row as Row) && !row.hasAttribute(FILTER_ROW);
    const rows = childrenOf(parent).filter(isRow);
    const spans = rows.length ? parent.querySelectorAll('[colspan],[rowspan]') : [];
    const spanned = new Set([...spans].map((cell) => cell.parentElement));
    for (const [row, line] of layOut(rows, spanned, head.width)) lines.set(row, line);

    const blocks: Block[] = [];
    rows.forEach((row) => {
      const last = blocks.at(-1);
      const joined = lines.get(row)?.joined;
      const role = joined
        ? 'detail'
        : spanned.has(row) || !isPlain(row)
          ? roleOf(row, blocks, head.width)
          : 'data';
      if (role !== 'detail') blocks.push({ role, rows: [row], size: 1 });
      else if (last!.rows.push(row) === last!.size + 1 && joined) last!.size++;
    });
    return { parent, blocks };
  });
  sections = sections.filter(({ blocks }) => blocks.length);

  // Templates often give each record a `tbody` of its own. Then it is these that sort.
  const recordsIn = ({ blocks }: Section): Block[] => blocks.filter(({ role }) => role !== 'spacer');
  const isRecord = (section: Section): boolean => recordsIn(section).length === 1;
  if (sections.length > 1 && sections.every(isRecord) && sections[0]!.parent !== table) {
    const blocks = sections.map((section): Block => {
      const { parent, blocks: all } = section;
      const record = recordsIn(section)[0]!;
      const spacers = all.filter((block) => block !== record).flatMap(({ rows }) => rows);
      return { ...record, rows: [...record.rows, ...spacers], wrapper: parent };
    });
    if (!head.rows.some((row) => blocks[0]!.wrapper === row.parentNode))
      sections = [{ parent: table, blocks }];
  }

  return {
    sections,
    data: sections.flatMap(({ blocks }) => blocks.filter(({ role }) => role === 'data')),
    cellAt: (row, index) => (lines.has(row) ? lines.get(row)!.cells[index] : nthCell(row, index)),
  };
}

/** A list as a body with no columns. A term's definitions are its details. */
export function readList(list: Element): Body {
  const blocks: Block[] = [];
  for (const item of list.querySelectorAll(':scope>:not(script,style,template)')) {
    const last = blocks.at(-1);
    if (last && item.matches('dd,dt+dt,[data-detail]')) last.rows.push(item);
    else blocks.push({ role: item.matches('[data-pinned]') ? 'pinned' : 'data', rows: [item], size: 1 });
  }
  const data = blocks.filter(({ role }) => role === 'data');
  return { sections: [{ parent: list, blocks }], data, cellAt: () => undefined };
}

/** Whether a row belongs to the one before it: it says so, or its only content is one spanning `td`. */
export function looksLikeDetail(row: Row): boolean {
  const filled = [...row.cells].filter((cell) => cell.colSpan > 1 || !isEmpty(cell));
  return (
    row.hasAttribute('data-detail') ||
    (filled.length === 1 && filled[0]!.matches('td[colspan]:not([colspan="1"])'))
  );
}

/** Tells most data rows at a glance. */
function isPlain(row: Row): boolean {
  return (
    (row.firstElementChild?.localName === 'td' || row.lastElementChild?.localName === 'td') &&
    !row.hasAttribute('data-detail') &&
    !row.hasAttribute('data-pinned')
  );
}

// Far quicker than `row.cells`, which makes a collection for each row.
function nthCell(row: Element, index: number): Cell | undefined {
  for (let cell = row.firstElementChild; cell; cell = cell.nextElementSibling) {
    const name = cell.localName;
    if ((name === 'td' || name === 'th') && !index--) return cell as Cell;
  }
  return undefined;
}

function roleOf(row: Row, before: Block[], width: number): Block['role'] | 'detail' {
  const [first] = before;
  if (row.hasAttribute('data-pinned')) return 'pinned';
  if (first && row.hasAttribute('data-detail')) return 'detail';
  const cells = [...row.cells];
  // An empty row that is hidden or has an id waits for details.
  if (cells.length < 2 && cells.every(isEmpty) && !row.matches('[id],[hidden=""],[hidden=hidden]'))
    return 'spacer';

  if (cells.every(({ localName }) => localName === 'th')) {
    if (width < 2 || cells[0]?.scope === 'row') return 'data';
    if (!first || cells.some(({ colSpan }) => colSpan > 1)) return 'heading';
    // The header, repeated.
    return cells.length < width ? 'data' : 'pinned';
  }
  if (!looksLikeDetail(row)) return 'data';
  // Where a section starts with such a row, those of the same class are headings too.
  const lead = first?.rows[0] as Row | undefined;
  const isHeading =
    !lead || (isFullWidth(lead) && lead.className === row.className && !lead.querySelector('th'));
  return isHeading && first?.role !== 'spacer' ? 'heading' : 'detail';
}

function isEmpty(cell: Cell): boolean {
  return !cell.id && !cell.querySelector(':not(br,hr)') && !tidy(cell.textContent);
}
