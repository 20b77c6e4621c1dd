import { getAttribute } from '../../runtime/base/dom.js';

/** Sets an attribute, or removes it for `null`. It makes no mutation if the attribute is already so. */
export function writeAttribute(element: Element, name: string, text: string | null): void {
  if (text === null) Element.prototype.removeAttribute.call(element, name);
  else if (getAttribute.call(element, name) !== text)
    Element.prototype.setAttribute.call(element, name, text);
}
