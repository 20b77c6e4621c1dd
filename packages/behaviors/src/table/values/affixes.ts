import type { NumberFields } from './number-fields.js';
import { isBeforeEra, QUALIFIER, wordsOf } from './plain.js';

/** A hyphen that follows a letter joins a code, as in `A-12`. */
const MINUS = /(?<!\p{L})-|[▼↓]/u;

let currencyCodes: Set<string> | undefined;

/** What the words before a number are. A `label` may be a currency such as `kr`, or the start of a name. */
export function roleOfPrefix(prefix: string): 'none' | 'currency' | 'qualifier' | 'label' {
  if (!prefix) return 'none';
  const rest = prefix === 'c ' ? '' : prefix.replace(QUALIFIER, '');
  if (isCurrency(rest)) return 'currency';
  if (!/\p{L}/u.test(rest)) return rest === prefix ? 'none' : 'qualifier';
  // The T of a tied place.
  return /^\W*t[- ]?$/.test(rest) ? 'qualifier' : 'label';
}

export function isCurrency(affix: string): boolean {
  if (/\p{Sc}/u.test(affix)) return wordsOf(affix).join('').length < 5;
  const code = /^\W*([a-z]{3})\W*$/.exec(affix)?.[1]!.toUpperCase();
  return !!code && (currencyCodes ??= new Set(Intl.supportedValuesOf('currency'))).has(code);
}

/** A minus at either end, an accountant's brackets, a year BC, or a coordinate in the south or west. */
export function isNegative({ prefix, digits, rest }: NumberFields): boolean {
  if (!prefix && !rest) return false;
  return (
    MINUS.test(prefix) ||
    (prefix.includes('(') && !/\d/.test(rest) && !(prefix === '(' && isYear(digits))) ||
    (prefix.endsWith('-') && isCurrency(prefix)) ||
    // After a year, a dash opens a range.
    (rest === '-' && !isYear(digits)) ||
    isBeforeEra(digits + rest) ||
    /^ ?°[\d.,'" ]*[sw]\b/.test(rest)
  );
}

export function isYear(digits: string): boolean {
  return /^(1\d|20)\d\d$/.test(digits);
}
