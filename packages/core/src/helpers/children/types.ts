/** The live list that `children` gives. */
export interface Children<Item extends Element = Element> {
  /** The items as they are now. It is the same array until they change, and then a new one. */
  readonly items: readonly Item[];
  /** The text that the host shows, at any depth and through slots. White space is as it was written. */
  readonly text: string;
}

/** How the items changed. Both lists are empty if only the order or the text did. */
export interface ChildrenChange<Item extends Element = Element> {
  readonly added: readonly Item[];
  readonly removed: readonly Item[];
  /** The items before the change. */
  readonly old: readonly Item[];
  /** The text before the change. It is there with the option `text`. */
  readonly oldText?: string;
}

/** What `children` listens for. */
export interface ChildrenOptions {
  /** A change of the text is a change too. Default: `false`. */
  readonly text?: boolean | undefined;
}
