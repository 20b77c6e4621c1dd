import type { Kind } from './kind.js';
import { perLanguage } from './per-language.js';
import { plain } from './plain.js';

const DAY = 86_400_000;

/** `January`, `Feb`. */
export const months = calendarNames('month', 12, 31 * DAY);

/** From Monday, as not every browser can tell where a language starts its week. */
export const weekdays = calendarNames('weekday', 7, DAY);

/** Up to 89. Greater ones are rare, and their letters are too often sizes and initials. */
export const romanNumerals = sequence(
  'number',
  (name) => {
    if (!/^(xl|l?x{0,3})(ix|iv|v?i{0,3})$/.test(name)) return undefined;
    const digits = Array.from(name, (letter) => [1, 5, 10, 50]['ivxl'.indexOf(letter)]!);
    return digits.reduce((sum, digit, at) => sum + (digit < (digits[at + 1] ?? 0) ? -digit : digit), 0);
  },
  /i[ivx]|[vx]i/,
);

function calendarNames(field: 'month' | 'weekday', count: number, step: number): Kind<null> {
  const places = perLanguage((locales) => {
    const names = new Map<string, number>();
    for (const locale of locales) {
      for (const style of ['long', 'short']) {
        const format = new Intl.DateTimeFormat(locale, {
          [field]: style,
          calendar: 'gregory',
          timeZone: 'UTC',
        });
        // The first of January 2024 was a Monday.
        for (let at = 0; at < count; at++) names.set(plain(format.format(Date.UTC(2024, 0) + at * step)), at);
      }
    }
    return names;
  });
  return sequence('date', (name, lang) => places(lang).get(name), /./);
}

/** Names that have an order of their own. At least one in the column must match `telltale`. */
function sequence(
  type: string,
  placeOf: (name: string, lang: string) => number | undefined,
  telltale: RegExp,
): Kind<null> {
  const read: Kind<null>['read'] = ({ text }, _, { lang }) => {
    const name = text.length < 40 && text.split(/ ?[-–/,;(*†]/)[0];
    const key = name ? placeOf(name, lang) : undefined;
    return key === undefined ? undefined : { key };
  };
  return {
    type,
    read,
    survey(value, vote, context) {
      if (!read(value, null, context)) return;
      vote('name');
      if (telltale.test(value.text)) vote('telltale');
    },
    settle(votes, total, { named }) {
      // April, May and June are also people, so few other names may stand beside them.
      const count = votes.count('name');
      return { fits: named || (votes.count('telltale') && count >= 0.8 * total) ? count : 0, settings: null };
    },
  };
}
