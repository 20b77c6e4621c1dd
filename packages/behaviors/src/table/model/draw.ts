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
  /** The view whose rows on other pages are yet to move, and the moves once they are worked out. */
  #pending: { view: View; moves?: Moves[] } | undefined;

  get isPending(): boolean {
    return !!this.#pending;
  }

  draw(view: View, body: Body): void {
    this.#hide(view);
    const isArranged = !this.#pending && this.#isArranged(view);
    this.#pending = undefined;
    if (isArranged) return;
    restoreOthers(view, body);
    for (const { list, blocks } of inOrder(view))
      if (view.sorted) new Moves(marked(list), nodesOf(blocks)).make();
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
        if (block.rows.length === 1) block.rows[0]!.hide(reason);
        else for (const row of block.rows) row.hide(reason);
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
