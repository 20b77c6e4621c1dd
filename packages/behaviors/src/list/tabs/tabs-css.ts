import { DEFAULT_LOOK, itemsIn } from '../selectable/selectable-css.js';

const PLAIN = `[data-hasa-tabs]:where(${DEFAULT_LOOK})`;

// The stroke is there for pages whose reset takes every border away. Forced colors make a framework's tabs all look
// the same, so the underline is for those too.
export const CSS = `
${PLAIN}:not([hidden]) {
  display: flex;
  overflow: auto;
  padding: 0;
  list-style: none;
}
${PLAIN}[aria-orientation=vertical] {
  flex-direction: column;
}
${itemsIn(PLAIN, ':is([role=presentation], [role=none]):not([hidden])')} {
  display: flex;
  flex: none;
}
${itemsIn(PLAIN, '[role=tab]')} {
  flex: none;
  padding: 0.5em 1em;
  border: 0;
  background: none;
  color: inherit;
  font: inherit;
  text-decoration: none;
  outline-offset: -2px;
  cursor: pointer;
}
${itemsIn(PLAIN, '[role=tab][aria-selected=true]')} {
  border-block-end: 3px solid;
  padding-block-end: calc(0.5em - 3px);
  -webkit-text-stroke-width: 0.04em;
}
${itemsIn(PLAIN, '[role=tab]:is(:disabled, [aria-disabled=true])')} {
  color: GrayText;
  cursor: default;
}
@media (forced-colors: active) {
  ${itemsIn('[data-hasa-tabs][data-hasa-selectable=classes]', '[role=tab][aria-selected=true]')} {
    text-decoration: underline 3px !important;
    text-underline-offset: 0.3em;
  }
}`;
