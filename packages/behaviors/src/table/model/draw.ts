// The one place that moves and hides rows. Its two marks, `hidden` and `data-source-index`, say by their values that
// they are a table's, and the table's own observer sees them go. So they need no patch, which would cost more than a row.

import { Moves } from './arrange.js';
import type { Block } from './block.js';
import type { Body, Layout, Siblings } from './body.js';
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
  /** Hidden blocks that stay hidden for another reason, which is yet to be written. */
  #newReasons: { block: Block; reason: HiddenAs }[] = [];

  get isPending(): boolean {
    return !!this.#pending || this.#newReasons.length > 0;
  }

  draw(view: View, body: Body): void {
    this.#hide(view);
    this.#writeReasons(Infinity);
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
      movesFor(marked(list), blocks, standing && indexesOfNew(blocks, standing, view.layout)).make();
      this.#standing.set(list, blocks);
    }
    this.#arranged = view;
  }

  /** Writes only what shows. `proceed` does the rest. */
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

  /** Brings about so many of the hidden rows up to date. */
  proceed(body: Body, limit: number): void {
    this.#writeReasons(limit);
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

  #writeReasons(limit: number): void {
    for (const { block, reason } of this.#newReasons.splice(-limit)) block.hide(reason);
  }

  #hide(view: View): void {
    this.#newReasons = [];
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
    for (const { blocks } of layout.parts) {
      for (const block of blocks) {
        let reason: HiddenAs | undefined;
        if (block.role === 'data') {
          reason = reasonFor(block);
          const standing = records[next++]!;
          if (isPaged && standing.matchedIn === drawing) isOnPage = standing.shownIn === drawing;
        } else if (block.role === 'heading') {
          reason = hasRecords(block, layout.records[next]) || isPaged ? reasonFor(block) : undefined;
        } else if (block.role === 'spacer' && isFiltered) {
          reason = 'filtered';
        } else if (!isOnPage && block.position < lastPosition) {
          reason = 'paged';
        }
        if (reason === block.hiddenAs) continue;
        if (reason && block.isHidden) this.#newReasons.push({ block, reason });
        else block.hide(reason);
      }
    }
  }
}

function hasRecords(heading: Block, nextRecord: Block | undefined): boolean {
  return nextRecord?.heading === heading;
}

function isShown(block: Block): boolean {
  return !block.isHidden && block.rows.some(({ hidden }) => !hidden);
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

/** The moves that put blocks in their order. If `entered` is given, only the blocks at those indexes are out of place. */
function movesFor(list: ChildList, blocks: readonly Block[], entered: readonly number[] | undefined): Moves {
  if (!entered) return new Moves(list, nodesOf(blocks));
  // Each new block goes between its two neighbors, and no other has to be looked at.
  const near = new Set(entered.flatMap((at) => blocks.slice(Math.max(at - 1, 0), at + 2)));
  const staying = new Set(near);
  for (const at of entered) staying.delete(blocks[at]!);
  return new Moves(list, nodesOf([...near]), new Set(nodesOf([...staying])));
}

/** Where blocks have come among those that stood. Gives nothing if those are in another order now. */
function indexesOfNew(
  blocks: readonly Block[],
  standing: readonly Block[],
  { start }: Layout,
): number[] | undefined {
  const indexes: number[] = [];
  let old = 0;
  for (let at = 0; at <= blocks.length; at++) {
    while (old < standing.length && standing[old] !== blocks[at] && standing[old]!.position <= start) old++;
    if (standing[old] === blocks[at]) old++;
    else if (at === blocks.length || indexes.push(at) > blocks.length / 2) return undefined;
  }
  return indexes;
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
