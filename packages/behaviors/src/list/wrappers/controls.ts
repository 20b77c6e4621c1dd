// The elements that behaviors add to a wrapper.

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

/** Puts a control where it belongs, unless it is there. It replaces the dead copy that a clone or a snapshot has. */
export function place(control: Element, wrapper: Element): void {
  const parent = controlRoot(wrapper) ?? wrapper;
  const rank = rankOf(control);
  // Not `children`, which a form's field of that name hides.
  const siblings = [...parent.childNodes].filter(
    (node): node is Element => node !== control && node.nodeType === Node.ELEMENT_NODE,
  );
  const others = siblings.filter((sibling) => rankOf(sibling) !== rank);
  for (const sibling of siblings) if (rankOf(sibling) === rank) sibling.remove();
  const next = others[rank ? others.findLastIndex((other) => rankOf(other) < rank) + 1 : 0] ?? null;
  if (control.parentNode !== parent || control.nextElementSibling !== next)
    parent.insertBefore(control, next);
}

function rankOf(element: Element): number {
  return KINDS.indexOf(element.getAttribute(KIND) as Kind);
}
