declare global {
  // These pass the type parameter on, so that a page can declare its own event in either of them too.
  interface ElementEventMap<
    Defaults extends Record<keyof ReadyMadeEventMap, unknown> = AgreedEvents,
  > extends BehaviorEventMap<Defaults> {}

  interface GlobalEventHandlersEventMap<
    Defaults extends Record<keyof ReadyMadeEventMap, unknown> = AgreedEvents,
  > extends BehaviorEventMap<Defaults> {}
}

type NoEvents = Record<keyof ReadyMadeEventMap, never>;

/** The page's own type for a ready-made event, in any of the three maps, or else `never`. */
type OwnEvent<Name extends keyof ReadyMadeEventMap> =
  | ElementEventMap<NoEvents>[Name]
  | GlobalEventHandlersEventMap<NoEvents>[Name];

/** An HTML element inherits both of the DOM's maps, so a type that a page puts in one must be in the other too. */
type AgreedEvents = {
  [Name in keyof ReadyMadeEventMap]: [OwnEvent<Name>] extends [never]
    ? ReadyMadeEventMap[Name]
    : OwnEvent<Name>;
};

type KnownEvents = HTMLElementEventMap &
  Omit<DocumentEventMap, keyof HTMLElementEventMap> &
  Omit<WindowEventMap, keyof HTMLElementEventMap | keyof DocumentEventMap>;

/** Any event name. Editors offer the known ones. */
export type EventName = keyof KnownEvents | (string & {});

/** The event that has a name, or `Event` for a name that is not declared. */
export type EventFor<Name extends string> = Name extends keyof KnownEvents ? KnownEvents[Name] : Event;
