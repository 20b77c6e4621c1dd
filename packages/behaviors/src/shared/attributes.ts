// Several attributes or classes at once, through `patches`. Classes are given as text, with spaces between them.

import type { Patches, PatchValue } from 'hasa';

/** Attribute values by name. `undefined` leaves the attribute to others, and `null` removes it. */
type Values<Value> = Record<string, Value | undefined>;

/** Sets attributes over the author's. */
export function force(patches: Patches, element: Element, values: Values<PatchValue | null>): void {
  for (const [name, value] of Object.entries(values)) {
    if (value === undefined) patches.undo(element, name);
    else patches.set(element, name, value);
  }
}

/** Sets the attributes that the author has not. */
export function suggest(patches: Patches, element: Element, values: Values<PatchValue>): void {
  for (const [name, value] of Object.entries(values)) {
    if (value === undefined) patches.undo(element, name);
    else patches.suggest(element, name, value);
  }
}

/** Adds or removes classes, over what the author wrote. */
export function setClasses(
  patches: Patches,
  element: Element,
  classes: Record<'add' | 'remove', string>,
): void {
  for (const name of classesIn(classes.remove)) patches.removeClass(element, name);
  for (const name of classesIn(classes.add)) patches.addClass(element, name);
}

/** Whether the author has given an element all of some classes. */
export function hasAuthoredClasses(page: Patches, element: Element, classes: string): boolean {
  const wanted = classesIn(classes);
  if (!wanted.length) return false;
  const authored = classesIn(page.authored(element, 'class'));
  return wanted.every((name) => authored.includes(name));
}

export function classesIn(text: string | null): string[] {
  return text?.match(/\S+/g) ?? [];
}
