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
