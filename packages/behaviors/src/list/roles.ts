import type { Patches } from 'hasa';

/** How a kind of list shows itself to assistive technology. */
export interface Semantics {
  /** The role of its items. Without one, they keep their own. */
  readonly itemRole?: string;
  /** The attribute that marks the selected items. */
  readonly state: 'aria-selected' | 'aria-checked' | 'aria-current';
  readonly orientation: 'horizontal' | 'vertical' | 'both';
  /** Its items take real focus. Otherwise the list has it, and points at the active item. */
  readonly itemsTakeFocus?: boolean;
  /** The role supports `aria-multiselectable`. */
  readonly multiselects?: boolean;
  /** Its items are content, such as slides or rows. A link or a group in one is a part of it, and no item. */
  readonly holdsContent?: boolean;
}

const PICKER = { state: 'aria-selected', orientation: 'vertical', multiselects: true } as const;
const MENU = { itemRole: 'menuitemradio', state: 'aria-checked', itemsTakeFocus: true } as const;
const CURRENT = { state: 'aria-current', orientation: 'horizontal' } as const;

const BY_ROLE = new Map<string | undefined, Semantics>([
  ['listbox', { ...PICKER, itemRole: 'option' }],
  ['tree', { ...PICKER, itemRole: 'treeitem' }],
  ['grid', { ...PICKER, itemRole: 'row' }],
  ['rowgroup', { state: 'aria-selected', orientation: 'vertical', holdsContent: true }],
  ['tablist', { ...PICKER, itemRole: 'tab', orientation: 'horizontal', itemsTakeFocus: true }],
  ['radiogroup', { itemRole: 'radio', state: 'aria-checked', orientation: 'both', itemsTakeFocus: true }],
  ['menu', { ...MENU, orientation: 'vertical' }],
  ['menubar', { ...MENU, orientation: 'horizontal' }],
  ['navigation', CURRENT],
  ['toolbar', CURRENT],
]);

/** Slides, and whatever else has one current item and is no form of picker. */
const OTHER: Semantics = { ...CURRENT, holdsContent: true };

export function semanticsOf(role: string | undefined): Semantics {
  return BY_ROLE.get(role) ?? OTHER;
}

/** The role that the author gave an element. */
export function authoredRole(page: Patches, element: Element): string | undefined {
  return firstRole(page.authored(element, 'role'));
}

/** The role that a list has at present, its attribute's or its tag's. */
export function presentRole(list: Element): string | undefined {
  return firstRole(list.getAttribute('role')) ?? implicitRole(list);
}

/** The role that a tag has by itself, where that matters to a list. */
export function implicitRole({ localName }: Element): string | undefined {
  return localName === 'tbody' ? 'rowgroup' : localName === 'nav' ? 'navigation' : undefined;
}

/** Whether an element's tag means so little that it can take a widget's role. */
export function isPlain(element: Element): boolean {
  return /^(div|span|ul|ol|menu|section|slot)$|-/.test(element.localName);
}

function firstRole(roles: string | null): string | undefined {
  return roles?.toLowerCase().match(/\S+/)?.[0];
}
