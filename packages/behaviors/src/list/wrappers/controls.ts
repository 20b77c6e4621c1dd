// The elements that behaviors add to a wrapper.

import type { Patches } from 'hasa';

/** In the order that they have in a wrapper. The first goes before the wrapper's content, and the rest after it. */
const KINDS = ['play', 'previous', 'dots', 'next'] as const;

type Kind = (typeof KINDS)[number];

/** The attribute that names a control's kind, for CSS too. */
const KIND = 'data-hasa-control';

export function makeControl<Tag extends 'button' | 'span'>(
  near: Element,
  tag: Tag,
  kind: Kind | 'dot',
): HTMLElementTagNameMap[Tag] {
  const control = near.ownerDocument.createElement(tag);
  control.setAttribute(KIND, kind);
  return control;
}

export function makeButton(near: Element, kind: Kind | 'dot', press: () => unknown): HTMLButtonElement {
  const button = makeControl(near, 'button', kind);
  button.type = 'button';
  // The wrapper is the tab stop, and its keys do what these do. Pausing has no key.
  if (kind !== 'play') button.tabIndex = -1;
  button.addEventListener('click', press);
  return button;
}

/** The shadow root that a wrapper's controls go in, if it would not show them as children. */
export function controlRoot({ shadowRoot }: Element): ShadowRoot | undefined {
  return shadowRoot && !shadowRoot.querySelector('slot:not([name])') ? shadowRoot : undefined;
}

/** Keeps a control where it belongs in a wrapper. */
export function keepControl(patches: Patches, control: Element, wrapper: Element): void {
  const order = KINDS.indexOf(control.getAttribute(KIND) as Kind);
  patches.keep(control, order ? 'last' : 'first', controlRoot(wrapper) ?? wrapper, { order });
}
