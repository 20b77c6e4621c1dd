import type { Patches } from 'hasa';

/** One thing that the user can pick. */
export interface Choice {
  /** The author's element: an `<option>`, or an item of the list. */
  readonly element: HTMLElement;
  readonly label: string;
  readonly value: string;
  readonly isDisabled: boolean;
}

/** What shows choices in a list. */
export interface Rows {
  readonly list: HTMLElement;
  /** Shows these choices and no others, and gives the row of each. */
  draw(choices: readonly Choice[], page: Patches): HTMLElement[];
  /** Keeps what is not drawn out of sight, until the signal aborts. */
  hideOthers?(signal: AbortSignal): void;
}

/** The field that a combobox fills, and where its choices come from. */
export interface Source {
  /** The author's field. */
  readonly field: HTMLInputElement | HTMLSelectElement;
  /** What the user types in. */
  readonly input: HTMLInputElement;
  /** There are none while the server has yet to send a list. */
  readonly rows: Rows | undefined;
  /** The element of the choice that the field holds. */
  readonly chosen: Element | undefined;
  /** Whether the field takes any text. If not, it takes only a choice. */
  readonly takesText: boolean;
  read(): Choice[];
  pick(choice: Choice): void;
  /** Follows a change of the markup or of the field's value. */
  update(): void;
  /** The user has typed. */
  startEditing(): void;
  /** Drops typed text that the field cannot take. */
  stopEditing(): void;
  /** Ends its listeners. */
  dispose(): void;
}

/** Sends the events of a user's edit. */
export function sendChange(field: Element): void {
  field.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  field.dispatchEvent(new Event('change', { bubbles: true }));
}
