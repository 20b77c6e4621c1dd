import { lifecycle, type Patches, styles } from 'hasa';
import { selectableOf } from '../follow.js';
import type { SelectableDefaults } from '../selectable/types.js';

/** What makes a kind of list. */
export interface Preset {
  /** The attribute on the host that the CSS selects. */
  readonly marker: string;
  readonly css: string;
  readonly defaults: SelectableDefaults;
}

/** Gives a host its CSS and the attribute that the CSS selects, and its list the defaults. */
export function preset(behavior: object, patches: Patches, { marker, css, defaults }: Preset): void {
  const selectable = selectableOf(lifecycle(behavior).element);
  // They outlast a disconnect, so that a copy which is taken after it still shows the same list.
  const attached = new AbortController();
  let hasDefaults = false;
  styles(behavior, css);
  lifecycle(behavior, {
    connectedCallback(element) {
      patches.set(element, marker, '');
      if (hasDefaults) return;
      hasDefaults = true;
      selectable.setDefaults(defaults, attached.signal);
    },
    removedCallback: () => attached.abort(),
  });
}
