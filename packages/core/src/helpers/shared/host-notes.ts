import { engine } from '../../runtime/api/engine.js';

/** What helpers know of an element, whichever behavior or copy of Hasa noted it. */
export interface HostNotes {
  /** The root that `shadow` attached or found, which may be closed. */
  shadowRoot?: ShadowRoot;
  /** The behavior whose template is in that root, or `null` once that has left. */
  shadowUser?: string | null;
  /** From `lendInternals`. */
  internals?: ElementInternals;
  /** Tells a field that was made before its host was upgraded. */
  onInternals?: (() => void) | undefined;
}

export function notesOf(element: Element): HostNotes {
  return ((engine.hostOf(element) as { notes?: HostNotes }).notes ??= {});
}
