import { getAttribute } from '../../runtime/base/dom.js';
import { BehaviorError } from '../../runtime/base/errors.js';
import { isWithin } from '../patches/focus.js';
import { notesOf } from '../shared/host-notes.js';
import type { Control } from './types.js';

/**
 * Lets `field` use a form-associated custom element's own `ElementInternals`, so that the element itself is the field.
 *
 * @example
 * static formAssociated = true;
 * constructor() { super(); lendInternals(this, this.attachInternals()); }
 */
export function lendInternals(element: HTMLElement, internals: ElementInternals): void {
  try {
    // It throws for an element that is not form-associated.
    Reflect.get(internals, 'form');
  } catch (cause) {
    const problem = 'needs `static formAssociated = true`, and must lend what its attachInternals() gave.';
    throw new BehaviorError('invalid-internals', problem, { element, cause });
  }
  const notes = notesOf(element);
  notes.internals = internals;
  // The rest of the element's constructor runs first.
  queueMicrotask(() => notes.onInternals?.());
}

/** The host as its own control. */
export function throughInternals(host: Element, internals: ElementInternals): Control {
  return {
    native: internals,
    element: host,
    update(value, { flags, message }, input) {
      if (typeof value === 'string' || !value) {
        internals.setFormValue(value);
      } else {
        const name = getAttribute.call(host, 'name');
        const data = new FormData();
        if (name) for (const entry of value) data.append(name, entry);
        internals.setFormValue(data);
      }
      // The browser anchors its message only to something inside the host.
      internals.setValidity(flags, message, input && isWithin(input, host) ? input : undefined);
    },
    remove() {
      internals.setFormValue(null);
      internals.setValidity({});
    },
  };
}
