import { dateWords, type Meaning } from './date-words.js';
import { isBeforeEra } from './plain.js';

/** A date as it is written, before the order of its numbers is known. */
export interface DateFields {
  /** All but those of a time with colons. */
  readonly numbers: string[];
  /** From 1, where it is named. */
  readonly month?: number | undefined;
  /** Hours, minutes and seconds, where they have colons. */
  readonly clock?: (string | undefined)[] | undefined;
  readonly half?: 'am' | 'pm' | undefined;
  /** Minutes ahead of UTC. */
  readonly offset?: number;
  readonly isBeforeEra?: boolean;
  /** The one number beside the month is a year, as in a spreadsheet's `Mar-12`. */
  readonly isMonthAndYear?: boolean;
  /** It has a word that belongs in dates. */
  readonly hasWords?: boolean;
}

/** A time, then an offset, then a zone's name. The half of the day may come between. */
const CLOCK =
  /t?(\d\d?):(\d\d)(?::(\d\d(?:[.,]\d+)?))?( ?[ap]m)? ?(?:z\b|(?:gmt|utc)?([+-])(\d\d?):?(\d\d)?\b|gmt|utc|[a-z]{1,3}t$)?/;

/** Seasons and quarters beside a year count as their first month. */
const SEASON = /\b(?:winter|q1|(spring|q2)|(summer|q3)|(autumn|fall|q4))\b(?=\W{1,3}\d{4}|(?<=\d{4}\W\w+))/;

/** The end of `3-5 May` or `May 3/4`, but no part of `1-May-13`. */
const LAST_DAY = /(?<=(?:^|[ ;])\d\d?) ?[-/] ?\d\d?(?![\d/-])/;

const MONTH_AND_YEAR = /^\p{L}+(?:(?:-| ?')\d\d| (?:00|3[2-9]|[4-9]\d))(?:$|;)/u;

/** A number or a sign as it is written, or what a word means. */
type Token = Meaning | `${number}` | '-' | ';';

/** Takes apart the date that plain text leads with. Of a range it gives the start. */
export function dateFields(text: string, lang: string): DateFields {
  const time = CLOCK.exec(text);
  const tokens = tokensOf(time ? text.replace(time[0], ` ${time[4] ?? ''} `) : text, lang);
  if (!tokens) return { numbers: [] };
  const period = tokens.find((token) => /^(am|pm|noon|midnight)$/.test(token as string));
  const date = tokens.some(isMonth) ? aroundMonth(tokens) : { numbers: untilRange(tokens) };
  const isTwelve = period === 'noon' || period === 'midnight';
  const hasOffset = time?.[5] && date.numbers.length;
  return {
    ...date,
    clock:
      time?.slice(1, 4) ??
      (isTwelve && date.numbers.length < 2 && !('month' in date) ? [date.numbers.pop() ?? '12'] : undefined),
    half: period === 'am' || period === 'midnight' ? 'am' : period ? 'pm' : undefined,
    offset: hasOffset ? Number(`${time[5]}1`) * (Number(time[6]) * 60 + Number(time[7] ?? 0)) : 0,
    isBeforeEra: isBeforeEra(text),
    isMonthAndYear: MONTH_AND_YEAR.test(text),
    hasWords: tokens.some((token) => !/^[-;\d]/.test(token as string) || isMonth(token)),
  };
}

/** Ends before the first word that belongs in no date, and gives nothing if the text starts with such a word. */
function tokensOf(text: string, lang: string): Token[] | undefined {
  if (!/[\p{L}\p{Sc}%]/u.test(text)) return (text.match(/\d+|[-;]/g) ?? []) as Token[];
  const { meanings, tokens: pattern } = dateWords(lang);
  const tidied = text
    .replace(SEASON, (_, spring, summer, autumn) =>
      spring ? 'april' : summer ? 'july' : autumn ? 'october' : 'january',
    )
    .replace(/ (?:to|and|or|&) /g, '-')
    .replace(/\d[./-]\d\d?[./-]\d/.test(text) ? '' : LAST_DAY, '');
  const tokens: Token[] = [];
  let wordStart = 0;
  let wordEnd = -1;
  for (const { 0: token, index } of tidied.matchAll(pattern)) {
    if (/^[-;\d]/.test(token)) {
      tokens.push(token as Token);
      continue;
    }
    // Not every script has spaces, so known words may follow each other. But "Market" has no March in it.
    if (index !== wordEnd) wordStart = tokens.length;
    wordEnd = index + token.length;
    const meaning = meanings.get(token);
    if (!meaning) return wordStart || text[0] === ' ' ? tokens.slice(0, wordStart) : undefined;
    tokens.push(meaning);
  }
  return tokens;
}

/** The numbers of a date in digits, without those of a second date. */
function untilRange(tokens: Token[]): string[] {
  const numbers: string[] = [];
  for (const token of tokens) {
    if (isNumber(token)) numbers.push(token);
    else if (numbers.length > 2 && (token === '-' || token === ';')) break;
  }
  return numbers;
}

/** The first month that is named, with its day and year. The start of a range may have to borrow the year. */
function aroundMonth(tokens: Token[]): Pick<DateFields, 'numbers' | 'month'> {
  let monthAt = tokens.findIndex(isMonth);
  const nextMonth = (): number => tokens.findIndex((token, at) => at > monthAt && isMonth(token));
  // A weekday that is spelt like a month comes first, and no dash follows it.
  const second = nextMonth();
  if (
    !monthAt &&
    second > 0 &&
    !tokens.slice(0, second).some((token) => token === '-' || token === ';' || isYear(token))
  )
    monthAt = second;
  const month = tokens[monthAt] as number;

  const otherAt = nextMonth();
  const own = otherAt < 0 ? tokens : tokens.slice(0, otherAt);
  const yearAt = tokens.findIndex(isYear);
  if (yearAt < 0) {
    // In `30 May - 2 June`, the number after the dash is no year.
    const end = otherAt < 0 ? -1 : own.lastIndexOf('-');
    return { month, numbers: (end > monthAt ? own.slice(0, end) : own).filter(isNumber) };
  }
  const after = own.slice(yearAt + 1);
  const end = after.findIndex((token) => token === '-' || token === ';');
  const year = tokens[yearAt] as string;
  if (yearAt < monthAt) return { month, numbers: [year, ...after.filter(isNumber)] };

  const day = own.slice(0, yearAt).find(isNumber);
  const crossesYear = otherAt > 0 && otherAt < yearAt && (tokens[otherAt] as number) < month;
  const numbers = [crossesYear ? String(Number(year) - 1) : year];
  return {
    month,
    numbers: day ? [day, ...numbers, ...(end < 0 ? after : after.slice(0, end)).filter(isNumber)] : numbers,
  };
}

function isMonth(token: Token): token is number {
  return typeof token === 'number';
}

function isNumber(token: Token): token is `${number}` {
  return !isMonth(token) && /^\d/.test(token);
}

function isYear(token: Token): boolean {
  return isNumber(token) && token.length > 2;
}
