import { getAttribute, matches } from '../../runtime/dom.js';
import { attempt, type Owner } from '../shared/errors.js';
import { labelsOf } from './labels.js';
import { readInput, resetInput, writeInput } from './mirror.js';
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

  constructor(owner: Owner, options: FieldOptions) {
    this.#owner = owner;
    this.#options = options;
  }

  get input(): FieldInput | undefined {
    const { input } = this.#options;
    return (typeof input === 'function' ? input() : input) ?? undefined;
  }

  get value(): FieldValue {
    const { input } = this;
    if (input) return readInput(input);
    if (this.#written !== undefined) return this.#written;
    const { defaultValue = '' } = this.#options;
    return this.#attribute('value') ?? defaultValue;
  }

  set value(value: FieldValue) {
    const { input } = this;
    this.#written = value == null ? null : Array.isArray(value) ? value.map(String) : String(value);
    if (input) writeInput(input, this.#written);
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
    return this.#problem().message;
  }

  setCustomValidity(message: string): void {
    this.#customMessage = message;
    this.update();
  }

  checkValidity(): boolean {
    this.update();
    return this.control?.native.checkValidity() ?? this.validity.valid;
  }

  reportValidity(): boolean {
    this.update();
    return this.control?.native.reportValidity() ?? this.validity.valid;
  }

  /** Tells the form what is true now. */
  update(): void {
    this.control?.update(this.value, this.#problem(), this.input);
  }

  /** Goes back to the default value. */
  reset(): void {
    const { input } = this;
    this.#written = undefined;
    if (input) resetInput(input);
    this.followDefault();
  }

  /** Gives a mirrored input the host's `value` attribute, unless the value has been written or typed. */
  followDefault(): void {
    const { input } = this;
    const value = this.#attribute('value') ?? this.#options.defaultValue;
    if (input && value !== undefined && this.#written === undefined) writeInput(input, value);
    this.update();
  }

  /** Hands the value to an input that has not had it yet. */
  greet(input: FieldInput): void {
    if (input === this.#lastInput) return;
    this.#lastInput = input;
    if (this.#written !== undefined) writeInput(input, this.#written);
    this.followDefault();
  }

  /** Notes what the user did to a mirrored input. */
  noteInput(): void {
    const { input } = this;
    if (input) this.#written = readInput(input);
    this.update();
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
      (this.#attribute('required') === null ? undefined : missingProblem(value)) ??
      customProblem(message) ??
      NO_PROBLEM
    );
  }
}
