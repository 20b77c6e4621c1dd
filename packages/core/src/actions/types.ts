/** What a method gets after the event, when `does` calls it. */
export interface Action<Params extends object = Record<string, unknown>> {
  /** The element that has the `does` attribute. */
  readonly element: Element;
  /** From that element's `<name>-<key>-param` attributes, with the keys in camel case. */
  readonly params: Params;
}

// These two are taken from methods, so that an action may declare a narrower event and its own params.

/** A method that `does` can call. */
export type ActionMethod = { method(event: Event, action: Action<object>): unknown }['method'];

/** Functions that `does` can call, by name. */
export type ActionHandlers = Record<string, { method(event: Event, action: Action): unknown }['method']>;

declare module '../runtime/base/attachment.js' {
  interface Attachment {
    /** What was passed to `actions`. */
    actions?: readonly (string | ActionHandlers)[];
  }
}
