const BUTTON = 'button, a, [role=button], input[type=button]';
const LIST = 'ul, ol, menu, [role=menu]';
const NO_LIST = `${BUTTON}, input, script, style, template, dialog, [aria-modal], [data-hasa-generated]`;

/** What a menu is made of. */
export interface MenuParts {
  readonly button: HTMLElement;
  readonly list: HTMLElement;
}

/** The list is the first child that is one, or else the last child. The button is the last one before it. */
export function findParts(host: Element): MenuParts | undefined {
  const children = [...host.querySelectorAll<HTMLElement>(':scope > *')];
  const list =
    children.find((child) => child.matches(LIST)) ?? children.findLast((child) => !child.matches(NO_LIST));
  if (!list) return undefined;
  const button = children
    .slice(0, children.indexOf(list))
    .flatMap((child) => (child.matches(BUTTON) ? [child] : [...child.querySelectorAll<HTMLElement>(BUTTON)]))
    .at(-1);
  return button && { button, list };
}

/** Whether a menu opens from an item of another. */
export function isSubmenu({ button }: MenuParts): boolean {
  return !!menuAround(button);
}

/** The list of the menu that an element is in. What is in a dialog is not in the menu around that. */
export function menuAround(element: Element): Element | undefined {
  const layer = element.closest('[popover], dialog, [aria-modal]');
  return layer?.matches('[data-hasa-popup=menu]') ? layer : undefined;
}
