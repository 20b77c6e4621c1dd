/** What a field submits: text, one entry for each text of a list, or nothing. */
export type FieldValue = string | readonly string[] | null;

/** A control that a field can mirror. */
export type FieldInput = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

/** Where a field's value comes from, and what it must be. */
export interface FieldOptions {
  /** The value at the start and after a reset, if the host has no `value` attribute. Default: `''`. */
  defaultValue?: FieldValue | undefined;
  /** An inner control to mirror, or a function that gives it. Its value and validity are the field's. Default: none. */
  input?: FieldInput | (() => FieldInput | null | undefined) | undefined;
  /** Gives a message for a value that is not valid, and nothing for one that is. Default: none. */
  validate?: ((value: FieldValue) => string | undefined) | undefined;
}

/** A host as a form field. Its members are named after those of `<input>`. */
export interface Field {
  /** What the form submits. Until it is written, it follows the host's `value` attribute. */
  value: FieldValue;
  /** The host's `name` attribute. */
  readonly name: string;
  /** The form around the host, or the one that its `form` attribute names. */
  readonly form: HTMLFormElement | null;
  /** The host has `disabled`, or is in a disabled `<fieldset>`. */
  readonly disabled: boolean;
  /** The labels that name the host's id, or that are around it. */
  readonly labels: readonly HTMLLabelElement[];
  /** What is wrong with the value. */
  readonly validity: ValidityState;
  /** What is wrong with the value, in words. Empty if it is valid. */
  readonly validationMessage: string;
  /** Makes the field invalid, until it is called with `''`. */
  setCustomValidity(message: string): void;
  /** Whether the field is valid. If not, the host gets an `invalid` event. */
  checkValidity(): boolean;
  /** Like `checkValidity`, and also shows the message. */
  reportValidity(): boolean;
}

/** The callbacks that a behavior with a field may have. */
export interface FieldCallbacks {
  /** The value is the default again: the form was reset, or a morph brought a new `value` attribute. */
  formResetCallback?(): unknown;
  /** The field became disabled or enabled, or was disabled when it first connected. */
  formDisabledCallback?(disabled: boolean): unknown;
}

/** What is wrong with a value. Both parts are empty if nothing is. */
export interface Problem {
  readonly flags: ValidityStateFlags;
  readonly message: string;
}

/** What stands for a field in its form. */
export interface Control {
  readonly native: Pick<ElementInternals, 'form' | 'checkValidity' | 'reportValidity'>;
  /** The element that the browser takes for the field. */
  readonly element: Element;
  /** Catches up with the host's attributes and place. */
  place?(): void;
  update(value: FieldValue, problem: Problem, input: FieldInput | undefined): void;
  remove(): void;
}
