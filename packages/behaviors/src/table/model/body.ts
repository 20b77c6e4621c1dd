import { assignNodes, continuedItems } from './anchors.js';
import { Block } from './block.js';
import { member } from './cell-parts.js';
import type { Child, ChildList } from './child-list.js';
import { ClosingRows } from './closing.js';
import type { Head } from './head.js';
import { langOf } from './lang.js';
import type { Row } from './row.js';
import { type GroupingOptions, Section } from './section.js';

/** Blocks that have one parent, in source order. */
export interface Siblings {
  readonly list: ChildList;
  readonly blocks: readonly Block[];
}

/** What reading a table gives. It stays the same object until a row changes. */
export interface Layout {
  readonly parts: readonly Siblings[];
  /** The blocks of data, in source order. */
  readonly records: readonly Block[];
  /** A block whose position is not above this is gone. */
  readonly start: number;
  /** Changes when a record has come under another heading. */
  readonly grouping: number;
  readonly hasRowSpans: boolean;
  /** The page has hidden a record. */
  readonly hasHiddenRecords: boolean;
}

export const NO_LAYOUT: Layout = {
  parts: [],
  records: [],
  start: 0,
  grouping: 0,
  hasRowSpans: false,
  hasHiddenRecords: false,
};

export interface ReadOptions {
  readonly splitsSpans: boolean;
  isHost(this: void, row: Element): boolean;
}

/** The rows under a table's header, or the items of a list. */
export class Body {
  /** By their parent. The table itself is one, as it is the parent of each `tbody`. */
  readonly sections = new Map<Node, Section>();
  readonly #element: Element;
  readonly #closingRows = new ClosingRows();
  readonly #wrappers = new WeakMap<Block, Block>();
  #inOrder: Section[] = [];
  #headerRows: ReadonlySet<Element> = new Set();
  #options: GroupingOptions = { width: 0, closing: new Set(), splitsSpans: false };
  #layout = NO_LAYOUT;
  #position = 0;

  constructor(element: Element) {
    this.#element = element;
    this.sections.set(element, new Section(element));
  }

  /** As it was last read. */
  get layout(): Layout {
    return this.#layout;
  }

  /** The child of a section that is a node or holds it. */
  locate(node: Node): { section: Section; child: Child } | undefined {
    for (let at: Node | null = node; at && at !== this.#element; at = member(at, 'parentNode')) {
      const section = this.sections.get(member(at, 'parentNode')!);
      const child = section?.list.find(at);
      if (section) return child && { section, child };
    }
    return undefined;
  }

  /** Takes the order that a section's rows stand in as their source order. */
  restart(section: Section): void {
    const { list } = section;
    list.unmarkAll();
    this.sections.set(list.parent, new Section(list.parent));
    if (list.parent === this.#element) for (const each of this.sections.values()) each.forgetAll();
    this.sections.get(this.#element)!.stale = 'rows';
  }

  read(head: Head, { splitsSpans, isHost }: ReadOptions): Layout {
    const { width } = head;
    const before = this.#options;
    if (width !== before.width || !isSameSet(head.rows, this.#headerRows)) {
      this.#headerRows = new Set(head.rows);
      for (const section of this.sections.values()) section.forgetAll();
    }
    if (this.sections.get(this.#element)!.stale === 'rows') this.#findSections();
    const sections = this.#inOrder;
    const stale = sections.filter((section) => section.stale);
    if (!stale.length && splitsSpans === before.splitsSpans) return this.#layout;

    for (const section of stale) section.readRows({ width, headerRows: this.#headerRows });
    const filled = sections.filter(({ rows }) => rows.length);
    const closing = this.#element.localName === 'table' ? this.#findClosing(filled, isHost) : before.closing;
    const options = (this.#options = { width, closing, splitsSpans });
    const isRegrouped = closing !== before.closing || splitsSpans !== before.splitsSpans;
    if (splitsSpans !== before.splitsSpans) {
      for (const { rows } of filled) for (const row of rows) if (row.line) row.block = undefined;
    }
    for (const section of isRegrouped ? sections : stale) section.group(options);
    return (this.#layout = this.#number(this.#asRecords(filled) ?? filled, filled));
  }

  #findSections(): void {
    const own = this.sections.get(this.#element)!;
    const isBody = ({ node }: Child): boolean => node.nodeName === 'TBODY';
    const parents = this.#element.localName === 'table' ? own.list.all().filter(isBody) : [];
    for (const { node } of parents)
      if (!this.sections.has(node)) this.sections.set(node, new Section(node as Element));
    this.#inOrder = [own, ...parents.map(({ node }) => this.sections.get(node)!)];
  }

  #findClosing(sections: Section[], isHost: ReadOptions['isHost']): ReadonlySet<Row> {
    const rows = sections.length === 1 ? sections[0]!.rows : sections.flatMap((section) => section.rows);
    return this.#closingRows.find(rows, langOf(this.#element), isHost);
  }

  /** Templates often give each record a `tbody` of its own. Then it is these that sort. */
  #asRecords(sections: Section[]): Siblings[] | undefined {
    const { list } = this.sections.get(this.#element)!;
    if (sections.length < 2 || sections[0]!.list === list) return undefined;
    if ([...this.#headerRows].some((row) => row.parentNode === sections[0]!.list.parent)) return undefined;
    const blocks: Block[] = [];
    for (const section of sections) {
      const [record, other] = section.blocks.filter(({ role }) => role !== 'spacer');
      if (!record || other) return undefined;
      let wrapper = this.#wrappers.get(record);
      if (wrapper?.rows.length !== section.rows.length || wrapper.rows.some((row) => row !== row.child.row)) {
        const rows = [...record.rows, ...section.rows.filter((row) => !record.rows.includes(row))];
        wrapper = new Block(record.role, rows, record.size, [list.find(section.list.parent)!]);
        this.#wrappers.set(record, wrapper);
      }
      blocks.push(wrapper);
    }
    if (continuedItems(list, blocks).size) return undefined;
    assignNodes(list, blocks);
    return [{ list, blocks }];
  }

  /** Gives each block its position, its group and its heading. */
  #number(parts: readonly Siblings[], sections: Section[]): Layout {
    const records: Block[] = [];
    let { grouping } = this.#layout;
    let group = 0;
    let hasHiddenRecords = false;
    const previousStart = this.#layout.start;
    const start = this.#position;
    for (const { blocks } of parts) {
      let heading: Block | undefined;
      group++;
      for (const block of blocks) {
        if (block.role === 'heading') {
          heading = block;
          group++;
        } else if (block.role === 'data') {
          if (block.position && block.heading !== heading) {
            block.testedBy = undefined;
            grouping++;
          }
          records.push(block);
          hasHiddenRecords ||= block.isHiddenByPage;
        }
        if (block.position <= previousStart) block.forgetDrawing();
        block.heading = heading;
        block.group = group;
        block.position = ++this.#position;
      }
    }
    return {
      parts: parts.map(({ list, blocks }) => ({ list, blocks })),
      records,
      start,
      grouping,
      hasRowSpans: sections.some((section) => section.hasRowSpans),
      hasHiddenRecords,
    };
  }
}

function isSameSet(items: readonly Element[], set: ReadonlySet<Element>): boolean {
  return items.length === set.size && items.every((item) => set.has(item));
}
