import type { Units } from './units.js';

/** What the units after a number make of it. */
export interface Quantity {
  readonly unit: string;
  readonly factor: number;
  /** The amounts in smaller units that follow, as the inches do in `5 ft 10 in`. */
  readonly extras: number[];
}

const WORD = /[\p{L}\p{M}]+|['"°]/gu;

/** Reads the plain text after a number, if it starts with one of some units. */
export function quantityOf(suffix: string, units: Units): Quantity | undefined {
  // Names and amounts take turns.
  const pieces = suffix
    .replaceAll("''", '"')
    .replace(/\b(?:sq(?:uare)? ?(k?m|mi|ft)|(k?m|mi|ft)2)\b/, 'sq$1$2')
    .split(/(\d+(?:[.,]\d+)?)/, 7);
  const [first = '', second] = pieces[0]!.match(WORD) ?? [];
  const unit = units.has(`${first} ${second}`) ? `${first} ${second}` : first;
  const factor = unit && units.get(unit);
  if (!factor) return undefined;

  const extras: number[] = [];
  let previous = factor;
  for (let at = 1; at < pieces.length && !/[;/]/.test(pieces[at - 1]!); at += 2) {
    // The last mark of 5'10" is often left out.
    const name = pieces[at + 1]?.match(WORD)?.[0] ?? (/'|ft/.test(pieces[at - 1]!) ? '"' : '');
    const smaller = (name && units.get(name)) || Infinity;
    const amount = Number(pieces[at]!.replace(',', '.')) * smaller;
    // A conversion, as in `1 mi 1.6 km`, has a unit that is no even part of the first.
    const ratio = previous / smaller;
    if (!(amount < previous && ratio > 1) || Math.abs(ratio - Math.round(ratio)) > 1e-6) break;
    extras.push(amount);
    previous = smaller;
  }
  return { unit, factor, extras };
}
