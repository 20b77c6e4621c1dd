// The one place that decides what is stale.

import type { Body } from './body.js';
import { member } from './cell-parts.js';
import { READ_ATTRIBUTES } from './cell.js';
import { type Child, SOURCE_INDEX } from './child-list.js';
import type { Head } from './head.js';
import { isElement, isGenerated, PATCHED } from './nodes.js';
import { replay } from './replay.js';
import type { Section } from './section.js';

const DATA_ATTRIBUTES = 'sort-type column column-filter filter filter-query detail pinned total'.split(' ');

export const OBSERVED: MutationObserverInit = {
  subtree: true,
  childList: true,
  characterData: true,
  attributeFilter: [
    ...READ_ATTRIBUTES,
    ...DATA_ATTRIBUTES.map((name) => `data-${name}`),
    ...'colspan rowspan aria-sort aria-label popover lang'.split(' '),
    SOURCE_INDEX,
    PATCHED,
  ],
};

/** What a table knows, and what its user is doing. */
export interface Known {
  readonly element: Element;
  readonly head: Head;
  readonly body: Body;
  /** A field that someone is typing in. Its row is not read until they are done. */
  readonly typingIn: Element | undefined;
  /** What was last clicked. */
  readonly clicked: Node | undefined;
}

/** Has the body forget the rows that the records touch. Returns whether the header has to be read again. */
export function applyRecords(known: Known, records: readonly MutationRecord[]): boolean {
  const { element, head, body } = known;
  const insertions = new Map<Section, MutationRecord[]>();
  const unmarked = new Map<Section, Child[]>();
  const edited = new Set<Node>();
  let isHeadStale = false;

  for (const record of records) {
    const { target, attributeName } = record;
    const section = record.type === 'childList' && body.sections.get(target);
    if (section) {
      addTo(insertions, section, record);
      isHeadStale ||= target === element || head.isInBody;
    } else if (target !== element && mayMatter(record)) {
      const found = body.locate(target);
      const isInRow = found && found.child.node.nodeName !== 'TBODY' && !isGenerated(found.child.node);
      if (attributeName === SOURCE_INDEX) {
        if (found?.child.node === target) addTo(unmarked, found.section, found.child);
      } else if (isInRow && found.child.row) {
        edited.add(found.child.node);
      } else if (isInRow && !/^(TFOOT|CAPTION|COLGROUP)$/.test(found.child.node.nodeName)) {
        isHeadStale = true;
      }
    }
  }

  const isActive = (row: Node): boolean => row.contains(known.clicked ?? null);
  for (const [section, own] of insertions) applyInsertions(body, section, own, isActive);
  for (const [section, children] of unmarked) applyLostMarks(body, section, children);
  for (const row of edited) {
    const found = body.locate(row);
    const isHeld = known.typingIn && row.contains(known.typingIn) && !(row as Element).hasAttribute('hidden');
    if (found && !isHeld) found.section.forget(found.child);
  }
  // With no header yet, any row may make the first one look like one.
  return isHeadStale || (edited.size > 0 && head.isInBody && !head.columns.length);
}

function mayMatter({ target, attributeName }: MutationRecord): boolean {
  if (!attributeName || !isElement(target)) return true;
  const matches = (selector: string): boolean => member(target, 'matches').call(target, selector);
  // The copy of a split span is never read.
  if (isGenerated(target) && matches('td, th')) return false;
  // Frameworks copy each keystroke to the `value` attribute.
  if (attributeName === 'value') return !matches(':focus');
  return attributeName !== PATCHED || matches('[colspan],[rowspan],[aria-sort],[data-sort-header]');
}

function applyInsertions(
  body: Body,
  section: Section,
  records: MutationRecord[],
  isActive: (row: Node) => boolean,
): void {
  const { list } = section;
  const { added, removed } = replay(list, records, isActive);
  const isLoaded = list.parent.ownerDocument.readyState !== 'loading';
  section.stale = 'rows';
  for (const child of added) {
    // Details that are opened come under a row that was there.
    if (child.isElement && isLoaded) child.isDetail ||= isUnderOldRow(child);
    // It may have been edited while it was elsewhere.
    section.forget(child);
    body.sections.get(child.node)?.forgetAll();
    if (list.isSorted && child.isElement && child.sourceIndex === undefined) list.mark(child);
  }
  for (const child of removed) {
    const inner = body.sections.get(child.node);
    body.sections.delete(child.node);
    inner?.list.unmarkAll();
    for (const { node, isElement: hasAttributes } of [child, ...(inner?.list.all() ?? [])]) {
      if (hasAttributes) showAgain(node as Element);
    }
  }
}

function applyLostMarks(body: Body, section: Section, children: Child[]): void {
  const { list } = section;
  if (!list.isSorted || body.sections.get(list.parent) !== section) return;
  const lost = new Set(children.filter((child) => list.find(child.node) === child));
  const kept = list.all().filter(({ row, node }) => row ?? body.sections.has(node));
  // A morph has put the server's order in the DOM, whether it moved the rows or rewrote them.
  if (lost.size * 2 > kept.length) body.restart(section);
  else for (const child of lost) list.mark(child);
}

function isUnderOldRow({ previous }: Child): boolean {
  let above = previous;
  while (above && !above.isElement) above = above.previous;
  return above?.row?.block?.role === 'data';
}

function showAgain(row: Element): void {
  if (/^(filtered|paged)$/.test(row.getAttribute('hidden') ?? '')) row.removeAttribute('hidden');
}

function addTo<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  if (!lists.get(key)?.push(item)) lists.set(key, [item]);
}
