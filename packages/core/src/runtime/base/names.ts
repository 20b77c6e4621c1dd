import { BehaviorError } from './errors.js';

/** Lowers ASCII letters only, as HTML does for its own names. */
export function fold(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
}

/** The names in an attribute value, as written. */
export function splitNames(text: string): string[] {
  return text.match(/[^\s,]+/g) ?? [];
}

/** Gives a name back, or throws if an attribute could not list it. */
export function checkName(name: string): string {
  if (typeof name === 'string' && splitNames(name)[0] === name) return name;
  throw new BehaviorError('invalid-name', `"${name}" is no name. Use text without spaces or commas.`);
}
