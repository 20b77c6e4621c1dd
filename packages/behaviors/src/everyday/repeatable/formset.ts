import type { Patches } from 'hasa';
import { findAll, formOf, nameOf } from '../shared/fields.js';
import { type Naming, renumber } from './indexes.js';
import { ADDED } from './layout.js';

/** The management form of a Django formset, which must count the groups, with no gap in their indexes. */
export class Formset {
  readonly #fields: Map<string, Element>;
  readonly #stem: string;
  readonly #naming: Naming;
  readonly #patches: Patches;

  /** The formset that a template's names belong to, if there is one. */
  static find(host: Element, naming: Naming, patches: Patches): Formset | undefined {
    const [stem] = naming.stems;
    if (!stem?.endsWith('-')) return undefined;
    const selector = `input[name^="${CSS.escape(stem)}"][name$=_FORMS]`;
    const form = formOf(host);
    // The nearest, as a page may have the same formset in several forms.
    for (let around: Element | null = host; around; around = around.parentElement) {
      const fields = findAll(around, selector).filter((field) => !form || formOf(field) === form);
      const byName = new Map(fields.map((field) => [nameOf(field).slice(stem.length), field]));
      if (byName.has('TOTAL_FORMS')) return new Formset(byName, naming, patches);
    }
    return undefined;
  }

  constructor(fields: Map<string, Element>, naming: Naming, patches: Patches) {
    this.#fields = fields;
    this.#naming = naming;
    this.#stem = naming.stems[0]!;
    this.#patches = patches;
  }

  /** What the server wrote in one of the management form's fields. */
  number(name: 'INITIAL_FORMS' | 'MIN_NUM_FORMS' | 'MAX_NUM_FORMS'): number | undefined {
    const text = this.#fields.get(name)?.getAttribute('value');
    return text && /^\d+$/.test(text) ? Number(text) : undefined;
  }

  /** Whether a group stands for a record that exists, and so must keep its index. */
  isSaved(group: Element): boolean {
    if (group.matches(ADDED)) return false;
    return (this.#naming.indexesIn(group)[0] ?? Infinity) < (this.number('INITIAL_FORMS') ?? 0);
  }

  /** Numbers the unsaved groups in order, and counts those that are submitted. The others go after them. */
  count(submitted: readonly Element[], others: readonly Element[]): void {
    const isNew = (group: Element): boolean => !this.isSaved(group);
    const first = this.number('INITIAL_FORMS') ?? 0;
    const counted = submitted.filter(isNew);
    const moves = [...counted, ...others.filter(isNew)]
      .map((group, place) => ({ group, from: this.#naming.indexesIn(group)[0], to: first + place }))
      .filter(({ from, to }) => from !== undefined && from !== to);
    // In two steps, as radios that shared a name for a moment would lose their choice.
    for (const { group, from, to } of moves) renumber(group, this.#stem, from!, `moving${to}`);
    for (const { group, to } of moves) renumber(group, this.#stem, `moving${to}`, to);
    this.#patches.set(this.#fields.get('TOTAL_FORMS')!, 'value', String(first + counted.length));
  }
}
