import { DEV } from '#development';
import { isCurrency, isNegative, isYear, roleOfPrefix } from './affixes.js';
import type { Key, Kind, PlainValue, Vote } from './kind.js';
import { type NumberFields, numberFields, WITH_COMMA, WITH_POINT, withDecimals } from './number-fields.js';
import { perLanguage } from './per-language.js';
import { wordsOf } from './plain.js';
import { quantityOf } from './quantity.js';
import { fileSizes, magnitudes, measures, sixtieths } from './units.js';
import type { Votes } from './votes.js';

/** More different words than this after the numbers are names, as in addresses, and not units. */
const MAX_UNKNOWN_WORDS = 3;

/** Of those that know equally many of a column's units, the first wins. */
const FAMILIES = { magnitudes, fileSizes, measures, sixtieths };
type Family = keyof typeof FAMILIES;

const INFINITY = /^([+-]?) ?(?:∞|inf|infinity)$/;

/** Level par in golf. */
const EVEN = /^e(?:ven)?(?:$| ?[;(])/;

/** Times, and codes such as `3f9a`. */
const NO_NUMBER = /^(?::\d|(?![xhm]\d|ft|km2)[a-z]+\d)/;

/** The next parts of a score, a record or a code: `2-1`, `3 & 2`, `12b`. */
const FURTHER_PARTS = /^(?: ?[-/x×&+,=)]? ?\d|\p{L})[^;]*/u;

interface Settings {
  readonly decimalMark: 'point' | 'comma';
  /** Nothing where the letters after the numbers belong to names or codes. */
  readonly family: Family | undefined;
  /** The factor of a number without a unit, where all the others have the same unit. */
  readonly usualFactor: number;
  /** The one word that stands before the numbers, such as `kr`. */
  readonly label: string | undefined;
  /** A space follows the label, so a hyphen in its place is a minus. */
  readonly isLabelSpaced: boolean;
  /** Two numbers with a dash or a slash are parts of a code, and no range of years or fraction. */
  readonly hasParts: boolean;
  readonly hasSigns: boolean;
}

const usesComma = perLanguage((_, lang) => (1.5).toLocaleString(lang).includes(','));

