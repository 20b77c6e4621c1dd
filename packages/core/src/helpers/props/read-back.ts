import { warn } from '#development';
import type { Owner } from '../shared/errors.js';
import { toJson } from './text.js';

/** Warns if a reflected value is not what a copy of the host would read. Call it behind `if (DEV)`. */
export function warnUnlessReadBack(owner: Owner, name: string, value: unknown, read: () => unknown): void {
  if (readsBack(value, read)) return;
  const message = `The prop "${name}" of "${owner.name}" reflects a value that cannot be read back from its attribute, so a copy of the host loses it. Give the prop a parse and a format that match.`;
  warn('prop-not-read-back', message, owner.element);
}

function readsBack(value: unknown, read: () => unknown): boolean {
  try {
    const copy = read();
    return typeof copy === typeof value && toJson(copy) === toJson(value);
  } catch {
    return false;
  }
}
