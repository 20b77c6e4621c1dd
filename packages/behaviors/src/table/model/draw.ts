// The one place that moves and hides rows. Its two marks, `hidden` and `data-source-index`, say by their values that
// they are a table's, and the table's own observer sees them go. So they need no patch, which would cost more than a row.

import { Moves } from './arrange.js';
import type { Block } from './block.js';
import type { Body, Siblings } from './body.js';
import type { Child, ChildList } from './child-list.js';
import type { HiddenAs } from './row.js';
import { NO_VIEW, type View } from './view.js';

/** Makes a table's rows show a view. */
export class Drawing {
  #count = 0;
  /** The view whose order the rows stand in. */
  #arranged = NO_VIEW;
  /** The blocks of each sorted parent, as they were last put. */
  #standing = new Map<ChildList, readonly Block[]>();
  /** The view whose rows on other pages are yet to move, and the moves once they are worked out. */
  #pending: { view: View; moves?: Moves[] } | undefined;

  get isPending(): boolean {
    return !!this.#pending;
  }

  draw(view: View, body: Body): void {
    this.#hide(view);
    const isArranged = !this.#pending && this.#isArranged(view);
    if (this.#pending) this.#standing.clear();
    this.#pending = undefined;
    if (isArranged) return;
    restoreOthers(view, body);
    const before = this.#standing;
    this.#standing = new Map();
    for (const { list, blocks } of view.sorted ? inOrder(view) : []) {
      // Markers may have changed where no block has.
      const standing = list.isSorted && !list.hadAnchors ? before.get(list) : undefined;
      movesFor(marked(list), blocks, standing).make();
      this.#standing.set(list, blocks);
    }
    this.#arranged = view;
  }

  /** Moves only the rows that show. `proceed` moves the others. */
  drawPageFirst(view: View, body: Body): void {
    if (view.page.length === view.matching.length && view.page.length * 2 > view.listed.length)
      return this.draw(view, body);
    this.#hide(view);
    if (!this.#pending && this.#isArranged(view)) return;
    for (const { list, blocks } of inOrder(view)) {
      if (view.sorted || list.isSorted) new Moves(marked(list), nodesOf(blocks.filter(isShown))).make();
    }
    this.#pending = { view };
  }

  /** Moves about so many of the rows that are yet to move. */
  proceed(body: Body, limit: number): void {
    const pending = this.#pending;
    if (!pending) return;
    const { view } = pending;
    pending.moves ??= inOrder(view)
      .filter(({ list }) => list.isSorted)
      .map(({ list, blocks }) => new Moves(list, nodesOf(blocks), new Set(nodesOf(blocks.filter(isShown)))));
    for (const moves of pending.moves) moves.make(limit);
    if (pending.moves.some((moves) => !moves.isDone)) return;
    restoreOthers(view, body);
    this.#pending = undefined;
    this.#arranged = view;
    this.#standing = new Map(view.sorted && inOrder(view).map(({ list, blocks }) => [list, blocks]));
  }

  #isArranged({ layout, sorted }: View): boolean {
    return layout === this.#arranged.layout && sorted === this.#arranged.sorted;
  }

  #hide(view: View): void {
    const { layout, matching, page, isFiltered } = view;
    const drawing = ++this.#count;
    for (const block of matching) {
      block.matchedIn = drawing;
      if (block.heading) block.heading.matchedIn = drawing;
    }
    for (const block of page) {
      block.shownIn = drawing;
      if (block.heading) block.heading.shownIn = drawing;
    }
    const isPaged = page.length < matching.length;
    const reasonFor = ({ matchedIn, shownIn }: Block): HiddenAs | undefined =>
      shownIn === drawing
        ? undefined
        : matchedIn === drawing
          ? 'paged'
          : isFiltered
            ? 'filtered'
            : isPaged
              ? 'paged'
              : undefined;

    // A pinned row between records is on the page of the one before it. Those at either end are on every page.
    const lastPosition = layout.records.at(-1)?.position ?? 0;
    const records = view.sorted ?? layout.records;
    let next = 0;
    let isOnPage = true;
    let wasFound = false;
    for (const { blocks } of layout.parts) {
      for (const block of blocks) {
        let reason: HiddenAs | undefined;
        if (block.role === 'data') {
          reason = reasonFor(block);
          const standing = records[next++]!;
          wasFound ||= standing.matchedIn === drawing;
          if (standing.matchedIn === drawing) isOnPage = standing.shownIn === drawing;
        } else if (block.role === 'heading') {
          reason = hasRecords(block, layout.records[next]) || isPaged ? reasonFor(block) : undefined;
        } else if (block.role === 'spacer' && isFiltered) {
          reason = 'filtered';
        } else if (wasFound && !isOnPage && block.position < lastPosition) {
          reason = 'paged';
        }
        block.hide(reason);
      }
    }
  }
}

function hasRecords(heading: Block, nextRecord: Block | undefined): boolean {
  return nextRecord?.heading === heading;
}

function isShown({ rows }: Block): boolean {
  return rows.some(({ hidden }) => !hidden);
}

/** The blocks of each parent as they are to stand. Records take each other's places, and the rest keep theirs. */
function inOrder({ layout, sorted }: View): readonly Siblings[] {
  if (!sorted) return layout.parts;
  if (layout.parts[0]?.blocks.length === sorted.length && layout.parts.length === 1)
    return [{ list: layout.parts[0].list, blocks: sorted }];
  let next = 0;
  return layout.parts.map(({ list, blocks }) => ({
    list,
    blocks: blocks.map((block) => (block.role === 'data' ? sorted[next++]! : block)),
  }));
}

/** Leaves out the blocks at either end that stand as they did, but for one on each side that the others go between. */
function movesFor(list: ChildList, blocks: readonly Block[], standing: readonly Block[] = []): Moves {
  const limit = Math.min(blocks.length, standing.length);
  let head = 0;
  let tail = 0;
  while (head < limit && blocks[head] === standing[head]) head++;
  while (head + tail < limit && blocks[blocks.length - 1 - tail] === standing[standing.length - 1 - tail])
    tail++;
  const first = blocks.slice(Math.max(head - 1, 0), head);
  const last = blocks.slice(blocks.length - tail, blocks.length - tail + 1);
  const stretch = blocks.slice(head - first.length, blocks.length - tail + last.length);
  return new Moves(list, nodesOf(stretch), head || tail ? new Set(nodesOf([...first, ...last])) : undefined);
}

function nodesOf(blocks: readonly Block[]): Child[] {
  const children: Child[] = [];
  for (const { nodes } of blocks) {
    for (let at = 0; at < nodes.length; at++) {
      nodes[at]!.opensItem = !at;
      children.push(nodes[at]!);
    }
  }
  return children;
}

function marked(list: ChildList): ChildList {
  if (!list.isSorted) list.markAll();
  return list;
}

/** Puts the children of each parent that the view does not sort back in source order. */
function restoreOthers({ layout, sorted }: View, body: Body): void {
  const inUse = new Set(sorted ? layout.parts.map(({ list }) => list) : []);
  for (const { list } of body.sections.values()) {
    if (!list.isSorted || inUse.has(list)) continue;
    const children = list.all();
    // Rows move past the text between them, so they are the ones that go back.
    new Moves(
      list,
      children,
      new Set(children.filter((child) => !child.isElement && !list.hadAnchors)),
    ).make();
    list.unmarkAll();
  }
}
