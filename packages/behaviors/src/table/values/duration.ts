import type { Context, Reader, Value } from './kind.js';
import { wordsOf } from './plain.js';
import { timeUnits } from './units.js';

const STOPWATCH = /(\d+):(\d\d)(?::(\d\d))?(?:[.,](\d+))?$/;
const AMOUNT = /(\d+(?:[.,]\d\d?(?!\d))?(?:[.,' ]\d{3})*)(\D*)/g;

/** `4:07`, `2:15:00`, `1h 30m`, `3 days` and `PT1H30M`, in seconds. */
export function duration(values: readonly Value[], { lang, named }: Context): Reader {
  // With one unit throughout, an `m` may be millions and a mark may group digits. As numbers they sort either way.
  const unitOf = ({ text }: Value): string => text.replace(/^[-+\d.,' ]+/, '');
  const isNumbers =
    !named &&
    values.some(({ text }) => /^[^:]*(\d ?m$|[.,]\d{3})/.test(text)) &&
    values.every((value) => unitOf(value) === unitOf(values[0]!));

  return ({ text, machine }) => {
    if (isNumbers || !/^[+-]?(pt?)?\d.*[:\p{L}]/u.test(text)) return undefined;
    const watch = STOPWATCH.exec(text);
    // Before the T of ISO 8601, an M is a month.
    const rest = text
      .slice(0, watch?.index)
      .replace(/^[+-]/, '')
      .replace(/^p([^t]*)t?/, (_, days: string) => days.replace('m', 'mo'));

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
    }
    if (watch) {
      const [, first, second, third, fraction = 0] = watch;
      // The `09:30` of a time control starts with hours. In text, two parts are minutes and seconds.
      const parts = third || machine ? [first, second, third ?? 0] : [0, first, second];
      seconds += parts.reduce<number>((sum, part) => sum * 60 + Number(part), 0) + Number(`0.${fraction}`);
    }
    return Number.isNaN(seconds) ? undefined : text[0] === '-' ? -seconds : seconds;
  };
}
