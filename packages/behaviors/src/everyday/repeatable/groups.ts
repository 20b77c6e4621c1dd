import type { KeepPosition, Patches } from 'hasa';
import { matches } from '../../shared/matches.js';
import { Formset } from './formset.js';
import { ADDED, childrenOf, createGroup, type Layout } from './layout.js';
import { destroyFields, drawRemoved, isMarkedByServer, recordIds, REMOVED, undoRemoved } from './removal.js';

/** Rails takes any number, so these stay clear of the records that a refresh may bring. */
const FIRST_RAILS_INDEX = 1000;

/** The groups of a repeatable: the server's, less those that the user removed, and then those that the user added. */
export class Groups {
  readonly #host: Element;
  readonly #patches: Patches;
  #layout: Layout;
  #formset: Formset | undefined;
  #added: Element[];
  /** Where the added ones are kept. */
  #reference: Element | undefined;
  readonly #removed = new Set<Element>();
  /** The record of each of the server's groups. It is empty for an unsaved one. */
  #ids = new Map<Element, string>();
  /** The server's groups that have been asked whether they came removed. */
  #known = new WeakSet<Element>();
  /** What the last submit sent: the added groups, and the server's records. */
  #submitted: { added: readonly Element[]; records: string } | undefined;
  /** Never goes down, so an index is not used twice. */
  #nextIndex = 0;

  constructor(host: Element, patches: Patches, layout: Layout) {
    this.#host = host;
    this.#patches = patches;
    this.#layout = layout;
    // They came with a copy of the page.
    this.#added = childrenOf(layout.list).filter((child) => matches(child, ADDED));
  }

  /** Those that show. */
  get all(): Element[] {
    return [...this.#layout.serverGroups.filter((group) => !this.#removed.has(group)), ...this.#added];
  }

  get formset(): Formset | undefined {
    return this.#formset;
  }

  /** Takes up the page as it is now. `hasRemoveButton` says whether the user could have removed a group. */
  follow(layout: Layout, hasRemoveButton: (group: Element) => boolean): void {
    const { naming, serverGroups } = (this.#layout = layout);
    const patches = this.#patches;
    this.#formset = Formset.find(this.#host, naming, patches);
    this.#followRecords(recordIds(this.#host, serverGroups, naming));
    if (this.#submitted && this.#submitted.records !== this.#records()) this.#takeAnswer();
    for (const group of serverGroups) {
      if (this.#known.has(group)) continue;
      this.#known.add(group);
      const isMarked = hasRemoveButton(group) && isMarkedByServer(group, naming, patches);
      if (patches.recall(group, REMOVED) || isMarked) this.#removed.add(group);
    }
    this.#draw();
  }

  add(): Element {
    const { naming } = this.#layout;
    const used = [this.#host, ...this.#added].flatMap((each) => naming.indexesIn(each));
    const first = naming.isRails ? FIRST_RAILS_INDEX : (this.#formset?.number('INITIAL_FORMS') ?? 0);
    const index = used.reduce((next, each) => Math.max(next, each + 1), Math.max(first, this.#nextIndex));
    this.#nextIndex = index + 1;
    const group = createGroup(this.#layout, index);
    this.#added.push(group);
    this.#keep(group);
    this.#draw();
    return group;
  }

  /** A saved record that is only left out of the form would stay, though the user saw it go. */
  canRemove(group: Element): boolean {
    const { naming } = this.#layout;
    if (this.#added.includes(group) || destroyFields(group, naming).length) return true;
    return !this.#formset?.isSaved(group) && !(naming.isRails && this.#ids.get(group));
  }

  remove(group: Element): void {
    if (this.#added.includes(group)) this.#discard([group]);
    else this.#removed.add(group);
    this.#draw();
  }

  noteSubmit(): void {
    this.#submitted = { added: [...this.#added], records: this.#records() };
  }

  /** Puts back what is no patch: a ticked box, and the order of the indexes. */
  undo(): void {
    for (const group of this.#removed) this.#restore(group);
    this.#formset?.count(this.#layout.serverGroups, []);
  }

  /** The server has rendered what was submitted, so its groups replace the user's, and its marks count. */
  #takeAnswer(): void {
    this.#discard(this.#submitted!.added);
    for (const group of this.#removed) this.#restore(group);
    this.#known = new WeakSet();
    this.#submitted = undefined;
  }

  /** A morph can give an element another record's fields. The removal must stay with the record. */
  #followRecords(ids: Map<Element, string>): void {
    const changed = [...this.#removed].filter((group) => ids.get(group) !== this.#ids.get(group));
    const removedIds = changed.map((group) => this.#ids.get(group));
    for (const group of changed) this.#restore(group);
    for (const [group, id] of ids) if (id && removedIds.includes(id)) this.#removed.add(group);
    this.#ids = ids;
  }

  /** Changes when the server adds, saves or deletes a record. */
  #records(): string {
    return JSON.stringify([this.#formset?.number('INITIAL_FORMS'), ...this.#ids.values()]);
  }

  #draw(): void {
    const { naming, serverGroups } = this.#layout;
    if (this.#place().reference !== this.#reference) for (const group of this.#added) this.#keep(group);
    for (const group of this.#removed) drawRemoved(group, naming, this.#patches);
    const isLeftOut = (group: Element): boolean =>
      this.#removed.has(group) && !destroyFields(group, naming).length;
    const submitted = [...serverGroups.filter((group) => !isLeftOut(group)), ...this.#added];
    this.#formset?.count(submitted, serverGroups.filter(isLeftOut));
  }

  #keep(group: Element): void {
    const { position, reference } = this.#place();
    this.#reference = reference;
    this.#patches.keep(group, position, reference, { staysInCopies: true });
  }

  /** New groups go after the server's, and else where the template is. */
  #place(): { position: KeepPosition; reference: Element } {
    const { template, list, serverGroups } = this.#layout;
    const last = serverGroups.at(-1);
    const isBeforeTemplate =
      template.parentElement === list &&
      (!last || !!(last.compareDocumentPosition(template) & Node.DOCUMENT_POSITION_FOLLOWING));
    if (isBeforeTemplate) return { position: 'before', reference: template };
    return last ? { position: 'after', reference: last } : { position: 'last', reference: list };
  }

  #discard(groups: readonly Element[]): void {
    this.#added = this.#added.filter((group) => !groups.includes(group));
    for (const group of groups) this.#patches.undo(group);
  }

  #restore(group: Element): void {
    this.#removed.delete(group);
    undoRemoved(group, this.#layout.naming, this.#patches);
  }
}
