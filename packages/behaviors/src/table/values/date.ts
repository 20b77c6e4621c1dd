import { DEV } from '#development';
import { type DateFields, dateFields } from './date-fields.js';
import { type DateParts, dateParts, keyOfDate, partsOfDate } from './date-parts.js';
import { dateHabits } from './date-words.js';
import type { Context, Kind, PlainValue } from './kind.js';
import { isBeforeEra, QUALIFIER } from './plain.js';
import { relativeTime } from './relative-time.js';

const ISO = /^(\d{4})-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])$/;
const DIGITS_ONLY = /^\W*\d{1,4}[./-] ?\d\d?[./-] ?\d/;
const MONTH_AND_YEAR = /^\d\d?\/[12]\d{3}(?!\d)/;
/** A closing dot, as in Serbian `11.6.15.`, belongs to a date. */
const LIKE_A_VERSION = /^(\d\.[1-9]\d?|[1-9]\d\.\d)\.\d\d(?!\d|\.(?: |$))/;

/** A year with anything after it, such as the end of a season. With a hyphen, a month may follow. */
const YEAR = /^[^\p{L}\d\p{Sc}-]*(\d{3,4}|\d\d?(?= ?(?:bc|ad|ce)))(?![.,:]?\d)(?:-(0[1-9]|1[0-2])(?!\d))?/u;

/** Dates with or without a time, times of day that have a.m. or p.m., and times such as `3 days ago`. */
export const date: Kind<{ order: string }> = {
  type: 'date',

  survey(value, vote, context) {
    const { lang } = context;
    const found = find(value, context);
    if (!found) return false;
    if (!('numbers' in found)) {
      vote(found.day ? 'any order' : 'partial');
      return !!found.day;
    }
    const { orders } = dateHabits(lang);
    const hasYear = found.numbers.some((digits) => digits.length === 4);
    const readings = (found.month && hasYear ? ['dmy'] : orders).map((order) =>
      dateParts(found, order, lang),
    );
    const [keys, parts] = [readings.map((each) => each && keyOfDate(each)), readings.find(Boolean)];
    if (!parts) {
      if (yearOf(value.text)) vote('partial');
      return false;
    }
    if (!isSure(found, parts)) {
      vote('partial');
      return false;
    }
    if (keys.every((key) => key === keys[0])) vote('any order');
    else {
      orders.forEach((order, at) => {
        if (keys[at] !== undefined) vote(order);
        if (!DEV) return;
        for (const [other, key] of keys.entries()) {
          if (key && keys[at] && key !== keys[at])
            vote(`${order} or ${orders[other]}`, found.numbers.slice(0, 3).join(', '));
        }
      });
    }
    return !!(found.month || found.half || (hasYear && parts.day));
  },

  settle(votes, _, { lang, named }) {
    // The language is asked only if it has a say, as that takes a while.
    const hasChoice = ['dmy', 'mdy', 'ymd', 'ydm'].some((order) => votes.count(order));
    const sure = votes.count('any order');
    if (!sure && !hasChoice && !named) return { fits: 0, settings: { order: '' } };
    const { orders } = dateHabits(lang);
    const order = votes.winner(orders);
    const rival = DEV && orders.find((other) => other !== order && votes.count(other) === votes.count(order));
    const open = DEV && rival && votes.example(`${order} or ${rival}`);
    return {
      fits: sure + votes.count(order) + votes.count('partial'),
      defiesText: sure + votes.count(order) > 1,
      settings: { order },
      doubt: DEV && open ? `which of ${open} is the month` : undefined,
    };
  },

  read(value, { order }, context, bound) {
    const found = find(value, bound ? { ...context, named: true } : context);
    const isIso = value.machine && /^\d{4}/.test(value.text);
    const parts =
      found && 'numbers' in found
        ? (dateParts(found, isIso ? 'ymd' : order, context.lang) ??
          (/^\d{4}/.test(value.text) ? dateParts(found, 'ymd', context.lang) : undefined) ??
          yearOf(value.text))
        : found;
    return parts && { key: keyOfDate(parts, bound) };
  },
};

/** The date that a value leads with: its parts, or its fields where their order may matter. */
function find(
  { text: whole, machine }: PlainValue,
  { lang, named }: Context,
): DateFields | DateParts | undefined {
  const iso = ISO.exec(whole);
  if (iso) return { year: Number(iso[1]), month: Number(iso[2]), day: Number(iso[3]), time: [] };
  const text = whole.replace(QUALIFIER, '');
  const hasLetters = /\p{L}/u.test(text);
  const relative = hasLetters && text.length < 40 && relativeTime(text, lang);
  if (relative) return partsOfDate(relative);

  const isDigits =
    (DIGITS_ONLY.test(text) && (named || !LIKE_A_VERSION.test(text) || dateHabits(lang).dotted)) ||
    MONTH_AND_YEAR.test(text) ||
    /^\d\d?:\d\d/.test(text) ||
    ((named || machine) && /^\d{4}-\d\d$/.test(text));
  if (isDigits || hasLetters || named) {
    const fields = dateFields(text, lang);
    if (isDigits || fields.hasWords || named) return fields;
  }
  return yearOf(text);
}

/** A year, a month or a time without a.m. or p.m. is a date only beside others. */
function isSure({ half, numbers }: DateFields, { month }: DateParts): boolean {
  return !!half || (!!month && numbers.length > 0);
}

function yearOf(text: string): DateParts | undefined {
  const [, year, month] = YEAR.exec(text.replace(QUALIFIER, '')) ?? [];
  if (!year) return undefined;
  return {
    year: Number(year) * (isBeforeEra(text) ? -1 : 1),
    month: month ? Number(month) : undefined,
    time: [],
  };
}
