/** What a cell says. */
export interface Value {
  readonly text: string;
  /** It comes from an attribute or a control, whose format is the same in every language. */
  readonly machine?: boolean;
}

/** A value in a form that `<` can compare. */
export type Key = number | bigint | string;

/**
 * Gives the key of a plain value, or nothing if it is of another kind.
 * With `end`, a value that covers a stretch, such as a day, gives the end of it.
 */
export type Reader = (value: Value, end?: boolean) => Key | undefined;

/** What a kind knows of its column, beside the values. */
export interface Context {
  readonly lang: string;
  /** The header names this kind, so it need not guard against look-alikes. */
  readonly named: boolean;
  /** Set by a kind, in the development build, to say what only the language could decide. */
  doubt?: string;
}

/** Settles what a column's plain values leave open, such as the decimal mark, and gives their reader. */
export type Kind = (values: readonly Value[], context: Context) => Reader;
