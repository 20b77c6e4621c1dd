import type { Attachment } from './attachment.js';
import type { Host } from './host.js';
import type { BehaviorRegistry } from './registry.js';

/** Where an instance lives. */
export interface Placement {
  readonly host: Host;
  readonly attachment: Attachment;
}

/** How the layers above take part in the runtime, which imports none of them. */
export interface State {
  /** The default registry. */
  registry: BehaviorRegistry;
  /** `hasa/global` has patched the platform. */
  patched?: boolean;
  /** `mix()` has made a host that neither its tag nor an attribute gives away. */
  hasUnmarkedHosts?: boolean;
  /** Whether a name has a lazy definition, and so is no slip. */
  isLazy?: (name: string) => boolean;
  /** The attachment whose constructor is running. */
  constructing?: Placement | undefined;
  /** Set by the helpers, so that a page without them does not pay for the map. */
  placements?: WeakMap<object, Placement>;
  /**
   * Called after a host has been compared with the DOM, whether or not it changed.
   * `connected` is true if it is in an observed document. A listener must not throw.
   */
  readonly listeners: Set<(host: Host, connected: boolean) => void>;
}

/** The engine adds the registry, which this file cannot import. */
export const state = { listeners: new Set() } as State;
