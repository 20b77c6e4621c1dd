import { getAttribute, matches } from '../../runtime/base/dom.js';
import type { Patches } from '../patches/types.js';
import { attempt, type Owner } from '../shared/errors.js';
import { isSame } from '../shared/lists.js';
import { labelsOf } from './labels.js';
import { entriesOf, readInput, resetInput, writeInput } from './mirror.js';
import { recallValue, saveValue } from './saved-value.js';
import type { Control, Field, FieldInput, FieldOptions, FieldValue, Problem } from './types.js';
import { customProblem, inputProblem, missingProblem, NO_PROBLEM, validityOf } from './validity.js';

/** A field's value and validity, which it hands to its control. */
export class FormField implements Field {
  /** Missing while disconnected. */
  control: Control | undefined;
  readonly #owner: Owner;
  readonly #options: FieldOptions;
  /** Missing while the value is the default. */
  #written: FieldValue | undefined;
  #customMessage = '';
  #lastInput: FieldInput | undefined;
  readonly #patches: Patches;
  /** The host's `value` attribute at the time of the latest write. */
  #defaultWhenWritten: string | null = null;
  /** The browser may yet reset a mirrored input to that input's own default. */
  #isResetting = false;

  constructor(owner: Owner, options: FieldOptions, patches: Patches) {
    this.#owner = owner;
    this.#options = options;
    this.#patches = patches;
    this.#write(recallValue(patches, owner.element), undefined);
  }

  get input(): FieldInput | undefined {
    const { input } = this.#options;
    return (typeof input === 'function' ? input() : input) ?? undefined;
  }

  get canMirror(): boolean {
    return !!this.#options.input;
  }

  get value(): FieldValue {
    const { input } = this;
    if (input && this.#isResetting) this.#writeDefault(input);
    if (input) return readInput(input);
    if (this.#written !== undefined) return this.#written;
    const { defaultValue = '' } = this.#options;
    return this.#attribute('value') ?? defaultValue;
  }

  set value(value: FieldValue) {
    const { input } = this;
    const written = value == null ? null : Array.isArray(value) ? value.map(String) : String(value);
    this.#write(written, input);
    if (input) writeInput(input, written);
    this.update();
  }

  get name(): string {
    return this.#attribute('name') ?? '';
  }

  get form(): HTMLFormElement | null {
    this.control?.place?.();
    return this.control?.native.form ?? null;
  }

  get disabled(): boolean {
    if (this.#attribute('disabled') !== null) return true;
    this.control?.place?.();
    return !!this.control && matches.call(this.control.element, ':disabled');
  }

  get labels(): HTMLLabelElement[] {
    return labelsOf(this.#owner.element, this.control?.element);
  }

  get validity(): ValidityState {
    return validityOf(this.#problem());
  }

  get validationMessage(): string {
    return this.disabled ? '' : this.#problem().message;
  }

  setCustomValidity(message: string): void {
    this.#customMessage = message;
    this.update();
  }

  checkValidity(): boolean {
    this.update();
    return this.control?.native.checkValidity() ?? !this.validationMessage;
  }

  reportValidity(): boolean {
    this.update();
    return this.control?.native.reportValidity() ?? !this.validationMessage;
  }

  /** Tells the form what is true now. */
  update(): void {
    this.control?.update(this.value, this.#problem(), this.input);
  }

  /** Goes back to the default value. */
  reset(): void {
    const { input } = this;
    this.#write(undefined, input);
    if (input) resetInput(input);
    this.followDefault();
  }

  /** Resets, from the form's `reset` event. The browser resets an input that is in the form itself after that. */
  resetWithForm(): void {
    this.reset();
    if (!this.input?.form) return;
    this.#isResetting = true;
    setTimeout(() => {
      this.#isResetting = false;
      this.followDefault();
    });
  }

  /** Whether the host's `value` attribute is another than when the value was written. */
  get isOutdated(): boolean {
    return this.#written !== undefined && this.#attribute('value') !== this.#defaultWhenWritten;
  }

  /** Gives the value again to a mirrored input, which a morph may have emptied. */
  restore(): void {
    const { input } = this;
    const written = this.#written;
    if (input && written !== undefined && !isSame(entriesOf(readInput(input)), entriesOf(written))) {
      writeInput(input, written);
    }
    this.update();
  }

  /** Gives a mirrored input the host's `value` attribute, unless the value has been written or typed. */
  followDefault(): void {
    const { input } = this;
    if (input) this.#writeDefault(input);
    this.update();
  }

  /** Hands the value to an input that has not had it yet. */
  greet(input: FieldInput): void {
    if (input === this.#lastInput) return;
    this.#lastInput = input;
    if (this.#written !== undefined) writeInput(input, this.#written);
    saveValue(this.#patches, this.#owner.element, this.#written, input);
    this.followDefault();
  }

  /** Notes what the user did to a mirrored input. */
  noteInput(): void {
    const { input } = this;
    if (input) this.#write(readInput(input), input);
    this.update();
  }

  #write(value: FieldValue | undefined, input: FieldInput | undefined): void {
    this.#written = value;
    this.#defaultWhenWritten = this.#attribute('value');
    saveValue(this.#patches, this.#owner.element, value, input);
  }

  #writeDefault(input: FieldInput): void {
    const value = this.#attribute('value') ?? this.#options.defaultValue;
    if (value !== undefined && this.#written === undefined) writeInput(input, value);
  }

  #attribute(name: string): string | null {
    return getAttribute.call(this.#owner.element, name);
  }

  #problem(): Problem {
    const { value } = this;
    let message: string | undefined;
    attempt(this.#owner, 'validate', () => (message = this.#options.validate?.(value)));
    return (
      customProblem(this.#customMessage) ??
      inputProblem(this.input) ??
      (this.#attribute('required') === null || this.disabled ? undefined : missingProblem(value)) ??
      customProblem(message) ??
      NO_PROBLEM
    );
  }
}
