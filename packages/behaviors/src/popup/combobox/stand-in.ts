// Makes an input take the place of a select: for the eye, the keys, labels and validation.

import type { Patches } from 'hasa';
import { OUT_OF_SIGHT } from './combobox-css.js';
import { nameAfter } from './naming.js';

const COPIED = [
  'class',
  'hidden',
  'disabled',
  'title',
  'dir',
  'form',
  'tabindex',
  'aria-invalid',
  'aria-describedby',
];

export function standIn(
  input: HTMLInputElement,
  select: HTMLSelectElement,
  page: Patches,
  signal: AbortSignal,
): void {
  const hadFocus = select.matches(':focus');
  input.type = 'text';
  input.spellcheck = false;
  page.keep(input, 'after', select);
  // It can still take the focus, from a label, a script or a failed validation, and passes it on.
  for (const [property, value] of Object.entries(OUT_OF_SIGHT)) page.setStyle(select, property, value);
  page.set(select, 'tabindex', '-1');
  page.set(select, 'aria-hidden', 'true');
  select.addEventListener('focus', () => input.focus(), { signal });
  select.addEventListener('invalid', (event) => showProblem(input, select, event), { signal });
  // The form hears only the select.
  for (const type of ['input', 'change']) input.addEventListener(type, (event) => event.stopPropagation());
  for (const type of ['input', 'blur', 'keydown'])
    input.addEventListener(type, () => input.setCustomValidity(''));
  select.addEventListener('change', () => input.setCustomValidity(''), { signal });
  if (hadFocus) input.focus();
}

export function copyState(input: HTMLInputElement, select: HTMLSelectElement, page: Patches): void {
  for (const name of COPIED) {
    const value = page.authored(select, name);
    if (value === null) input.removeAttribute(name);
    else if (value !== input.getAttribute(name)) input.setAttribute(name, value);
  }
  input.style.cssText = page.authored(select, 'style') ?? '';
  input.ariaRequired = select.required ? 'true' : select.ariaRequired;
  nameAfter(select, input, page);
}

/** The browser's message goes when the select passes the focus on, so the input shows it again. */
function showProblem(input: HTMLInputElement, select: HTMLSelectElement, event: Event): void {
  const wait = new AbortController();
  const report = (): void => {
    if (event.defaultPrevented || !input.matches(':focus')) return;
    input.setCustomValidity(select.validationMessage);
    input.reportValidity();
  };
  // Only a report moves the focus. A mere check does not.
  select.addEventListener('focus', () => setTimeout(report), { signal: wait.signal });
  setTimeout(() => wait.abort());
}
