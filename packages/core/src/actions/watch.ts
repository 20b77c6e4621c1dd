// Keeps each element's listeners in step with its `does` attribute. The runtime's one observer does the watching.

import { without } from '../helpers/shared/lists.js';
import { engine } from '../runtime/api/engine.js';
import type { BehaviorRegistry } from '../runtime/api/registry-class.js';
import { getAttribute, getRootNode, isConnected, ownerDocument } from '../runtime/base/dom.js';
import type { Host } from '../runtime/base/host.js';
import { Binding } from './binding.js';
import { type Descriptor, parseDescriptors } from './descriptor.js';

declare module '../runtime/base/state.js' {
  interface State {
    /** The spellings of `does` that are watched, by whichever copy of Hasa came first. */
    doesAttributes?: string[];
  }
}

declare module '../runtime/base/host.js' {
  interface Host {
    /** What its `does` attribute was last made into. `root` is missing while nothing listens. */
    does?: { text: string; root: Node | undefined; document: Document; bindings: Binding[] };
  }
}

const MAX_CACHED = 1000;
const cache = new Map<string, Descriptor[]>();

/** Makes `does` work from now on, unless it does already. */
export function watchDoes(): void {
  const { state } = engine;
  if (state.doesAttributes) return;
  state.doesAttributes = [];
  watchAttribute('does');
  // Binding comes before the callbacks, so that it hears what they dispatch. An earlier release's engine tells only after.
  if ('ownerOf' in (engine as object)) state.onQueued = follow;
  else state.listeners.add(follow);
}

/** The spelling of `does` that goes with a registry's attribute. */
export function doesAttributeOf({ attribute }: BehaviorRegistry): string {
  return attribute === 'data-has' ? 'data-does' : 'does';
}

function watchAttribute(attribute: string): void {
  engine.state.doesAttributes!.push(attribute);
  // The engine of every release follows the elements that have the attribute of any registry.
  new engine.BehaviorRegistry({ attribute });
  engine.rescan();
}

function follow(host: Host): void {
  const { element, does } = host;
  const watched = engine.state.doesAttributes!;
  if (watched.length < 2 && engine.nameAttributes.includes('data-has')) watchAttribute('data-does');
  if (!does && !watched.some((attribute) => getAttribute.call(element, attribute))) return;

  const tree = getRootNode.call(element);
  const registry =
    isConnected.call(element) && (engine.ownerOf ? engine.ownerOf(element, tree) : host.plan!.registry);
  const root = registry ? tree : undefined;
  const document = ownerDocument.call(element);
  const text = (registry ? getAttribute.call(element, doesAttributeOf(registry)) : does?.text) ?? '';
  if (does?.text === text && does.root === root && does.document === document) return;

  // One that is still written keeps its state. All are added anew, as listeners run in the order of their adding.
  const left = does && new Map(does.bindings.map((binding) => [binding.descriptor.text, binding]));
  for (const binding of does?.bindings ?? []) binding.stop();
  const bindings = descriptorsOf(text).map((descriptor) => {
    const binding = left?.get(descriptor.text) ?? new Binding(element, descriptor);
    left?.delete(descriptor.text);
    if (root) binding.start();
    else binding.cancel();
    return binding;
  });
  if (does) for (const binding of without(does.bindings, bindings)) binding.cancel();
  host.does = { text, root, document, bindings };
}

function descriptorsOf(text: string): Descriptor[] {
  if (cache.size > MAX_CACHED) cache.clear();
  if (!cache.has(text)) cache.set(text, parseDescriptors(text));
  return cache.get(text)!;
}
