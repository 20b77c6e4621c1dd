// Between attribute text and values. What is refused throws an error whose message follows the prop's name.

import type { PropType, Schema, SchemaIssue, SchemaResult } from './types.js';

export function isSchema(type: unknown): type is Schema {
  return '~standard' in Object(type);
}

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
  const flag = !/^\s*false\s*$/i.test(text);
  if (type === Boolean) return flag;
  if (!isSchema(type)) return check(type, type === String || Array.isArray(type) ? text : decode(text));

  // A schema does not say what it takes, so it is offered each reading. One that it keeps as it is comes first,
  // as a schema with `catch` or `coerce` accepts the wrong ones too.
  const readings = [...new Set([decode(text), text, flag])];
  const results = readings.map((reading) => validate(type, reading));
  const kept = results.find((result, index) => !result.issues && result.value === readings[index]);
  if (text) results.length = readings.indexOf(text) + 1;
  return unwrap(
    kept ??
      results.find(({ issues }) => !issues) ??
      results.find(({ issues }) => !issues!.every(isOfWrongType)) ??
      results[0]!,
  );
}

/** The value of a missing attribute. Throws if a schema requires one. */
export function fromNothing(type: PropType | undefined): unknown {
  if (!isSchema(type)) return type === Boolean ? false : undefined;
  const result = validate(type, undefined);
  if (!result.issues) return result.value;
  const flag = validate(type, false);
  return !flag.issues && flag.value === false ? false : unwrap(result);
}

/** A value as `fromText` reads it. */
export function toText(value: unknown): string {
  return value === true ? '' : typeof value === 'object' ? JSON.stringify(value) : String(value as string);
}

/** Text as a number or as JSON, if it is either. Quotes stay part of the text. */
function decode(text: string): unknown {
  if (text.trim() && !Number.isNaN(+text)) return +text;
  try {
    const value: unknown = JSON.parse(text);
    return typeof value === 'string' ? text : value;
  } catch {
    return text;
  }
}

function validate(schema: Schema, value: unknown): SchemaResult {
  try {
    const result = schema['~standard'].validate(value);
    if (!(result instanceof Promise)) return result;
    result.catch(() => {});
    return { issues: [{ message: 'its schema threw, or is asynchronous' }] };
  } catch (error) {
    return { issues: [error as Error] };
  }
}

function isOfWrongType(issue: SchemaIssue & { code?: string }): boolean {
  return issue.code === 'invalid_type' && !issue.path?.length;
}

function unwrap(result: SchemaResult): unknown {
  if (!result.issues) return result.value;
  const problems = result.issues.map(({ message, path }) => {
    const place = path?.map((step) => String(typeof step === 'object' ? step.key : step)).join('.');
    return place ? `${place}: ${message}` : message;
  });
  throw new Error(`does not fit its schema (${problems.join('; ')})`);
}
