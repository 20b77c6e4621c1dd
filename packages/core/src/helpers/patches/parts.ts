// A part is what one patch writes: a whole attribute, one word of an attribute such as `class`, or one inline style.
// Its key is the attribute's name, with `~` and the word or the property after it: `hidden`, `class~open`, `style~top`.

import { getAttribute, ownerDocument } from '../../runtime/base/dom.js';

/** A part's value. A word that is there has the empty text. `null` is a part that is not there. */
export type Text = string | null;

const IMPORTANT = /\s*!important$/;

export function attributeOf(key: string): string {
  const end = key.indexOf('~');
  return end < 0 ? key : key.slice(0, end);
}

export function readPart(element: Element, key: string): Text {
  const attribute = attributeOf(key);
  const text = getAttribute.call(element, attribute);
  if (attribute === key || text === null) return text;
  const item = key.slice(attribute.length + 1);
  if (attribute !== 'style') return wordsOf(text).includes(item) ? '' : null;
  const style = styleOf(element);
  return style.getPropertyValue(item) + (style.getPropertyPriority(item) && ' !important') || null;
}

export function writePart(element: Element, key: string, value: Text): void {
  const attribute = attributeOf(key);
  const item = key.slice(attribute.length + 1);
  if (attribute === key) {
    // Through the prototype, because a form's fields hide the members that they are named after.
    if (value === null) Element.prototype.removeAttribute.call(element, key);
    else Element.prototype.setAttribute.call(element, key, value);
  } else if (attribute === 'style') {
    setProperty(styleOf(element), item, value ?? '');
  } else {
    const words = wordsOf(getAttribute.call(element, attribute)).filter((word) => word !== item);
    writePart(element, attribute, [...words, ...(value === null ? [] : [item])].join(' '));
  }
}

/** Gives an attribute whose parts are all undone the author's spelling, if that still says the same. */
export function respell(element: Element, attribute: string, spelling: Text): void {
  const text = getAttribute.call(element, attribute);
  const meaningOf = (each: Text): string => {
    if (attribute !== 'style') return [...new Set(wordsOf(each))].sort().join(' ');
    const { style } = scratch(element);
    style.cssText = each ?? '';
    return Array.from(style, (name) => `${name}:${style.getPropertyValue(name)}`)
      .sort()
      .join();
  };
  if (text !== spelling && meaningOf(text) === meaningOf(spelling)) writePart(element, attribute, spelling);
}

/** The parts that a style sets. A shorthand is split, so that undoing `overflow` gives back the author's `overflow-y`. */
export function styleParts(near: Element, property: string, value: Text): [key: string, value: Text][] {
  const copy = scratch(near);
  setProperty(copy.style, property, value ?? 'inherit');
  const keys = Array.from(copy.style, (name) => `style~${name}`);
  const parts = keys.map((key): [string, Text] => [key, readPart(copy, key)]);
  // A shorthand with `var()` cannot be split.
  if (!parts.length || parts.some(([, text]) => text === null)) return [[`style~${property}`, value]];
  return value === null ? keys.map((key) => [key, null]) : parts;
}

/** The text that an attribute would have with other values for some of its parts. */
export function withParts(
  element: Element,
  attribute: string,
  parts: [string, Text][],
  spelling: Text,
): Text {
  const copy = scratch(element);
  if (attribute === 'style') copy.style.cssText = styleOf(element).cssText;
  else writePart(copy, attribute, getAttribute.call(element, attribute));
  for (const [key, value] of parts) writePart(copy, key, value);
  respell(copy, attribute, spelling);
  return copy.getAttribute(attribute);
}

function wordsOf(text: Text): string[] {
  return text?.match(/[^\t\n\f\r ]+/g) ?? [];
}

// Through the CSSOM, which a Content Security Policy allows where it refuses the attribute.
function setProperty(style: CSSStyleDeclaration, property: string, value: string): void {
  style.setProperty(property, value.replace(IMPORTANT, ''), IMPORTANT.test(value) ? 'important' : '');
}

function styleOf(element: Element): CSSStyleDeclaration {
  return Reflect.get(Object.getPrototypeOf(element) as object, 'style', element) as CSSStyleDeclaration;
}

function scratch(near: Element): HTMLElement {
  return ownerDocument.call(near).createElement('div');
}
