import { lifecycle } from '../../runtime/api/lifecycle.js';
import { matches } from '../../runtime/base/dom.js';
import { patcherFor } from '../patches/patches.js';
import { attempt, errorOf } from '../shared/errors.js';
import { notesOf } from '../shared/host-notes.js';
import { connectField, type Signals, type Ties } from './connect.js';
import { FormField } from './form-field.js';
import { COPIED } from './stand-in.js';
import type { Field, FieldCallbacks, FieldOptions } from './types.js';

/**
 * Makes the host a form field while it is connected. It reads the host's `name`, `value`, `required`, `disabled`
 * and `form` attributes, and takes part in `FormData`, `form.elements`, validation, reset, fieldsets and labels.
 * The behavior may have `formResetCallback()` and `formDisabledCallback(disabled)`.
 *
 * @example
 * readonly field = field(this, { validate: (value) => (value === '1' ? 'Surely not that bad?' : undefined) });
 * rate(stars: number): void { this.field.value = String(stars); }
 */
export function field(behavior: object, options: FieldOptions = {}): Field {
  const owner = lifecycle(behavior);
  const { element, name } = owner;
  if (matches.call(element, 'input, select, textarea')) {
    throw errorOf(owner, 'invalid-host', `is a field already. Put "${name}" on an element around it.`);
  }
  const callbacks = behavior as FieldCallbacks;
  const notes = notesOf(element);
  const patches = patcherFor(behavior, { repaired: (patched) => patched === element && afterMorph() });
  const state = new FormField(owner, options, patches);
  let ties: Ties | undefined;
  let wasDisabled = false;

  const announceReset = (): void =>
    attempt(owner, 'formResetCallback', () => callbacks.formResetCallback?.());
  /** A new `value` from the server wins over what the user chose. */
  const afterMorph = (): void => {
    if (!state.isOutdated) return state.restore();
    state.reset();
    announceReset();
  };
  const signals: Signals = {
    reset() {
      state.resetWithForm();
      announceReset();
    },
    disabled(disabled) {
      if (disabled === wasDisabled) return;
      wasDisabled = disabled;
      attempt(owner, 'formDisabledCallback', () => callbacks.formDisabledCallback?.(disabled));
    },
  };
  const disconnect = (): void => {
    ties?.cut();
    ties = notes.onInternals = undefined;
  };
  const connect = (): void => {
    disconnect();
    ties = connectField(owner, state, patches, signals);
    notes.onInternals = connect;
    ties.refresh();
  };

  lifecycle(behavior, {
    observedAttributes: [...COPIED, 'value', 'required', 'id'],
    attributeChangedCallback(attribute) {
      if (ties && attribute === 'value') state.followDefault();
      ties?.refresh();
    },
    connectedCallback: connect,
    connectedMoveCallback: connect,
    disconnectedCallback: disconnect,
  });
  return state;
}
