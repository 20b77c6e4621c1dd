import { ROW_CSS, TINT } from '../popup-css.js';

const LIST = '[data-hasa-popup=listbox]';

/**
 * Inline styles for what must be there, but not be seen. An absolute position could make the page scroll, and a select
 * with no width measures each of its options.
 */
export const OUT_OF_SIGHT = { position: 'fixed', width: '1px', 'clip-path': 'inset(50%)' };

// Under half the window's height, the list fits on one side of its input.
export const CSS = `
${LIST}[popover] {
  max-block-size: min(20em, 45dvh);
  overflow-anchor: none;
}
${LIST} :is(ul, ol):not([role=option] *) {
  margin: 0;
  padding: 0;
  list-style: none;
}
${LIST} [role=group] > strong {
  display: block;
  padding: 0.375em 0.75em;
  font-size: 0.875em;
}
${LIST} [role=option] {
  ${ROW_CSS}
}
${LIST} [role=option]:not([aria-disabled=true]):is(:hover, [aria-selected=true]) {
  background: ${TINT};
}
${LIST} [role=option][aria-selected=true] {
  outline: 2px solid;
  outline-offset: -2px;
}
${LIST} [role=option][aria-disabled=true] {
  color: GrayText;
}`;
