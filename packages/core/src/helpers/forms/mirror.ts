// The value of each kind of native control, as a form would submit it.

import type { FieldInput, FieldValue } from './types.js';

/** The texts that a value submits. */
export function entriesOf(value: FieldValue): string[] {
  return [value ?? []].flat();
}

export function readInput(input: FieldInput): FieldValue {
  if (isCheckable(input)) return input.checked ? input.value : null;
  return isSelect(input) && input.multiple
    ? Array.from(input.selectedOptions, ({ value }) => value)
    : input.value;
}

export function writeInput(input: FieldInput, value: FieldValue): void {
  const entries = entriesOf(value);
  if (isCheckable(input)) input.checked = entries.includes(input.value);
  else if (isSelect(input) && input.multiple)
    for (const each of input.options) each.selected = entries.includes(each.value);
  else input.value = entries[0] ?? '';
}

export function resetInput(input: FieldInput): void {
  if (isCheckable(input)) input.checked = input.defaultChecked;
  else if (isSelect(input)) for (const each of input.options) each.selected = each.defaultSelected;
  else input.value = input.defaultValue;
}

function isCheckable(input: FieldInput): input is HTMLInputElement & { type: 'checkbox' | 'radio' } {
  return input.type === 'checkbox' || input.type === 'radio';
}

function isSelect(input: FieldInput): input is HTMLSelectElement {
  return input.localName === 'select';
}
