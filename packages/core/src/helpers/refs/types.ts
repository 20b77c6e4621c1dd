import type { ElementClass } from '../shared/element-class.js';

/** The long form of an entry. */
export interface RefOptions {
  /** The class that it must be of, or `[Class]` for a list. */
  readonly type: ElementClass | readonly [ElementClass];
  /** Give `undefined`, and no error, while it is missing. Default: `false`. */
  readonly optional?: boolean;
  /** Find it by this CSS selector, for markup that cannot be marked. Default: by its name. */
  readonly selector?: string;
}

/** The long form of an entry for one element. */
interface OptionalRef extends RefOptions {
  readonly type: ElementClass;
}

/** A spec for `refs`. For each name: a class for one element, `[Class]` for a list, or `{ type, optional, selector }`. */
export type RefsSpec = Readonly<Record<string, ElementClass | readonly [ElementClass] | OptionalRef>>;

/** What `refs` takes: also a list in the long form. `RefsSpec` has none, as programs read its `type` as a class. */
export type RefEntries = Readonly<Record<string, RefsSpec[string] | RefOptions>>;

/** Where `refs` looks. */
export interface RefsOptions {
  /** A node to look in, or a function that gives it at each read. Default: the host's shadow root and the host. */
  scope?: ParentNode | ((host: Element) => ParentNode | null | undefined) | undefined;
}

type RefOf<Entry> =
  Entry extends ElementClass<infer One>
    ? One
    : Entry extends readonly [ElementClass<infer Item>] | { type: readonly [ElementClass<infer Item>] }
      ? readonly Item[]
      : Entry extends { type: ElementClass<infer One> }
        ? One | (Entry extends { optional: infer Flag } ? (Flag extends false ? never : undefined) : never)
        : never;

/** The object that `refs` gives for a spec. */
export type Refs<Spec> = { readonly [Name in keyof Spec]: RefOf<Spec[Name]> };

/** The callbacks that a behavior with refs may have. */
export interface RefCallbacks<Values = Record<string, unknown>> {
  /** A ref came, or was there when the behavior connected. */
  refConnectedCallback?(name: keyof Values, element: Element): unknown;
  /** A ref went, or was there when the behavior disconnected. */
  refDisconnectedCallback?(name: keyof Values, element: Element): unknown;
}
