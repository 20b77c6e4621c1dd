import type { Child } from './child-list.js';
import type { HiddenAs, Row } from './row.js';

/** Only `data` is sorted, searched and counted. A `heading` starts a group. */
export type Role = 'data' | 'heading' | 'pinned' | 'spacer';

/**
 * Rows that stay together: one row, those that a span joins to it, and then their details.
 * A change to any of them makes a new block, so whatever was worked out for a block holds for as long as it is in use.
 */
export class Block {
  readonly role: Role;
  readonly rows: readonly Row[];
  /** How many of the rows come before the details. */
  readonly size: number;
  /** The rows, or the `tbody` that holds nothing else and moves in their place. */
  readonly elements: readonly Child[];
  /** The elements, with the markers and the text that move with them. */
  nodes: readonly Child[];
  /** The page has hidden its first row. */
  readonly isHiddenByPage: boolean;
  heading: Block | undefined;
  /** Rises from one group to the next. Sections and headings start groups. */
  group = 0;
  /** Rises in source order. Each reading of the table counts on, so a block that is gone has a lower one than any other. */
  position = 0;
  /** The folded text of each row, and what read it. */
  searchTexts: { reader: object; texts: readonly string[] } | undefined;
  /** The search that last tested it, and what that found. */
  testedBy: object | undefined;
  matches = true;
  /** The drawing in which it was last among the matches, and last on the page. */
  matchedIn = 0;
  shownIn = 0;
  /** What `hide` last wrote. */
  hiddenAs: HiddenAs | 'not drawn yet' | undefined = 'not drawn yet';

  constructor(role: Role, rows: readonly Row[], size: number, elements = rows.map(({ child }) => child)) {
    this.role = role;
    this.rows = rows;
    this.size = size;
    this.isHiddenByPage = rows[0]!.hidden === 'by the page';
    this.nodes = this.elements = elements;
  }

  /** Whether the last drawing has hidden it. */
  get isHidden(): boolean {
    return this.hiddenAs === 'filtered' || this.hiddenAs === 'paged';
  }

  hide(reason: HiddenAs | undefined): void {
    this.hiddenAs = reason;
    for (const row of this.rows) row.hide(reason);
  }

  /** Has the next `hide` look at the rows, as they have been in another block meanwhile. */
  forgetDrawing(): void {
    this.hiddenAs = 'not drawn yet';
  }
}

/** What has left a list of blocks, and what has entered it. Both lists are in source order, and `after` is current. */
export function difference(
  before: readonly Block[],
  after: readonly Block[],
): { left: Block[]; entered: Block[] } {
  const left: Block[] = [];
  const entered: Block[] = [];
  if (before === after) return { left, entered };
  let at = 0;
  for (const block of after) {
    while (before[at] !== block && at < before.length && before[at]!.position < block.position)
      left.push(before[at++]!);
    if (before[at] === block) at++;
    else entered.push(block);
  }
  return { left: left.concat(before.slice(at)), entered };
}
