import type { BehaviorRegistry } from '../api/registry-class.js';
import type { Attachment } from './attachment.js';
import type { Host } from './host.js';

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
  /** Called when a host may have changed, before any callback runs for that change. It must run no code of users. */
  onQueued?: (host: Host) => void;
  /** Called with a shadow root that has just been attached. */
  onShadow?: (root: ShadowRoot) => void;
  /** Set while logging is on. Called just before a constructor, a callback or an action. */
  log?: ((element: Element, name: string, what: string, detail?: unknown) => void) | undefined;
  /**
   * Called after a host has been compared with the DOM, whether or not it changed.
   * `connected` is true if it is in an observed document. A listener must not throw.
   */
  readonly listeners: Set<(host: Host, connected: boolean) => void>;
}

/** The engine adds the registry, which this file cannot import. */
export const state = { listeners: new Set() } as State;
