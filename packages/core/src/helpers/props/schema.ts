// A Standard Schema does not say what it takes, so it has to be asked.

import { decode, revive, show, toFlag } from './text.js';
import type { Schema, SchemaIssue, SchemaResult } from './types.js';

export function isSchema(type: unknown): type is Schema {
  return '~standard' in Object(type);
}

/** What a schema makes of an attribute: of the value that it spells if the schema takes that type, or else of the text. */
export function offerText(schema: Schema, text: string): SchemaResult {
  const decoded = decode(text);
  // Quotes are part of the text, unless the schema needs them to tell "5" from 5.
  if (typeof decoded === 'string' && decoded !== text && needsQuotes(schema, decoded))
    return { value: decoded };

  const offers = readingsOf(text, decoded).map((reading) => ({ reading, ...validate(schema, reading) }));
  const understood = offers.filter((offer) => isUnderstood(schema, offer.reading, offer));
  const flag = toFlag(text);
  return (
    understood.find((offer) => !offer.issues && typeof offer.value === typeof offer.reading) ??
    understood.find(({ reading }) => reading === text) ??
    understood[0] ??
    (keeps(schema, flag) ? { value: flag } : offers[0]!)
  );
}

/** Whether a schema takes a string, and would read it as something else from an attribute. */
export function needsQuotes(schema: Schema, text: string): boolean {
  return keeps(schema, text) && !gave(offerText(schema, text), text);
}

/** Whether a schema accepts a value and gives it back unchanged. */
export function keeps(schema: Schema, value: unknown): boolean {
  return gave(validate(schema, value), value);
}

function gave(result: SchemaResult, value: unknown): boolean {
  return !result.issues && result.value === value;
}

/** All that text can stand for. The text comes before a value that would be spelled otherwise, as `007` is. */
function readingsOf(text: string, decoded: unknown): unknown[] {
  if (typeof decoded === 'object') return [decoded, text, decode(text, revive)];
  const value = /^(true|false|)$/i.test(text.trim())
    ? toFlag(text)
    : typeof decoded === 'string'
      ? text
      : decoded;
  return [...new Set([String(value as string) === text ? value : text, text, value, revive(text)])];
}

/**
 * Whether a result is about this very reading. It is not if a value that no attribute can spell gets the same one:
 * that is the schema's error for a wrong type, or what its `catch` gives. Nor is it if `true` is taken for 1.
 */
function isUnderstood(schema: Schema, reading: unknown, result: SchemaResult): boolean {
  if (gave(result, reading)) return true;
  const others = typeof reading === 'boolean' ? [Symbol(), +reading] : [Symbol()];
  return others.every((other) => summarize(validate(schema, other)) !== summarize(result));
}

/** The value, or the kind of error. zod and ArkType name that in `code`, and Valibot in `type`. */
function summarize(result: SchemaResult): string {
  if (!result.issues) return show(result.value);
  const { code, type, path }: Partial<SchemaIssue> & { code?: string; type?: string } =
    result.issues[0] ?? {};
  return `${code ?? type} ${!path?.length}`;
}

/** Runs a schema. What it throws is an issue. */
export function validate(schema: Schema, value: unknown): SchemaResult {
  try {
    const result = schema['~standard'].validate(value);
    if (!(result instanceof Promise)) return result.issues ? { issues: [...result.issues] } : result;
    result.catch(() => {});
    return { issues: [{ message: 'its schema threw, or is asynchronous' }] };
  } catch (error) {
    return { issues: [error as Error] };
  }
}

/** A result's value, or throws its issues. */
export function unwrap(result: SchemaResult): unknown {
  if (!result.issues) return result.value;
  const problems = result.issues.map(({ message, path = [] }) => {
    const place = Array.from(path, (step) => String(typeof step === 'object' ? step.key : step)).join('.');
    return place ? `${place}: ${message}` : message;
  });
  throw new Error(`does not fit its schema (${problems.join('; ')})`);
}
