declare global {
  /**
   * Maps the events that behaviors emit to their types, for `on` and for `addEventListener`.
   *
   * @example
   * declare global { interface BehaviorEventMap { 'stepper:change': CustomEvent<{ total: number }> } }
   */
  interface BehaviorEventMap {}

  interface ElementEventMap extends BehaviorEventMap {}
  interface GlobalEventHandlersEventMap extends BehaviorEventMap {}
}

type KnownEvents = HTMLElementEventMap &
  Omit<DocumentEventMap, keyof HTMLElementEventMap> &
  Omit<WindowEventMap, keyof HTMLElementEventMap | keyof DocumentEventMap>;

/** Any event name. Editors offer the known ones. */
export type EventName = keyof KnownEvents | (string & {});

/** The event that has a name, or `Event` for a name that is not declared. */
export type EventFor<Name extends string> = Name extends keyof KnownEvents ? KnownEvents[Name] : Event;
