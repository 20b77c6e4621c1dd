/** The row of a menu or of a list of options, as declarations. */
export const ROW_CSS = `
  display: block;
  box-sizing: border-box;
  inline-size: 100%;
  padding: 0.375em 0.75em;
  border: 0;
  border-radius: 0.25em;
  background: none;
  color: inherit;
  font: inherit;
  text-align: start;
  text-decoration: none;
  cursor: default;`;

/** The background of the row that the user is on. */
export const TINT = 'color-mix(in srgb, currentColor 12%, transparent)';

// The first rule keeps a closed popup hidden when the page gives it a `display`.
export const CSS = `
[data-hasa-popup]:not(:popover-open) {
  display: none !important;
}
[data-hasa-popup] {
  box-sizing: border-box;
  inline-size: max-content;
  max-inline-size: calc(100vw - 1em);
  max-block-size: calc(100dvh - 1em);
  padding: 0.25em;
  border: 1px solid color-mix(in srgb, CanvasText 30%, Canvas);
  border-radius: 0.375em;
  background: Canvas;
  color: CanvasText;
  box-shadow: 0 0.25em 0.75em rgb(0 0 0 / 0.15);
  list-style: none;
  overscroll-behavior: contain;
}`;
