import { connection, lifecycle, styles } from 'hasa';
import { Attributes } from '../../shared/attributes.js';
import { selectableOf } from '../follow.js';
import type { SelectableDefaults } from '../selectable/types.js';

/** Gives a host's list its defaults, and the host its CSS and the attribute that the CSS selects, while connected. */
export function preset(behavior: object, marker: string, css: string, defaults: SelectableDefaults): void {
  const attributes = new Attributes();
  const connected = connection(behavior);
  styles(behavior, css);
  lifecycle(behavior, {
    // A morph takes the attribute away.
    observedAttributes: [marker],
    attributeChangedCallback(_name, _old, value, element) {
      if (value === null && !connected.signal.aborted) attributes.set(element, marker, '');
    },
    connectedCallback(element) {
      attributes.set(element, marker, '');
      selectableOf(element).setDefaults(defaults, connected.signal);
    },
    disconnectedCallback: () => attributes.restore(),
  });
}
