import { ELEMENT_NODE, nodeType, parentOf } from '../runtime/dom.js';
import { engine } from '../runtime/engine.js';
import type { Host } from '../runtime/host.js';
import { fold, splitNames } from '../runtime/names.js';

/** Where an action goes. */
interface Search {
  /** The nearest host of the name. Failing that, the nearest that is still to load a behavior, which may require it. */
  readonly host: Host | undefined;
  /** For a suggestion: the names that were met on the way, or, once the host is found, those that are defined. */
  readonly seen: Iterable<string>;
}

/** Looks for a name on an element and its ancestors, across shadow roots, and brings each up to date. */
export function findHost(element: Element, name: string): Search {
  const seen: string[] = [];
  let loading: Host | undefined;
  for (let node: Node | undefined = element; node; node = parentOf(node)) {
    if (nodeType.call(node) !== ELEMENT_NODE) continue;
    const host = engine.refresh(node as Element);
    const names = namesOf(host);
    if (names.includes(fold(name))) return { host, seen: host.plan!.registry.names() };
    seen.push(...names);
    if (lazyNameOf(host)) loading ??= host;
  }
  return { host: loading, seen };
}

/** What a host lists or requires, attached or not, in lower case. */
export function namesOf({ plan }: Host): string[] {
  const { text, definitions, missing } = plan!;
  return [...splitNames(text), ...definitions.map(({ name }) => name), ...missing].map(fold);
}

/** A name that a host needs, and that is still to load. */
export function lazyNameOf({ plan }: Host): string | undefined {
  return plan!.missing.find((key) => engine.state.isLazy?.(key));
}
