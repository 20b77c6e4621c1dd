const PICKED = '[data-hasa-item]:is([role=option], [role=treeitem], [role=row], tr)';

/** A selector for items, slotted ones too. */
export function itemsIn(list: string, item: string): string {
  return `${list} ${item}, ${list} ::slotted(${item})`;
}

/** A list that names no class for its selected items, and so has the default look. */
export const DEFAULT_LOOK = "[data-hasa-selectable='']";

// The system's selection colours can have too little contrast, so they are used only where the user forces them.
export const CSS = `
${itemsIn(DEFAULT_LOOK, `${PICKED}[aria-selected=true]`)} {
  background: #1d57c4;
  color: #fff;
}
${itemsIn(DEFAULT_LOOK, '[data-hasa-item][aria-disabled=true]')} {
  color: GrayText;
}
${itemsIn(':focus-visible', `${PICKED}[data-hasa-active]`)} {
  outline: 2px dotted;
  outline-offset: -3px;
}
@media (forced-colors: active) {
  ${itemsIn('[data-hasa-selectable]', `${PICKED}[aria-selected=true]`)} {
    background: SelectedItem !important;
    color: SelectedItemText !important;
    forced-color-adjust: none;
  }
}`;
