// The floor: the browser's own form-associated custom element.

import { measurer } from './workloads.ts';

class Item extends HTMLElement {
  static readonly formAssociated = true;
  readonly internals = this.attachInternals();

  constructor() {
    super();
    this.internals.setFormValue(this.getAttribute('value'));
  }
}
customElements.define('x-item', Item);

export const measure = measurer({
  markup: (value) => `<x-item name="item" value="${value}"></x-item>`,
  write: (host, value) => (host as Item).internals.setFormValue(value),
});