/** Decimals, fractions, money, percentages, places, scores, and numbers with a magnitude or a unit. */
export const number: Kind<Settings> = {
  type: 'number',

  survey(value, vote, { lang, named }) {
    const { text, machine } = value;
    const decimals = withDecimals(text, 'sure');
    if (EVEN.test(text)) return vote('even');
    const fields = numberFields(decimals);
    if (!fields) return INFINITY.test(text) ? vote('hedged') : undefined;
    const { prefix, digits, rest } = fields;
    if (!named && NO_NUMBER.test(rest)) return;
    const role = named ? 'none' : roleOfPrefix(prefix);
    if (role === 'label') {
      const label = wordsOf(prefix).join(' ');
      if (!/^(?!v$).{1,5}$/.test(label)) return;
      vote('label', label);
      // Whole numbers after a word are in natural order as text.
      if (isNegative(fields) || /\D/.test(digits)) vote('amount after label');
      if (prefix.endsWith(' ')) vote('space after label');
    } else {
      const word = rest && surveyUnits(value, fields, vote, lang);
      const isName = word && role === 'none' && !prefix && /^\d+$/.test(digits);
      if (isName) vote('name', word.slice(0, 4));
      else vote(role === 'qualifier' ? 'hedged' : 'number');
    }
    if (/[+-]/.test(prefix)) vote('sign');
    if (role !== 'label' && /\D/.test(digits)) vote('marks');
    if (/^\d+[.,]\d\d?$/.test(text)) vote('bare fraction');
    if (hasParts(fields, value)) vote('parts');
    if (machine || decimals !== text || !/[.,٫٬]/.test(digits)) return;
    const [point, comma] = [WITH_POINT.test(digits), WITH_COMMA.test(digits)];
    if (point !== comma) vote(point ? 'point' : 'comma');
    else if (DEV) vote('either mark', digits);
  },

  settle(votes, total, { lang, named }) {
    const count = (topic: string): number => votes.count(topic);
    const label =
      votes.variety('label') === 1 && count('amount after label') ? votes.example('label') : undefined;
    const sure = count('number') + (label ? count('label') : 0);
    const hasSigns = count('sign') > 0;
    const hedged = count('hedged') + (hasSigns ? count('even') : 0);
    const names = count('name');
    const misses = total - sure - hedged - names;

    let family: Family | undefined = familyOf(votes, total);
    // Seats such as 12A and 3K have a letter that is no unit, right after the number.
    const areCodes = count('code') > 0 && count('code') * 2 >= count(family);
    const areNames = !named && names > sure && (areCodes || votes.variety('name') > MAX_UNKNOWN_WORDS);
    const isUniform = family === 'measures' && votes.variety(family) === 1;
    const usualFactor = isUniform ? measures(lang).get(votes.example(family)!)! : 1;
    if (areNames || (areCodes && !named)) family = undefined;

    let fits = sure + names + (sure || !misses ? hedged : 0);
    // A few titles that start with a number make no column of numbers.
    if (areNames && sure <= misses) fits = 0;
    else if (misses && !named) fits -= Math.max(votes.variety('name') - 1, 0);

    // The cells that can be read in only one way decide the decimal mark. The language breaks a tie.
    const lead = count('comma') - count('point');
    const open = DEV && !lead && votes.example('either mark');
    return {
      fits,
      defiesText: count('marks') > 1,
      settings: {
        decimalMark: (lead ? lead > 0 : usesComma(lang)) ? 'comma' : 'point',
        family,
        usualFactor: family ? usualFactor : 1,
        label,
        isLabelSpaced: !!label && count('space after label') > 0,
        hasParts: count('parts') > 0,
        hasSigns: hasSigns && count('even') > 0,
      },
      doubt: DEV && open ? `whether "${open}" has a decimal mark` : undefined,
    };
  },

  read(value, settings, { lang, named }, bound) {
    const { text, machine } = value;
    if (settings.hasSigns && EVEN.test(text)) return { key: 0 };
    const fields = numberFields(withDecimals(text, settings.hasParts ? 'sure' : 'all'));
    if (!fields) {
      const sign = INFINITY.exec(text)?.[1];
      return sign === undefined ? undefined : { key: Number(`${sign}Infinity`) };
    }
    const { prefix, digits, exponent, rest, suffix } = fields;
    const hasLabel = roleOfPrefix(prefix) === 'label';
    if (!named && (NO_NUMBER.test(rest) || (hasLabel && wordsOf(prefix).join(' ') !== settings.label)))
      return undefined;

    const [usual, other] =
      settings.decimalMark === 'comma' && !machine ? [WITH_COMMA, WITH_POINT] : [WITH_POINT, WITH_COMMA];
    const [, whole = '', , fraction] = usual.exec(digits) ?? other.exec(digits)!;
    const { family } = settings;
    const hasUnit = family && /[\p{L}'"°]/u.test(suffix);
    const quantity = hasUnit ? quantityOf(suffix, FAMILIES[family](lang)) : undefined;
    // A magnitude in full may stand before the column's unit.
    const magnitude =
      hasUnit && !quantity && /^ ?\p{L}{4}/u.test(suffix) && quantityOf(suffix, magnitudes(lang))?.factor;
    const size = sizeOf(
      whole,
      fraction,
      exponent,
      quantity?.factor ?? settings.usualFactor * (magnitude || 1),
      quantity?.extras,
    );
    const key =
      isNegative(fields) || (settings.isLabelSpaced && hasLabel && prefix.endsWith('-')) ? -size : size;

    if (!rest || quantity || (isYear(digits) && !settings.hasParts && /^ ?[-/]/.test(rest))) return { key };
    const further = family ? FURTHER_PARTS.exec(rest)?.[0] : rest;
    // A filter that gives a whole score or name is looking for that text.
    if (further && bound && (!family || /\d/.test(further))) return undefined;
    return further ? { key, text: further.replace(/^\W+/, '') } : { key };
  },
};

/** The family that knows the most of a column's units. */
function familyOf(votes: Votes, total: number): Family {
  const family = votes.winner(Object.keys(FAMILIES) as Family[]);
  if (votes.variety(family) !== 1) return family;
  const unit = votes.example(family);
  // Among plain numbers, the `PB` of a few is a note.
  if (family === 'fileSizes' && unit === 'pb' && votes.count(family) < total) return 'magnitudes';
  // In `1.95m` beside `1.90`, the second has only lost its unit.
  return unit === 'm' && votes.count('measures') && votes.count('bare fraction') ? 'measures' : family;
}

/** Votes for the families that know a number's unit. If none does, it gives the word that stands there. */
function surveyUnits(
  { source }: PlainValue,
  { prefix, suffix }: NumberFields,
  vote: Vote,
  lang: string,
): string | undefined {
  if (!/[\p{L}'"°]/u.test(suffix)) return undefined;
  let isKnown = isCurrency(suffix) || /^ ?(?:bce?|ad|ce)\b/.test(suffix);
  for (const [family, units] of Object.entries(FAMILIES)) {
    const quantity = quantityOf(suffix, units(lang));
    if (!quantity) continue;
    isKnown = true;
    for (let votes = 0; votes <= quantity.extras.length; votes++) vote(family, quantity.unit);
    // Millions are written `5m` or `5 M`.
    if (family === 'measures' && !isCurrency(prefix) && /\d\sm(?![\p{L}.])/u.test(source))
      vote(family, quantity.unit);
    // The gaps of a race have a plus, which feet and inches have not.
    if (family === 'sixtieths' && prefix.includes('+')) vote(family, quantity.unit);
  }
  if (isKnown) return undefined;
  if (/^\p{L}/u.test(suffix)) vote('code');
  return /^[ -]?(\p{L}+)/u.exec(suffix)?.[1];
}

/** Whether a second number shows that the column's dashes make no ranges of years, or its slashes no fractions. */
function hasParts({ digits, second, rest }: NumberFields, { text, source }: PlainValue): boolean {
  if (!second) return false;
  if (!isYear(digits)) return rest.includes('/') && withDecimals(text, 'all') === text;
  if (isYear(second) || /[–—]/.test(source)) return false;
  const years = (Number(second) - Number(digits.slice(2)) + 100) % 100;
  return second.length !== 2 || (years !== 1 && (Number(second) <= 12 || !years || years > 50));
}

function sizeOf(
  whole: string,
  fraction: string | undefined,
  exponent: string | undefined,
  factor: number,
  extras: number[] = [],
): Exclude<Key, string> {
  const digits = whole.replace(/\D/g, '');
  const isScaled = factor !== 1 || extras.length > 0;
  if (digits.length > 15 && !Number(fraction) && !exponent && !isScaled) return BigInt(digits);
  const size = Number(fraction || exponent ? `0${digits}.${fraction ?? 0}e${exponent ?? 0}` : digits);
  // Without rounding, 1.1k would differ from 1100.
  return isScaled ? Number(extras.reduce((sum, extra) => sum + extra, size * factor).toPrecision(15)) : size;
}
