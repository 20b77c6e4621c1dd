import { DEV } from '#development';
import {
  BARE_NUMBER,
  type ColumnFormat,
  customFormat,
  isPlaceholder,
  kindFormat,
  plainValue,
  textFormat,
} from './column-format.js';
import { type ColumnParser, KINDS } from './column-types.js';
import type { Context, Kind, Value, Verdict } from './kind.js';
import { number } from './number.js';
import { Votes } from './votes.js';

export type { ColumnFormat } from './column-format.js';
export type { CellKey } from './kind.js';

/** No kind has more different values without a digit than this: the names of months, `yesterday` and the like. */
const MAX_WORDS = 60;

/** Sets a machine's value apart from the same text in a cell. No cell's value starts with it. */
const MACHINE = '\n';

/**
 * Decides how a column is read, as its values come and go. The format depends only on the values that it has now,
 * and each change costs the work of one value.
 */
export class ColumnReader {
  readonly #context: Context;
  readonly #votes: Map<Kind, Votes>;
  /** How many cells have each value, blanks aside. A repeated "pending" votes once. */
  readonly #cells = new Map<string, number>();
  /** Values that are yet to vote. In most columns the type is clear without them. */
  readonly #waiting = new Set<string>();
  /** How many of the different values are bare numbers, have no digit, and have voted for no kind. */
  #bare = 0;
  #words = 0;
  #unread = 0;
  #format: ColumnFormat;
  #signature = '';
  #isStale: boolean;

  /** `type` is what the header names, if anything. */
  constructor(lang: string, type?: string | ColumnParser) {
    const kinds = KINDS.filter((kind) => !type || kind.type === type);
    this.#context = { lang, named: !!type };
    this.#votes = new Map(kinds.map((kind) => [kind, new Votes()]));
    this.#format = typeof type === 'function' ? customFormat(type, lang) : textFormat(lang);
    this.#isStale = kinds.length > 0;
  }

  add(value: Value): void {
    this.#count(value, 1);
  }

  remove(value: Value): void {
    this.#count(value, -1);
  }

  /** The same object for as long as the keys that it has given stay right. */
  get format(): ColumnFormat {
    if (!this.#isStale) return this.#format;
    this.#isStale = false;
    const [kind, verdict] = this.#decide() ?? [];
    const signature = kind ? JSON.stringify([KINDS.indexOf(kind), verdict!.settings]) : '';
    if (signature !== this.#signature) {
      this.#signature = signature;
      this.#format = kind
        ? kindFormat(kind, verdict!.settings, this.#context)
        : textFormat(this.#context.lang);
    }
    if (DEV) this.#format.doubt = verdict?.doubt;
    return this.#format;
  }

  #count({ text, main = text, machine }: Value, change: 1 | -1): void {
    if (!this.#votes.size) return;
    const isBare = BARE_NUMBER.test(main);
    if (!isBare && isPlaceholder(main)) return;
    const id = machine ? MACHINE + main : main;
    const before = this.#cells.get(id) ?? 0;
    if (before + change) this.#cells.set(id, before + change);
    else this.#cells.delete(id);
    if (before && before + change) return;

    this.#isStale = true;
    if (isBare) this.#bare += change;
    else if (!/\p{N}/u.test(main)) this.#words += change;
    if (change > 0) this.#waiting.add(id);
    else if (!this.#waiting.delete(id)) this.#survey(id, -1);
  }

  #survey(id: string, weight: 1 | -1): void {
    const value = id[0] === MACHINE ? plainValue(id.slice(1), { machine: true }) : plainValue(id);
    let isRead = false;
    for (const [kind, votes] of this.#votes) {
      const vote = (topic: string, choice?: string): void => {
        isRead = true;
        votes.cast(topic, choice, weight);
      };
      if (kind.survey(value, vote, this.#context)) break;
    }
    if (!isRead) this.#unread += weight;
  }

  /**
   * The kind that fits the most values. Unless the header names it, that must be more than half of them. A word with
   * no digit, such as the `Retired` among race times, counts half against a kind whose order text would spoil.
   */
  #decide(): [Kind, Verdict<unknown>] | undefined {
    const context = this.#context;
    const total = this.#cells.size;
    if (!context.named && total && this.#bare === total)
      return [number, number.settle(new Votes(), 0, context)];

    const isWordy = this.#words > MAX_WORDS && this.#words * 3 >= total * 2;
    const isText = (): boolean => !context.named && (isWordy || this.#unread * 3 >= total * 2);
    for (const id of this.#waiting) {
      if (isText()) break;
      this.#waiting.delete(id);
      this.#survey(id, 1);
    }
    if (isText()) return undefined;

    let best: [Kind, Verdict<unknown>] | undefined;
    for (const [kind, votes] of this.#votes) {
      const verdict = kind.settle(votes, total, context);
      const needed = (total - (verdict.defiesText ? this.#words / 2 : 0)) / 2;
      const isEnough = context.named || (verdict.fits > needed && verdict.fits * 3 > total);
      if (isEnough && verdict.fits > (best?.[1].fits ?? -1)) best = [kind, verdict];
    }
    return best;
  }
}
