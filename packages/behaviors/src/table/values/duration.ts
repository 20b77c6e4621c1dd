import type { Kind, PlainValue } from './kind.js';
import { QUALIFIER, wordsOf } from './plain.js';
import { timeUnits } from './units.js';

const STOPWATCH = /(?<!\d)(\d+):(\d+)(?::(\d\d))?(?:[.,:](\d+))?(?![:\d])/;
const AMOUNT = /(\d+(?:[.,]\d\d?(?!\d))?(?:[.,' ]\d{3})*)(\D*)/g;

/** The end of `2-3 hours`, whose unit also serves the start. */
const RANGE_END = /(?<=^[\d.,]{1,9}) ?(?:-|to) ?[\d.,]+(?= ?\p{L})/u;

/** Among the times of a stopwatch: `57.84`, `+0.3 PB` or `41`, but not the `+1 lap` of those who have no time. */
const SECONDS = /^(\d+[.,]\d+(?![.,]?\d)|\d+(?![\d.,:]| ?\p{L}))/u;

/** `4:07`, `2:15:00`, `1h 30m`, `3 days` and `PT1H30M`, in seconds. */
export const duration: Kind<{ hasStopwatch: boolean }> = {
  type: 'duration',

  survey(value, vote, { lang }) {
    const text = unsigned(value);
    if (secondsOf(text, value, lang) === undefined) {
      if (SECONDS.test(text) || /^\+ ?\d/.test(value.text)) vote('seconds');
      return;
    }
    vote('time', text.replace(/^[\d.,' ]+/, '').split(':')[0]);
    if (/^\d+:(?!\d\d(?!\d))/.test(text)) vote('ratio');
    if (text.includes(':')) vote('stopwatch');
    else if (/\d ?m$|[.,]\d{3}/.test(text)) vote('number');
  },

  settle(votes, _, { named }) {
    const times = votes.count('time');
    const hasStopwatch = votes.count('stopwatch') > 0;
    // With one unit throughout, an `m` may be millions and a mark may group digits. As numbers they sort either way.
    const areNumbers = votes.count('number') && votes.variety('time') === 1;
    // Scores and verses, such as 3:1, are in natural order as text.
    const areRatios = votes.count('ratio') * 10 > times;
    const fits = times + (hasStopwatch ? votes.count('seconds') : 0);
    return {
      fits: !named && (areNumbers || areRatios) ? 0 : fits,
      defiesText: hasStopwatch && fits > 1,
      settings: { hasStopwatch },
    };
  },

  read(value, { hasStopwatch }, { lang }) {
    const text = unsigned(value);
    const bare = hasStopwatch ? SECONDS.exec(text)?.[0] : undefined;
    const seconds = secondsOf(text, value, lang) ?? (bare ? Number(bare.replace(',', '.')) : undefined);
    return seconds === undefined ? undefined : { key: value.text[0] === '-' ? -seconds : seconds };
  },
};

/** The first line, from the first digit or the P of ISO 8601. */
function unsigned({ text }: PlainValue): string {
  return text.replace(QUALIFIER, '').replace(/^[-+~≈<>=*([]+ ?|;.*/g, '');
}

function secondsOf(text: string, { machine }: PlainValue, lang: string): number | undefined {
  if (!/^(pt?)?\d.*[:\p{L}]/u.test(text)) return undefined;
  const watch = STOPWATCH.exec(text);
  // Before the T of ISO 8601, an M is a month.
  const rest = text
    .slice(0, watch?.index)
    .replace(RANGE_END, '')
    .replace(/^p([^t]*)t?/, (_, days: string) => days.replace('m', 'mo'));
  if (!watch && !/\p{L}/u.test(rest)) return undefined;

  let seconds = 0;
  let previous = Infinity;
  for (const [, digits, name] of rest.matchAll(AMOUNT)) {
    const words = wordsOf(name!);
    // A word may join two amounts, and the minutes of `9h30` have no name.
    const units = timeUnits(machine ? 'en' : lang);
    const unit = words.length
      ? (units.get(words.join(' ')) ?? (words.length === 2 && units.get(words[0]!)))
      : previous <= 3600 && previous / 60;
    if (!unit || unit >= previous) return undefined;
    // A mark before three digits groups them, unless they are the fraction of a second.
    const amount = unit === 1 ? digits! : digits!.replace(/\D(?=\d{3})/g, '');
    seconds += Number(amount.replace(',', '.')) * (previous = unit);
    if (name!.includes('-')) break;
  }
  if (watch) {
    const [, first, second, third, fraction = 0] = watch;
    // The `09:30` of a time control starts with hours. In text, two parts are minutes and seconds.
    const parts = third || machine ? [first, second, third ?? 0] : [0, first, second];
    seconds += parts.reduce<number>((sum, part) => sum * 60 + Number(part), 0) + Number(`0.${fraction}`);
  }
  return Number.isNaN(seconds) ? undefined : seconds;
}
