/** Who asks for a change of selection. */
export interface SelectOptions {
  /** The change is the user's: its event says so, a listener or a disabled list can refuse it, and the page may scroll. Default: `false`. */
  byUser?: boolean | undefined;
}

/** How the keyboard moves to an item. */
export interface MoveOptions extends SelectOptions {
  /** A multiple selection also takes in the items on the way, as with Shift. Default: `false`. */
  extend?: boolean | undefined;
}

/** What a preset asks of a list. The author's own attributes come first. */
export interface SelectableDefaults {
  /** The role of the list. Default: `listbox`, unless its tag has a meaning of its own. */
  role?: string | undefined;
  /** Default: `false`. */
  required?: boolean | undefined;
  /** Default: `false`. */
  wrap?: boolean | undefined;
  /** Default: `false`. */
  manual?: boolean | undefined;
}

/** The detail of `selectable:change`, and of `selectable:before-change`, where it tells of what would be. */
export interface SelectableChange {
  /** The index of the first selected item, or -1. */
  readonly selectedIndex: number;
  /** The first selected item. */
  readonly selectedItem: Element | null;
  /** All the selected items, in list order. */
  readonly selectedItems: readonly Element[];
  /** The first item that was selected before. It may have left the list. */
  readonly previousItem: Element | null;
  /** All the items that were selected before. */
  readonly previousItems: readonly Element[];
  /** A click, a key or a gesture caused it, and not script, autoplay or a change of the items. */
  readonly byUser: boolean;
}

declare global {
  interface ReadyMadeEventMap {
    /** The user asks for other items. Cancel it to keep the selection. It goes where `selectable:change` goes. */
    'selectable:before-change': CustomEvent<SelectableChange>;
    /** Other items are selected. It bubbles from the list, and is also sent to wrappers that it would not reach. */
    'selectable:change': CustomEvent<SelectableChange>;
    /** The items, their states or the wrappers may have changed. It is sent to the list and to each wrapper. */
    'selectable:update': CustomEvent<null>;
    /** The host has connected or moved. It does not bubble, and can be captured across shadow roots. */
    'selectable:connect': CustomEvent<null>;
    /** The host, or the behavior, has left. It does not bubble. */
    'selectable:disconnect': CustomEvent<null>;
  }
}
