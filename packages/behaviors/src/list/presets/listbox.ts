import { preset } from './preset.js';

declare global {
  interface ReadyMadeBehaviorMap {
    listbox: Listbox;
  }
}

const CSS = `
[data-hasa-listbox] {
  max-block-size: 16rem; overflow: auto; padding: 0; border: 1px solid GrayText;
  list-style: none; cursor: default; user-select: none; -webkit-user-select: none;
}
[data-hasa-listbox][aria-orientation=horizontal]:not([hidden]) { display: flex; }
[data-hasa-listbox] > [role=option], [data-hasa-listbox] ::slotted([role=option]) { padding: 0.25em 0.5em; }`;

/** A list to pick from, with the keys of a `<select>`. Its selection is the host's `selectable`. */
export class Listbox {
  static readonly requires = ['selectable', 'arrow-keys', 'typeahead'];

  constructor(readonly element: Element) {
    preset(this, 'data-hasa-listbox', CSS, {});
  }
}
