import { DEV } from '#development';
import { affixReader } from './affixes.js';
import type { Context, Key, Reader, Value } from './kind.js';

/** Prefix, digits with their marks, exponent and suffix, before any note in brackets or tolerance. */
const NUMBER =
  /^(\D*?)([.,٫]?\d(?:[\d.,٫٬' ]*\d)?)(?:(?:[eе]|اس|[×·]10\^)([+-]?\d+))?([^\d[(±]*)(?:[[(±].*)?$/;

/** The whole part and the fraction, for each decimal mark. Only the point goes with Indian groups of two. */
const WITH_POINT = /^(\d*|[1-9]\d{0,2}([,٬' ])(?:\d{2,3}\2)*\d{3})(?:[.٫](\d+))?$/;
const WITH_COMMA = /^(\d*|[1-9]\d{0,2}([.' ])(?:\d{3}\2)*\d{3})(?:,(\d+))?$/;

/** Decimals, money, percentages, exponents, and numbers with a magnitude or a unit. */
export function number(values: readonly Value[], context: Context): Reader {
  const found = values.map(({ text, machine }) => !machine && NUMBER.exec(text)).filter((parts) => !!parts);
  const factorOf = affixReader(found, context);
  const [usual, other] = usesComma(found, context) ? [WITH_COMMA, WITH_POINT] : [WITH_POINT, WITH_COMMA];

  return ({ text, machine }) => {
    const parts = NUMBER.exec(text);
    if (!parts) return /^-?∞$/.test(text) ? Number(text.replace('∞', 'Infinity')) : undefined;
    const [, prefix, digits, exponent, suffix] = parts;
    const split = (machine && WITH_POINT.exec(digits!)) || usual.exec(digits!) || other.exec(digits!);
    const factor = split ? factorOf(prefix!, suffix!) : undefined;
    return factor && toKey(split![1]!.replace(/\D/g, ''), split![3], exponent, factor);
  };
}

/** The cells that can be read in only one way vote on the decimal mark. The language breaks a tie. */
function usesComma(found: RegExpExecArray[], context: Context): boolean {
  let lead = 0;
  let open: string | undefined;
  for (const { 2: digits } of found) {
    const vote = +WITH_COMMA.test(digits!) - +WITH_POINT.test(digits!);
    lead += vote;
    if (DEV && !vote && /^\d+[.,]\d+$/.test(digits!)) open ??= digits;
  }
  if (DEV && !lead && open) context.doubt = `whether "${open}" has a decimal mark`;
  return lead ? lead > 0 : (1.5).toLocaleString(context.lang).includes(',');
}

function toKey(
  whole: string,
  fraction: string | undefined,
  exponent: string | undefined,
  factor: number,
): Key {
  const scaled = Math.abs(factor) !== 1;
  if (whole.length > 15 && !Number(fraction) && !exponent && !scaled) return BigInt(whole) * BigInt(factor);
  const key = factor * Number(fraction || exponent ? `0${whole}.${fraction ?? 0}e${exponent ?? 0}` : whole);
  // Without rounding, 1.1k would differ from 1100.
  return scaled ? Number(key.toPrecision(15)) : key;
}
