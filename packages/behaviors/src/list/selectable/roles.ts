import { authoredValue } from '../../shared/attributes.js';

/** How a kind of list shows itself to assistive technology. */
export interface Semantics {
  /** The role of its items. Without one, they keep their own. */
  readonly itemRole?: string;
  /** The attribute that marks the selected items. */
  readonly state: 'aria-selected' | 'aria-checked' | 'aria-current';
  readonly orientation: 'horizontal' | 'vertical' | 'both';
  /** Its items take real focus. Otherwise the list has it, and points at the active item. */
  readonly roves?: boolean;
  /** The role supports `aria-multiselectable`. */
  readonly multiselects?: boolean;
}

const PICKER = { state: 'aria-selected', orientation: 'vertical', multiselects: true } as const;
const MENU = { itemRole: 'menuitemradio', state: 'aria-checked', roves: true } as const;

const BY_ROLE = new Map<string | undefined, Semantics>([
  ['listbox', { ...PICKER, itemRole: 'option' }],
  ['tree', { ...PICKER, itemRole: 'treeitem' }],
  ['grid', { ...PICKER, itemRole: 'row' }],
  ['rowgroup', { state: 'aria-selected', orientation: 'vertical' }],
  ['tablist', { ...PICKER, itemRole: 'tab', orientation: 'horizontal', roves: true }],
  ['radiogroup', { itemRole: 'radio', state: 'aria-checked', orientation: 'both', roves: true }],
  ['menu', { ...MENU, orientation: 'vertical' }],
  ['menubar', { ...MENU, orientation: 'horizontal' }],
]);

/** Slides, links in a `nav`, and whatever else has one current item and is no form of picker. */
const OTHER: Semantics = { state: 'aria-current', orientation: 'horizontal' };

export function semanticsOf(role: string | undefined): Semantics {
  return BY_ROLE.get(role) ?? OTHER;
}

/** The role that the author gave an element. */
export function authoredRole(element: Element): string | undefined {
  return authoredValue(element, 'role')?.toLowerCase().match(/\S+/)?.[0];
}

/** The role that a list has at present, its attribute's or its tag's. */
export function presentRole(list: Element): string | undefined {
  return (
    list.getAttribute('role')?.toLowerCase().match(/\S+/)?.[0] ??
    (list.localName === 'tbody' ? 'rowgroup' : undefined)
  );
}

/** Whether an element's tag means so little that it can take a widget's role. */
export function isPlain(element: Element): boolean {
  return /^(div|span|ul|ol|menu|section|slot)$|-/.test(element.localName);
}
