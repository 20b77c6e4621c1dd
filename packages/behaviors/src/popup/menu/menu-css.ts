import { ROW_CSS, TINT } from '../popup-css.js';

const MENU = '[data-hasa-popup=menu]';
const ITEM = `${MENU} :is([role^=menuitem]:not([type=checkbox], [type=radio]), label:has([role^=menuitem]))`;

// The marks have an empty alternative text, as a screen reader already says the state. Older browsers lack that form.
export const CSS = `
${MENU} {
  min-inline-size: 10em;
}
${MENU} :is(form, [role=group]) {
  margin: 0;
  padding: 0;
  list-style: none;
}
${MENU} :is(hr, [role=separator]:empty) {
  margin: 0.25em 0;
  border: 0;
  border-block-start: 1px solid color-mix(in srgb, currentColor 30%, transparent);
}
:where(${ITEM}):not([hidden]) {
  ${ROW_CSS}
  outline-offset: -2px;
}
${ITEM}:focus-within {
  background: ${TINT};
}
${ITEM}:is(:disabled, [aria-disabled=true]) {
  color: GrayText;
}
${ITEM}[aria-checked]::before {
  content: '✓';
  content: '✓' / '';
  display: inline-block;
  inline-size: 1.25em;
}
${ITEM}[aria-checked=false]::before {
  visibility: hidden;
}
${ITEM}[aria-haspopup=menu]::after {
  content: '›';
  content: '›' / '';
  float: inline-end;
  margin-inline-start: 1em;
}`;
