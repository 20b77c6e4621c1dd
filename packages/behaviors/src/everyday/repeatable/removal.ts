// A group that the server rendered is never taken out. It is hidden, and its fields say that it is to be deleted.

import type { Patches } from 'hasa';
import { matches } from '../../shared/matches.js';
import { fieldsIn, findAll } from '../shared/fields.js';
import { hide } from '../shared/hiding.js';
import type { Naming } from './indexes.js';

/** Marks a removed group, for a copy of the page. */
export const REMOVED = 'data-hasa-removed';

/** What follows the index in the name of the field that deletes, in Rails and in Django. */
const DESTROY_ENDINGS = ['][_destroy]', '-DELETE'];
const ID_ENDINGS = ['][id]', '-id'];

/** The group's own, and not a nested group's. Rails renders a checkbox as two fields. */
export function destroyFields(group: Element, naming: Naming): HTMLInputElement[] {
  const inputs = findAll(group, 'input[name]') as HTMLInputElement[];
  return inputs.filter((input) => DESTROY_ENDINGS.includes(naming.read(input.name)?.rest ?? ''));
}

/** Whether the server sent a group back as one to delete, as it does when the form had errors. */
export function isMarkedByServer(group: Element, naming: Naming, page: Patches): boolean {
  return destroyFields(group, naming).some((field) =>
    field.type === 'checkbox'
      ? page.authored(field, 'checked') !== null
      : /^(1|true|on)$/i.test(page.authored(field, 'value') ?? ''),
  );
}

/** The id of each group's record, if it has one. Rails puts that field after the group, and not in it. */
export function recordIds(host: Element, groups: readonly Element[], naming: Naming): Map<Element, string> {
  const byIndex = new Map<number | undefined, string>();
  for (const field of findAll(host, 'input[type=hidden]') as HTMLInputElement[]) {
    const name = naming.read(field.name);
    if (name && ID_ENDINGS.includes(name.rest)) byIndex.set(name.index, field.value);
  }
  return new Map(groups.map((group) => [group, byIndex.get(naming.indexesIn(group)[0]) ?? '']));
}

/** Hides a group. Of its fields, only those that tell the server what to delete are still submitted. */
export function drawRemoved(group: Element, naming: Naming, patches: Patches): void {
  const destroying = destroyFields(group, naming);
  patches.set(group, REMOVED, 'true');
  hide(patches, group);
  for (const field of fieldsIn(group)) {
    const isNeeded = destroying.length > 0 && matches(field, 'input[type=hidden], fieldset');
    if (!isNeeded && !destroying.includes(field as HTMLInputElement))
      patches.set(field, 'disabled', 'disabled');
  }
  for (const field of destroying) {
    if (field.type === 'checkbox') {
      patches.set(field, 'checked', 'checked');
      field.checked = true;
    } else {
      patches.set(field, 'value', '1');
    }
  }
}

export function undoRemoved(group: Element, naming: Naming, patches: Patches): void {
  for (const element of [group, ...fieldsIn(group)]) patches.undo(element);
  for (const field of destroyFields(group, naming)) field.checked = field.defaultChecked;
}
