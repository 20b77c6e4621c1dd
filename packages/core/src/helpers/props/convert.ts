// Between attribute text and values. What is refused throws an error whose message follows the prop's name.

import { isSchema, keeps, needsQuotes, offerText, unwrap, validate } from './schema.js';
import { decode, encode, losesDigits, toFlag, toJson } from './text.js';
import type { PropType } from './types.js';

/** Gives a value back as its type accepts it, or throws. */
export function check(type: PropType, value: unknown): unknown {
  if (isSchema(type)) return unwrap(validate(type, value));
  const [fits, expected] = Array.isArray(type)
    ? [type.includes(value), `one of "${type.join('", "')}"`]
    : type === Number
      ? [Number.isFinite(value), 'a number']
      : type === Array
        ? [Array.isArray(value), 'a JSON array']
        : type === Object
          ? [value && typeof value === 'object' && !Array.isArray(value), 'a JSON object']
          : type === Boolean
            ? [typeof value === 'boolean', 'true or false']
            : [typeof value === 'string', 'text'];
  if (fits) return value;
  throw new Error(`must be ${expected}`);
}

/** The value that an attribute's text stands for, or throws. */
export function fromText(type: PropType, text: string): unknown {
  if (isSchema(type)) return unwrap(offerText(type, text));
  if (type === Boolean) return toFlag(text);
  if (type === Number && losesDigits(text)) throw new Error('is too long for a number');
  return check(type, type === String || Array.isArray(type) ? text : decode(text));
}

/** The value of a missing attribute. Throws if a schema requires one. */
export function fromNothing(type: PropType | undefined): unknown {
  if (!isSchema(type)) return type === Boolean ? false : undefined;
  const result = validate(type, undefined);
  return result.issues && keeps(type, false) ? false : unwrap(result);
}

/** A value as `fromText` reads it. A schema that takes text too gets `true`, and such text as `5`, in JSON. */
export function toText(type: PropType | undefined, value: unknown): string {
  const isAmbiguous =
    isSchema(type) &&
    (value === true ? keeps(type, '') : typeof value === 'string' && needsQuotes(type, value));
  return isAmbiguous ? toJson(value) : encode(value);
}
