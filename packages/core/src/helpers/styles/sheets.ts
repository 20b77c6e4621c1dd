import { ownerDocument } from '../../runtime/base/dom.js';
import { skipUnstyled } from './css-text.js';
import type { Loaded } from './load.js';

export type StyleRoot = Document | ShadowRoot;

/** A sheet can be adopted only in the document that made it. */
const parsed = new WeakMap<Document, Map<string, CSSStyleSheet>>();
/** The number of users of each sheet that a root has adopted. */
const users = new WeakMap<StyleRoot, Map<CSSStyleSheet, number>>();

/** Adopts a source in a root, before the sheets in `later`. Gives the sheet, for `release`. */
export function adopt(root: StyleRoot, source: Loaded, later: readonly unknown[]): CSSStyleSheet {
  const sheet = sheetFor(ownerDocument.call(root) ?? (root as Document), source);
  const counts = users.get(root) ?? new Map<CSSStyleSheet, number>();
  users.set(root, counts.set(sheet, (counts.get(sheet) ?? 0) + 1));
  const sheets = root.adoptedStyleSheets;
  if (!sheets.includes(sheet)) {
    // It also goes before the page's own.
    const index = sheets.findIndex((other) => !counts.has(other) || later.includes(other));
    root.adoptedStyleSheets = [...sheets].toSpliced(index < 0 ? sheets.length : index, 0, sheet);
  }
  return sheet;
}

/** Takes a sheet out of a root, if this was its last user there. */
export function release(root: StyleRoot, sheet: CSSStyleSheet): void {
  const counts = users.get(root)!;
  const left = counts.get(sheet)! - 1;
  counts.set(sheet, left);
  if (left) return;
  counts.delete(sheet);
  root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet);
}

function sheetFor(document: Document, { css, media, layer = true }: Loaded): CSSStyleSheet {
  const sheets = parsed.get(document) ?? new Map<string, CSSStyleSheet>();
  const key = media || !layer ? `${media} ${layer} ${css}` : css;
  let sheet = sheets.get(key);
  if (!sheet) {
    sheet = new document.defaultView!.CSSStyleSheet({ media: media ?? '' });
    sheet.replaceSync(layer ? `@layer hasa{${css}}` : css);
    guard(sheet);
    parsed.set(document, sheets.set(key, sheet));
  }
  return sheet;
}

function guard(parent: Partial<CSSStyleRule> | CSSStyleSheet): void {
  for (const rule of (parent.cssRules ?? []) as Iterable<CSSStyleRule>) {
    if (rule.selectorText) rule.selectorText = skipUnstyled(rule.selectorText);
    guard(rule);
  }
}
