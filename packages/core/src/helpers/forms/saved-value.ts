// A value that differs from the default is written on the host, so that it comes back with a copy of the page.

import { getAttribute } from '../../runtime/base/dom.js';
import type { Patches } from '../patches/types.js';
import type { FieldInput, FieldValue } from './types.js';

const SAVED = 'data-hasa-value';

/** Saves a value, or with `undefined` forgets it. As in a browser's own history, secrets are left out. */
export function saveValue(
  patches: Patches,
  host: Element,
  value: FieldValue | undefined,
  input: FieldInput | undefined,
): void {
  const isSecret =
    ['password', 'file'].includes(input?.type ?? '') ||
    [host, input].some((each) => each && getAttribute.call(each, 'autocomplete') === 'off');
  if (value === undefined) patches.undo(host, SAVED);
  // With no value to save, the attribute still tells of a morph.
  else patches.set(host, SAVED, isSecret ? '' : JSON.stringify(value));
}

/** The value that the host had in the page that it is a copy of. */
export function recallValue(patches: Patches, host: Element): FieldValue | undefined {
  const text = patches.recall(host, SAVED);
  if (!text) return undefined;
  try {
    const value: unknown = JSON.parse(text);
    const isValue = value === null || [value].flat().every((entry) => typeof entry === 'string');
    return isValue ? (value as FieldValue) : undefined;
  } catch {
    return undefined;
  }
}
