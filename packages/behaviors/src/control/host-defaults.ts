import { lifecycle } from 'hasa';
import { Attributes } from '../shared/attributes.js';

/** Gives the host these attributes wherever the author has not. They come back if a morph of the page strips them. */
export function hostDefaults(behavior: object, defaults: Record<string, string>): void {
  const attributes = new Attributes();
  lifecycle(behavior, {
    observedAttributes: Object.keys(defaults),
    firstConnectedCallback(element) {
      for (const [name, value] of Object.entries(defaults)) attributes.setDefault(element, name, value);
    },
    attributeChangedCallback(name, _old, value, element) {
      if (value === null) attributes.setDefault(element, name, defaults[name]!);
    },
    removedCallback: () => attributes.restore(),
  });
}
