/** What `explain` found. */
export interface Explanation {
  /** For each name that the element lists or that one of those requires, spelt as defined. */
  readonly behaviors: Readonly<Record<string, BehaviorExplanation>>;
  /** For each action in its `does` attribute, in order. */
  readonly does: readonly ActionExplanation[];
  /** Likely slips in the element's markup, each with its fix. */
  readonly hints: readonly string[];
}

/** How one name stands on an element. */
export interface BehaviorExplanation {
  /** Only `attached` has an instance. */
  readonly status: 'attached' | 'waiting' | 'failed';
  /** What a waiting name needs. It waits for a `connection` in a template, and in a root that no registry observes. */
  readonly waitingFor?: 'definition' | 'requirement' | 'load' | 'upgrade' | 'connection';
  /** Why it waits or has failed, or why an attached one is not connected. */
  readonly reason?: string;
  /** What a failed constructor or download reported. */
  readonly error?: Error;
  /** The instance, once it is attached. */
  readonly instance?: object;
  /** The present values. One whose default throws has the error in its place. */
  readonly props: Readonly<Record<string, unknown>>;
  /** An element, a list, or `undefined` for one that is missing. */
  readonly refs: Readonly<Record<string, Element | readonly Element[] | undefined>>;
  /** The methods that `does` may call. */
  readonly actions: readonly string[];
  /** What a button's `command` may be. */
  readonly commands: readonly string[];
}

/** Where one action of a `does` attribute goes. */
export interface ActionExplanation {
  /** As written. */
  readonly action: string;
  /** The element whose behavior it calls. */
  readonly host?: Element | undefined;
  /** Why it calls nothing now. */
  readonly problem?: string | undefined;
}
