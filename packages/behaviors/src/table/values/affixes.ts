import type { Context } from './kind.js';
import { wordsOf } from './plain.js';
import { fileSizes, magnitudes, metric, type Units } from './units.js';

/** More different words than this after the numbers are names, as in addresses, and not units. */
const MAX_UNKNOWN_WORDS = 3;

/** A hyphen that follows a letter joins a code, as in `A-12`. */
const NEGATIVE = /(?<!\p{L})-|[(▼↓]/u;

let currencyCodes: Set<string> | undefined;

/**
 * Decides what the text around a column's numbers means. `found` holds the prefix of each number at 1, its digits
 * at 2 and its suffix at 4. The reader gives a signed factor, or nothing if such text makes a cell no number.
 */
export function affixReader(
  found: RegExpExecArray[],
  { lang, named }: Context,
): (prefix: string, suffix: string) => number | undefined {
  const distinct = (at: number): string[] => [...new Set(found.map((parts) => parts[at]!))];
  const suffixes = distinct(4).filter((suffix) => wordsOf(suffix).length);
  const unknownTo = (units: Units): string[] =>
    suffixes.filter((suffix) => !unitIn(suffix, units) && !isCurrency(suffix));

  let units: Units | undefined;
  let unknown = suffixes;
  for (const family of [magnitudes, fileSizes, metric]) {
    if (!unknown.length) break;
    const left = unknownTo(family(lang));
    if (!units || left.length < unknown.length) [units, unknown] = [family(lang), left];
  }
  // Seats such as 12A and 3K have a letter that is no unit, right after the number.
  const areCodes = namesIn(suffixes).size > 1 && unknown.some((suffix) => /^\p{L}/u.test(suffix));
  const areNames = !named && (areCodes || namesIn(unknown).size > MAX_UNKNOWN_WORDS);

  // One word before every number, such as `kr`, is a currency if the numbers need more than natural order.
  const labels = namesIn(distinct(1).filter((prefix) => !isCurrency(prefix)));
  const [label = ''] = labels;
  const isLabelled =
    labels.size === 1 &&
    /^(?!v$).{1,5}$/.test(label) &&
    found.some((parts) => NEGATIVE.test(parts[1]!) || /\D/.test(parts[2]!));
  const isSpaced = isLabelled && found.some((parts) => parts[1]!.endsWith(' '));

  return (prefix, suffix) => {
    if (areNames) return undefined;
    if (!prefix && !suffix) return 1;
    const isMoney = isCurrency(prefix);
    if (!(named || isMoney || isLabelled) && /\p{L}/u.test(prefix)) return undefined;
    const negative =
      NEGATIVE.test(prefix) || ((isMoney || isSpaced) && prefix.endsWith('-')) || suffix === '-';
    // A filter may say `>2k` of a column that has no suffix itself.
    const factor = /\p{L}/u.test(suffix) && unitIn(suffix, units ?? magnitudes(lang));
    return (negative ? -1 : 1) * (factor || 1);
  };
}

function namesIn(affixes: string[]): Set<string> {
  return new Set(affixes.map((affix) => wordsOf(affix).join(' ')));
}

function unitIn(suffix: string, units: Units): number | undefined {
  const [first, second] = wordsOf(suffix);
  return units.get(`${first} ${second}`) ?? units.get(first!);
}

function isCurrency(affix: string): boolean {
  if (/\p{Sc}/u.test(affix)) return wordsOf(affix).join('').length < 5;
  const code = /^\W*([a-z]{3})\W*$/.exec(affix)?.[1]!.toUpperCase();
  return !!code && (currencyCodes ??= new Set(Intl.supportedValuesOf('currency'))).has(code);
}
