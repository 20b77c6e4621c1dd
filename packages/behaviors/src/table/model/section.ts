import { assignNodes, continuedItems } from './anchors.js';
import { Block, type Role } from './block.js';
import { type Child, ChildList } from './child-list.js';
import { Grid, type Line, spanningCells } from './grid.js';
import { hasDataCell, Row, type Shape, shapeOfItem, shapeOfRow, UNUSUAL } from './row.js';

/** What the rest of a table says about the rows of a section. */
export interface Surroundings {
  readonly width: number;
  readonly headerRows: ReadonlySet<Element>;
}

export interface GroupingOptions {
  readonly width: number;
  /** Totals and notes that close the table. */
  readonly closing: ReadonlySet<Row>;
  /** Rows that a span joins are blocks of their own. */
  readonly splitsSpans: boolean;
}

/** The rows of one parent: a `tbody`, a list, or a table that script has put rows right into. */
export class Section {
  readonly list: ChildList;
  /** In source order, as are the blocks. */
  rows: Row[] = [];
  blocks: Block[] = [];
  hasRowSpans = false;
  /** What has to be worked out again. */
  stale: 'rows' | 'blocks' | undefined = 'rows';
  readonly #isList: boolean;

  constructor(parent: Element) {
    this.list = new ChildList(parent);
    this.#isList = !parent.matches('table,tbody');
  }

  /** Has a row read again. */
  forget(child: Child): void {
    child.row = undefined;
    this.stale = 'rows';
  }

  forgetAll(): void {
    for (let child = this.list.first; child; child = child.next) this.forget(child);
  }

  /** Reads the rows that are new or were forgotten, and no others. */
  readRows({ width, headerRows }: Surroundings): void {
    const rows: Row[] = [];
    const shapeOf = this.#isList ? shapeOfItem : shapeReader(this.list.parent);
    const grid = new Grid(width, this.list.size);
    /** A row whose spans reach this far has changed. */
    let isUnderChange = false;
    this.hasRowSpans = false;
    for (let child = this.list.first; child; child = child.next) {
      if (!child.isElement) continue;
      const isNew = !child.row;
      if (isNew && (!this.#isRow(child.node as Element) || headerRows.has(child.node as Element))) continue;
      const row = (child.row ??= new Row(child, shapeOf(child.node as Element)));
      rows.push(row);

      const isJoined = grid.reachesDown;
      if (!isJoined && !row.isJoined && !(row.shape.cells && (isNew || row.shape.reachesDown))) continue;
      const line = grid.add(row.element, row.shape.cells ?? spanningCells(row.element));
      if (isJoined !== row.isJoined || (isJoined && isUnderChange) || !isSameLine(line, row.line))
        row.block = undefined;
      isUnderChange = isNew || (isJoined && isUnderChange);
      row.isJoined = isJoined;
      row.line = line;
      this.hasRowSpans ||= grid.reachesDown;
    }
    this.rows = rows;
    this.stale = 'blocks';
  }

  /** Divides the rows into blocks. A block whose rows are as they were stays the same object. */
  group(options: GroupingOptions): void {
    let blocks = blocksOf(this.rows, options);
    if (!this.#isList) {
      const continued = continuedItems(this.list, blocks);
      if (continued.size) blocks = joinItems(blocks, continued);
      assignNodes(this.list, blocks);
    }
    this.blocks = blocks;
    this.stale = undefined;
  }

  #isRow({ localName }: Element): boolean {
    return this.#isList ? !/^(script|style|template)$/.test(localName) : localName === 'tr';
  }
}

/** A few rows are looked at one by one. For many, one query finds those that need a look. */
function shapeReader(parent: Element): (row: Element) => Shape | undefined {
  let count = 0;
  let unusual: Set<Element | null> | undefined;
  return (row) => {
    if (++count > 50) {
      unusual ??= new Set(
        [...parent.querySelectorAll(UNUSUAL)].flatMap((each) => [each, each.parentElement]),
      );
      if (!unusual.has(row) && hasDataCell(row)) return undefined;
    }
    return shapeOfRow(row);
  };
}

function blocksOf(rows: readonly Row[], { width, closing, splitsSpans }: GroupingOptions): Block[] {
  const blocks: Block[] = [];
  let firstRole: Role | undefined;
  const partOf = (row: Row): Role | 'detail' => {
    if (closing.size && closing.has(row)) return 'pinned';
    return row.shape.kind === 'plain' ? 'data' : roleOf(row, width, firstRole && rows[0], firstRole);
  };

  for (let start = 0, end = 1; start < rows.length; start = end++) {
    const role = partOf(rows[start]!) as Role;
    firstRole ??= role;
    let size = 1;
    for (; end < rows.length; end++) {
      const row = rows[end]!;
      if (row.isJoined && !splitsSpans) size += Number(end === start + size);
      else if (row.shape.kind === 'plain' || partOf(row) !== 'detail') break;
      else row.child.isDetail = true;
    }
    blocks.push(blockOf(role, rows, start, end, size));
  }
  return blocks;
}

function blockOf(role: Role, rows: readonly Row[], start: number, end: number, size: number): Block {
  const old = rows[start]!.block;
  let isSame = old?.role === role && old.size === size && old.rows.length === end - start;
  for (let at = start + 1; isSame && at < end; at++)
    isSame = rows[at]!.block === old && old!.rows[at - start] === rows[at];
  if (isSame && old!.rows[0] === rows[start]) return old!;
  const block = new Block(role, rows.slice(start, end), size);
  for (const row of block.rows) row.block = block;
  return block;
}

/** `lead` is the first row of the section, unless this is it. */
function roleOf(
  { shape, element }: Row,
  width: number,
  lead: Row | undefined,
  leadRole: Role | undefined,
): Role | 'detail' {
  const { kind, cells = [] } = shape;
  if (kind === 'pinned') return kind;
  if (kind === 'empty') return 'spacer';
  if (kind === 'detail') return lead ? kind : cells.length ? 'heading' : 'data';
  if (kind === 'headers') {
    if (width < 2 || cells[0]?.cell.scope === 'row') return 'data';
    if (!lead || cells.some(({ columns }) => columns > 1)) return 'heading';
    // The header, repeated.
    return cells.length < width ? 'data' : 'pinned';
  }
  if (kind !== 'wide') return 'data';
  // Where a section starts with such a row, those of the same class are headings too.
  const isLikeLead =
    lead?.shape.kind === 'wide' &&
    lead.shape.cells!.length === 1 &&
    lead.element.className === element.className;
  return !lead || (isLikeLead && leadRole !== 'spacer') ? 'heading' : 'detail';
}

const joinedItems = new WeakMap<Block, { parts: Block[]; whole: Block }>();

function joinItems(blocks: Block[], continued: Set<Block>): Block[] {
  const items: Block[][] = [];
  for (const block of blocks) {
    if (continued.has(block)) items.at(-1)!.push(block);
    else items.push([block]);
  }
  return items.map((parts) => {
    const [first] = parts as [Block];
    const old = joinedItems.get(first);
    if (old && old.parts.length === parts.length && parts.every((part, at) => part === old.parts[at]))
      return old.whole;
    const rows = parts.flatMap((part) => part.rows);
    const last = parts.at(-1)!;
    const whole = new Block('data', rows, rows.length - last.rows.length + last.size);
    if (parts.length > 1) joinedItems.set(first, { parts, whole });
    return parts.length > 1 ? whole : first;
  });
}

function isSameLine(line: Line, old: Line | undefined): boolean {
  return line.length === old?.length && line.every((cell, at) => cell === old[at]);
}
