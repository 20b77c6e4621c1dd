// Tells an attachment how its observed attributes have changed.

import { type Attachment, type AttributeChange, observedBy } from '../base/attachment.js';
import { getAttribute } from '../base/dom.js';
import { call } from './callbacks.js';

/** Delivers the recorded changes, in order. */
export function deliverChanges(element: Element, attachment: Attachment): void {
  const { changes } = attachment;
  if (!changes) return;
  attachment.changes = undefined;
  for (const change of changes) deliver(element, attachment, change);
}

/** Delivers the changes that were made while the element was on the page. `catchUp` finds the rest on its return. */
export function deliverChangesBeforeRemoval(element: Element, attachment: Attachment): void {
  attachment.changes &&= attachment.changes.filter((change) => !change.afterRemoval);
  deliverChanges(element, attachment);
}

/** Delivers, as one change each, the observed attributes that differ from what the attachment last heard. */
export function catchUp(element: Element, attachment: Attachment): void {
  const observed = observedBy(attachment);
  for (let index = 0; index < observed.length; index++) {
    const name = observed[index]!;
    const old = attachment.values?.[index] ?? null;
    const value = getAttribute.call(element, name);
    if (value !== old) deliver(element, attachment, { name, value, afterRemoval: false });
  }
}

function deliver(element: Element, attachment: Attachment, change: AttributeChange): void {
  const observed = observedBy(attachment);
  const values = (attachment.values ??= observed.map(() => null));
  const index = observed.indexOf(change.name);
  change.old = values[index];
  values[index] = change.value;
  call(element, attachment, 'attributeChangedCallback', change);
}
