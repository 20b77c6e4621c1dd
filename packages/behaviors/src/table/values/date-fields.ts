import { dateWords } from './date-words.js';

/** A date as it is written, before the order of its numbers is known. */
export interface DateFields {
  /** All but those of a time with colons. */
  readonly numbers: string[];
  /** From 1, where it is named. */
  readonly month: number | undefined;
  /** Hours, minutes and seconds, where they have colons. */
  readonly clock: string[] | undefined;
  readonly half: string | undefined;
  /** Minutes ahead of UTC. */
  readonly offset: number;
}

/** A time, then an offset, then a zone's name. The half of the day may come between. */
const CLOCK =
  /t?(\d\d?):(\d\d)(?::(\d\d(?:[.,]\d+)?))?( ?[ap]m)? ?(?:z\b|(?:gmt|utc)?([+-])(\d\d?):?(\d\d)?\b|gmt|utc|[a-z]{1,3}t$)?/;

/** Takes plain text apart. It gives nothing if the text has a word that belongs in no date. */
export function dateFields(text: string, lang: string): DateFields | undefined {
  const time = CLOCK.exec(text);
  let rest = time ? text.replace(time[0], ` ${time[4] ?? ''} `) : text;
  let month: number | undefined;
  let half: string | undefined;
  if (/\p{L}/u.test(rest)) {
    const { meanings, pattern } = dateWords(lang);
    rest = rest.replace(pattern, (word) => {
      const meaning = meanings.get(word);
      // The last one counts, as a weekday that is spelt like a month comes first.
      if (typeof meaning === 'number') month = meaning;
      else if (meaning !== 'filler') half = meaning;
      return ' ';
    });
  }
  if (/[\p{L}\p{Sc}%]/u.test(rest)) return undefined;
  return {
    numbers: rest.match(/\d+/g) ?? [],
    month,
    clock: time?.slice(1, 4),
    half,
    offset: time?.[5] ? Number(`${time[5]}1`) * (Number(time[6]) * 60 + Number(time[7] ?? 0)) : 0,
  };
}
