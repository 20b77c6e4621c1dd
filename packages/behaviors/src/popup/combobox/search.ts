import { foldText } from '../../shared/fold-text.js';
import { matches, parseQuery } from '../../table/filter/query.js';
import type { Choice } from './source.js';

/** Finds choices by their labels, as `filterable` finds rows. */
export class Search {
  readonly #texts = new Map<Choice, string>();

  constructor(readonly choices: readonly Choice[]) {}

  filter(typed: string, lang: string): readonly Choice[] {
    const query = parseQuery(typed, lang);
    if (!query.length) return this.choices;
    return this.choices.filter((choice) => matches(query, [this.#textOf(choice)]));
  }

  /** The choice that has this text as its whole label. */
  exact(typed: string, among = this.choices): Choice | undefined {
    const text = foldText(typed).trim();
    const found = among.filter((choice) => !choice.isDisabled && this.#textOf(choice) === text);
    return found.find(({ label }) => label === typed.trim()) ?? found[0];
  }

  /** The likeliest of some matches: "India" comes before "Indiana", and that before "British Indian Ocean". */
  best(typed: string, among: readonly Choice[]): Choice | undefined {
    const text = foldText(typed).trim();
    const enabled = among.filter((choice) => !choice.isDisabled);
    const starting = enabled.filter((choice) => this.#textOf(choice).startsWith(text));
    return this.exact(typed, starting) ?? starting[0] ?? enabled[0];
  }

  #textOf(choice: Choice): string {
    let text = this.#texts.get(choice);
    if (text === undefined) this.#texts.set(choice, (text = foldText(choice.label)));
    return text;
  }
}
