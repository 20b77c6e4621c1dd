// The classes with which a CSS framework shows a state. They are given as text, with spaces between them.

import type { Patches } from 'hasa';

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
