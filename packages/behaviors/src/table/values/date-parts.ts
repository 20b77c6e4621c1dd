import type { DateFields } from './date-fields.js';
import { dateHabits } from './date-words.js';
import type { Bound } from './kind.js';

/** A date whose numbers have their meanings. What it does not say is missing. */
export interface DateParts {
  readonly year?: number | undefined;
  readonly month?: number | undefined;
  readonly day?: number | undefined;
  /** Hours of 24, minutes and seconds. */
  readonly time: readonly (number | undefined)[];
  /** Minutes ahead of UTC. */
  readonly offset?: number | undefined;
}

/** A year in two digits is at most this far ahead. */
const YEARS_AHEAD = 20;

/** Reads fields in an order such as `dmy`. It gives nothing if they make no date or time that way. */
export function dateParts(fields: DateFields, order: string, lang: string): DateParts | undefined {
  const { numbers, half, offset } = fields;
  const timeOnly = !fields.month && (fields.clock ? !numbers.length : !!half && numbers.length < 3);
  const count = timeOnly ? 0 : fields.month ? 2 : 3;
  const written = numbers.slice(0, count);
  const yearAt = written.findIndex((digits) => digits.length > 2);

  let letters = order;
  if (fields.isMonthAndYear) letters = 'y';
  else if (fields.month)
    letters = yearAt === 0 || (yearAt < 0 && written[1] && order[0] === 'y') ? 'yd' : 'dy';
  else if (written.length < 3) letters = yearAt ? 'my' : 'ym';
  else if (yearAt === 0 && order[0] !== 'y') letters = 'ymd';
  const [y, m, d] = ['y', 'm', 'd'].map((letter) => written[letters.indexOf(letter)]);

  const isWhole = timeOnly
    ? fields.clock || numbers.length
    : fields.month || written.length === 3 || yearAt >= 0;
  const isYear = !y || y.length === 2 || y.length === 4 || (fields.month && y.length === 3);
  if (!isWhole || !isYear || (!fields.month && numbers.length > count + (fields.clock ? 0 : 3)))
    return undefined;

  let year = numberOf(y);
  if (year && fields.isBeforeEra) year = -year;
  else if (y?.length === 2) {
    const latest = dateHabits(lang).thisYear + YEARS_AHEAD;
    year = latest - ((latest - year!) % 100);
  }
  const month = fields.month ?? numberOf(m);
  const day = numberOf(d);
  if (month === 0 || month! > 12 || day === 0 || day! > 31) return undefined;

  const time = (fields.clock ?? numbers.slice(count)).map(numberOf);
  // After a named month, a number that is no hour is a note.
  if (time[0]! > 24 || time[1]! > 59) return fields.month ? { year, month, day, time: [] } : undefined;
  if (half && time.length) time[0] = (time[0]! % 12) + (half === 'pm' ? 12 : 0);
  return { year, month, day, time, offset };
}

export function partsOfDate(date: Date): DateParts {
  return {
    year: date.getUTCFullYear(),
    month: date.getUTCMonth() + 1,
    day: date.getUTCDate(),
    time: [date.getUTCHours(), date.getUTCMinutes(), date.getUTCSeconds()],
  };
}

/** A number that grows with time in any calendar. */
export function keyOfDate(parts: DateParts, bound?: Bound): number {
  const isEnd = bound === 'end';
  const { year = 2000, month = isEnd ? 12 : 1, day = isEnd ? 31 : 1, time, offset } = parts;
  const [hour = isEnd ? 23 : 0, minute = isEnd ? 59 : 0, second = isEnd ? 59.999 : 0] = time;
  if (offset) {
    return keyOfDate(partsOfDate(new Date(Date.UTC(year, month - 1, day, hour, minute - offset)))) + second;
  }
  // Every month gets 31 days, as the second month of the Persian year has.
  return ((((year * 12 + month) * 31 + day) * 24 + hour) * 60 + minute) * 60 + second;
}

function numberOf(digits: string | undefined): number | undefined {
  return digits ? Number(digits.replace(',', '.')) : undefined;
}
