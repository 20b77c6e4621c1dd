import { DEV } from '#development';
import { type DateFields, dateFields } from './date-fields.js';
import { dateHabits } from './date-words.js';
import type { Context, Reader, Value } from './kind.js';

const DIGITS_ONLY = /\d[./-] ?\d\d?[./-] ?\d/;
const MONTH_AND_YEAR = /^\d\d?\/[12]\d{3}$/;
const LIKE_A_VERSION = /^(\d\.[1-9]\d?|[1-9]\d\.\d)\.\d\d$/;

/** A year in two digits is at most this far ahead. */
const YEARS_AHEAD = 20;

/** Dates with or without a time, and times of day that have a.m. or p.m. */
export function date(values: readonly Value[], context: Context): Reader {
  const { lang, named } = context;
  let order: string | undefined;

  const fieldsOf = ({ text, machine }: Value, lenient = named): DateFields | undefined => {
    const partial = lenient || (machine && /^\d{4}-\d\d$/.test(text)) || MONTH_AND_YEAR.test(text);
    if (!(partial || DIGITS_ONLY.test(text) || /\p{L}/u.test(text))) return undefined;
    return !lenient && LIKE_A_VERSION.test(text) && !dateHabits(lang).dotted
      ? undefined
      : dateFields(text, lang);
  };

  /** The order that fits the most cells. The language's own is tried first. */
  const chooseOrder = (): string => {
    const all = values.map((value) => fieldsOf(value)).filter((fields) => !!fields);
    const orders = [...new Set([...dateHabits(lang).orders, 'dmy', 'mdy', 'ymd'])];
    const fits = orders.map((each) => all.filter((fields) => keyOf(fields, each, lang) !== undefined).length);
    const most = Math.max(...fits);
    const [best, rival] = orders.filter((_, at) => fits[at] === most);
    const open =
      DEV && rival && all.find((fields) => keyOf(fields, best!, lang) !== keyOf(fields, rival, lang));
    if (DEV && open) context.doubt = `which of ${open.numbers.slice(0, 3).join(', ')} is the month`;
    return best!;
  };

  return (value, end) => {
    // Only a filter says which end it wants, and there a year alone will do.
    const fields = fieldsOf(value, named || end !== undefined);
    if (!fields) return undefined;
    const yearFirst = /^\d{4}/.test(value.text);
    const keyBy = (letters: string): number | undefined => keyOf(fields, letters, lang, end, named);
    if (yearFirst && value.machine) return keyBy('ymd');
    return keyBy((order ??= chooseOrder())) ?? (yearFirst ? keyBy('ymd') : undefined);
  };
}

/** A number that grows with time in any calendar, or nothing if the fields make no date in this order. */
function keyOf(
  fields: DateFields,
  order: string,
  lang: string,
  end?: boolean,
  named = false,
): number | undefined {
  const { numbers, half, offset } = fields;
  const timeOnly = !fields.month && (fields.clock ? !numbers.length : !!half && numbers.length < 3);
  const count = timeOnly ? 0 : fields.month ? 2 : 3;
  const written = numbers.slice(0, count);
  const clock = fields.clock ?? numbers.slice(count);
  const yearAt = written.findIndex((digits) => digits.length > 2);

  let letters = order;
  if (fields.month) letters = yearAt === 0 || (yearAt < 0 && written[1] && order[0] === 'y') ? 'yd' : 'dy';
  else if (written.length < 3) letters = yearAt ? 'my' : 'ym';
  const [y, m, d] = ['y', 'm', 'd'].map((letter) => written[letters.indexOf(letter)]);

  const isWhole = timeOnly
    ? half || named
    : fields.month
      ? written.length || named
      : written.length === 3 || (yearAt >= 0 && (written.length === 2 || end !== undefined));
  if (!isWhole || numbers.length > count + (fields.clock ? 0 : 3) || /^(.|...|.{5,})$/.test(y ?? '')) {
    return undefined;
  }

  let year = Number(y ?? 2000);
  if (y?.length === 2) {
    const latest = dateHabits(lang).thisYear + YEARS_AHEAD;
    year = latest - ((latest - year) % 100);
  }
  let month = fields.month ?? Number(m ?? (end ? 12 : 1));
  let day = Number(d ?? (end ? 31 : 1));
  const [hour, minute, second] = [23, 59, 59.999].map((last, at) =>
    clock[at] ? Number(clock[at].replace(',', '.')) : end ? last : 0,
  ) as [number, number, number];
  if (!month || month > 12 || !day || day > 31 || hour > 24 || minute > 59) return undefined;

  let minutes = (half ? (hour % 12) + (half === 'pm' ? 12 : 0) : hour) * 60 + minute;
  if (offset) {
    const utc = new Date(Date.UTC(year, month - 1, day, 0, minutes - offset));
    [year, month, day] = [utc.getUTCFullYear(), utc.getUTCMonth() + 1, utc.getUTCDate()];
    minutes = utc.getUTCHours() * 60 + utc.getUTCMinutes();
  }
  // Every month gets 31 days, as the second month of the Persian year has.
  return (((year * 12 + month) * 31 + day) * 1440 + minutes) * 60 + second;
}
