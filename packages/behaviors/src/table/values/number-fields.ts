/** A number as it is written, before the meaning of its marks and its unit is known. */
export interface NumberFields {
  readonly prefix: string;
  /** With their marks. */
  readonly digits: string;
  readonly exponent: string | undefined;
  /** What follows a dash or a slash: the end of a range, or the next part of a score or a code. */
  readonly second: string | undefined;
  /** All that follows the number. */
  readonly rest: string;
  /** What follows both numbers, and so may start with their unit. */
  readonly suffix: string;
}

/** A space or an apostrophe belongs to a number only before a group of digits. */
const DIGITS = String.raw`(?:\d{1,3}(?:[' ]\d{2,3}){0,20}[' ]\d{3}(?!\d)|[.,٫]?\d+)(?:[.,٫٬]\d+)*`;
const NUMBER = new RegExp(
  String.raw`^(\D*?)(${DIGITS})(?:(?:[eе]|اس| ?[×·x] ?10\^)([+-]?\d+))?((?: ?(?:[-/]|to) ?\p{Sc}?(${DIGITS}))?(.*))`,
  'u',
);

/** The whole part and the fraction, for each decimal mark. Only the point goes with Indian groups of two. */
export const WITH_POINT = /^(\d*|[1-9]\d{0,2}([,٬' ])(?:\d{2,3}\2)*\d{3})(?:[.٫](\d+))?$/;
export const WITH_COMMA = /^(\d*|[1-9]\d{0,2}([.' ])(?:\d{3}\2)*\d{3})(?:,(\d+))?$/;

/** `2 1⁄2` and `1⁄2` with a fraction slash, and with a plain slash only after a whole number. */
const FRACTION =
  /(?<![\d.,])(?:(\d{1,9})(?:[ +]|-(?=\d+⁄)))?(\d{1,4})(⁄|\/(?=(?:[2348]|16|32|64)(?![\d/])))(\d{1,4})/g;

/** Takes apart the number that plain text leads with. */
export function numberFields(text: string): NumberFields | undefined {
  const parts = NUMBER.exec(text);
  if (!parts) return undefined;
  const [, prefix = '', digits = '', exponent, rest = '', second, suffix = ''] = parts;
  if (WITH_POINT.test(digits) || WITH_COMMA.test(digits))
    return { prefix, digits, exponent, rest, second, suffix };
  // Of a list such as `3,7,12`, the first counts.
  const first = /^(\d+)[, ][\d, ]+$/.exec(digits)?.[1];
  if (!first) return undefined;
  return {
    prefix,
    digits: first,
    exponent: undefined,
    rest: digits.slice(first.length) + rest,
    second: undefined,
    suffix: '',
  };
}

/** Writes fractions as decimals. A lone `3/4` may be a score or a date, so it is one only with `slashes: 'all'`. */
export function withDecimals(text: string, slashes: 'all' | 'sure'): string {
  return text.replace(
    FRACTION,
    (all, whole: string | undefined, above: string, slash: string, below: string) => {
      const part = Number(above) / Number(below);
      const isFraction = slash === '⁄' ? Number.isFinite(part) : part < 1 && (whole || slashes === 'all');
      return isFraction ? (Number(whole ?? 0) + part).toFixed(6) : all;
    },
  );
}
