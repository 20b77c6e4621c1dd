import type { Votes } from './votes.js';

/** What a cell says. */
export interface Value {
  /** All that shows, with the `alt` of images. */
  readonly text: string;
  /** The text that decides the order, where that differs: it has no footnotes or icons, and keeps its line breaks. */
  readonly main?: string;
  /** Hidden text at the start of the cell. It leads when the cell sorts as text. */
  readonly hiddenKey?: string;
  /** It comes from an attribute or a control, whose format is the same in every language. */
  readonly machine?: boolean;
}

/** A value as the kinds get it. */
export interface PlainValue {
  /** As `leadOf` gives it. */
  readonly text: string;
  /** As it was written. */
  readonly source: string;
  readonly machine: boolean;
}

/** A value in a form that `<` can compare. */
export type Key = number | bigint | string;

/** What a cell sorts by. With only `text` it follows the cells that have a `key`, and with neither it is blank. */
export interface CellKey {
  readonly key?: Key;
  /** Beside a key it breaks ties, as the second half of a score does. */
  readonly text?: string;
}

/** What a kind knows of its column, beside the values. */
export interface Context {
  readonly lang: string;
  /** The header names this kind, so it need not guard against look-alikes. */
  readonly named: boolean;
}

/** Notes one piece of evidence about a column. */
export type Vote = (topic: string, choice?: string) => void;

export interface Verdict<Settings> {
  /** How many of the column's different values speak for the kind. */
  readonly fits: number;
  /** As text, these values would be in a wrong order. So the kind may have a column where words outnumber them. */
  readonly defiesText?: boolean;
  /** What the values left open, such as the decimal mark. Plain data, which is compared as JSON. */
  readonly settings: Settings;
  /** In the development build: what only the language could decide. */
  readonly doubt?: string | undefined;
}

/**
 * A kind of value, such as dates. Each value votes without regard to the others, and the votes decide how all are
 * read. So a value can join or leave a column at the cost of its own votes.
 */
export interface Kind<Settings = unknown> {
  /** What `data-sort-type` calls it. */
  readonly type: string;
  /** Casts a value's votes, or none if it is of another kind. True says that no looser kind need look at it. */
  survey(value: PlainValue, vote: Vote, context: Context): boolean | void;
  /** `total` counts the column's different values, blanks aside. */
  settle(votes: Votes, total: number, context: Context): Verdict<Settings>;
  /** `bound` is given for the text of a filter, where a stretch such as a day stands for its start or its end. */
  read(value: PlainValue, settings: Settings, context: Context, bound?: Bound): CellKey | undefined;
}

export type Bound = 'start' | 'end';
