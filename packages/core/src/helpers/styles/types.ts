/** How a source is adopted. */
export interface StyleSettings {
  /** Where it is adopted. Default: the document or shadow root that the host is in. */
  readonly root?: Document | ShadowRoot | undefined;
  /** A media query that it is limited to. Default: none. */
  readonly media?: string | undefined;
  /** Put it in the cascade layer `hasa`, which the page's own rules beat at any specificity. Default: `true`. */
  readonly layer?: boolean | undefined;
}

/** A source with options. */
export interface StyleOptions extends StyleSettings {
  /** The source. */
  readonly css: StyleSource;
}

/** A CSS file with options. */
export interface StyleFile extends StyleSettings {
  /** Its address. A relative one is resolved against the host's page. */
  readonly url: string | URL;
}

type ReadySource =
  | string
  | CSSStyleSheet
  | URL
  | StyleFile
  | StyleOptions
  | { readonly default: StyleSource }
  | readonly StyleSource[];

/** CSS text, a sheet, a URL, options, a module whose default export is a source, a list, or a promise of any. */
export type StyleSource = ReadySource | PromiseLike<ReadySource>;
