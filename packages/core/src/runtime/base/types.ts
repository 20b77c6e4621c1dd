/**
 * Members that a page may declare again, with any type. TypeScript holds an interface to the constraint of its type
 * parameter, which allows anything, and gives its users the parameter's default, which is precise.
 */
export type Replaceable<Defaults extends Record<Name, unknown>, Name extends PropertyKey> = {
  [Key in Name]: Defaults[Key];
};

declare global {
  /**
   * Maps behavior names to their instance types, in the manner of `HTMLElementTagNameMap`.
   * A name that you declare replaces a ready-made one. Leave the type parameter out.
   *
   * @example
   * declare global { interface BehaviorNameMap { greeter: Greeter } }
   */
  interface BehaviorNameMap<
    Defaults extends Record<keyof ReadyMadeBehaviorMap, unknown> = ReadyMadeBehaviorMap,
  > extends Replaceable<Defaults, keyof ReadyMadeBehaviorMap> {}

  /** The instance types of the ready-made behaviors, which `BehaviorNameMap` has unless a page declares its own. */
  interface ReadyMadeBehaviorMap {}

  /**
   * Maps the events that behaviors emit to their types, for `on` and for `addEventListener`.
   * An event that you declare replaces a ready-made one. Leave the type parameter out.
   *
   * @example
   * declare global { interface BehaviorEventMap { 'stepper:change': CustomEvent<{ total: number }> } }
   */
  interface BehaviorEventMap<
    Defaults extends Record<keyof ReadyMadeEventMap, unknown> = ReadyMadeEventMap,
  > extends Replaceable<Defaults, keyof ReadyMadeEventMap> {}

  /** The events of the ready-made behaviors, which `BehaviorEventMap` has unless a page declares its own. */
  interface ReadyMadeEventMap {}
}

/** A name declared in `BehaviorNameMap`. */
export type BehaviorName = keyof BehaviorNameMap;

/** The instances on an element, by name. A name that is not attached has no key. */
export type Behaviors = { readonly [Name in BehaviorName]?: BehaviorNameMap[Name] };

/** The callbacks that a behavior may have, in the order that they run. */
export interface BehaviorCallbacks<Host extends Element = Element> {
  /** For each observed attribute present before the first connect, and then for every change. */
  attributeChangedCallback?(name: string, old: string | null, value: string | null, element: Host): unknown;
  /** Once, before the first `connectedCallback`. */
  firstConnectedCallback?(element: Host): unknown;
  /** The name is listed and the element is connected. */
  connectedCallback?(element: Host): unknown;
  /** Once, when the parser is past the element's end. */
  childrenReadyCallback?(element: Host): unknown;
  /** The element was removed and put back under the same root. A move never disconnects. */
  connectedMoveCallback?(element: Host): unknown;
  /** The element or an ancestor left, or the name left. */
  disconnectedCallback?(element: Host): unknown;
  /** Between a disconnect and a connect in another document. */
  adoptedCallback?(element: Host): unknown;
  /** The name left, or its definition was replaced or undefined. The last call. */
  removedCallback?(element: Host): unknown;
}

/** Any class whose constructor takes an element, or nothing. */
export interface BehaviorClass<Instance extends object = object> {
  new (element: never): Instance;
  /** The attributes that `attributeChangedCallback` hears about. */
  readonly observedAttributes?: readonly string[];
  /** Names that attach before this one, without being listed in `has`. */
  readonly requires?: readonly string[];
  /** A selector that the element must match. */
  readonly host?: string;
  /** Wait until a custom element host has been upgraded. */
  readonly awaitElementDefined?: boolean;
}

/** The class that fits a name: one that makes the declared instance, or any class for an undeclared name. */
export type BehaviorClassFor<Name extends string> = BehaviorClass<
  Name extends BehaviorName ? BehaviorNameMap[Name] & object : object
>;

/** The map with only the page's own types: a name that is still the ready-made one's is `never`. */
type DeclaredByPage = BehaviorNameMap<Record<keyof ReadyMadeBehaviorMap, never>>;

/** What a name can be defined as: the class that fits it, or any class if only a ready-made behavior declares it. */
export type DefinableClass<Name extends string> =
  | BehaviorClassFor<Name>
  | (Name extends BehaviorName ? ([DeclaredByPage[Name]] extends [never] ? BehaviorClass : never) : never);

/** What `lifecycle` takes: a behavior's callbacks, and the attributes that they observe. */
export interface LifecycleHooks<Host extends Element = Element> extends BehaviorCallbacks<Host> {
  /** The attributes that this `attributeChangedCallback` hears about. The behavior's own does not hear them. */
  readonly observedAttributes?: readonly string[];
}
