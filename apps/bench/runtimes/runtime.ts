/** One library, as the runtime workloads use it. */
export interface Runtime {
  /** The attribute that lists names. */
  readonly attribute: string;
  /** Defines a behavior that counts its callbacks. If it `observes`, it hears of `OBSERVED`. */
  define(name: string, observes: boolean): void;
}

/** Named so that Stimulus reads it as a value of the controller `count`. */
export const OBSERVED = 'data-count-step-value';

/** The callbacks so far. */
export const counts = { connected: 0, disconnected: 0, changed: 0 };

export interface Counter {
  connectedCallback(): void;
  disconnectedCallback(): void;
  attributeChangedCallback(name: string, old: string | null, value: string | null): void;
}

export interface CounterClass {
  new (element: Element): Counter;
  readonly observedAttributes: string[] | undefined;
}

/** The behavior for libraries that take the callbacks of a custom element. */
export function counter(observes: boolean): CounterClass {
  return class {
    static observedAttributes = observes ? [OBSERVED] : undefined;
    constructor(readonly element: Element) {}
    connectedCallback(): void {
      counts.connected++;
    }
    disconnectedCallback(): void {
      counts.disconnected++;
    }
    attributeChangedCallback(): void {
      counts.changed++;
    }
  };
}
