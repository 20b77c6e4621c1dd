import { keepEarlyActions } from '../actions/postpone.js';
import type { BehaviorRegistry } from '../runtime/api/default-registry.js';
import { engine } from '../runtime/api/engine.js';
import type { Waiter } from '../runtime/api/when-attached.js';
import { BehaviorError, reportError } from '../runtime/base/errors.js';
import type { Host } from '../runtime/base/host.js';
import { fold } from '../runtime/base/names.js';
import { isSettled, type LazyDefinition, loadDefinition } from './lazy-definition.js';
import { triggers } from './triggers.js';

declare module '../runtime/base/state.js' {
  interface State {
    /** Set by the first lazy definition, so that every copy of Hasa has the same one. */
    loader?: Loader;
  }
}

export function sharedLoader(): Loader {
  keepEarlyActions();
  return (engine.state.loader ??= new Loader());
}

/** Loads lazy definitions for the hosts that lack them. */
export class Loader {
  /** By lower-case name. */
  readonly #definitions = new Map<string, Map<BehaviorRegistry, LazyDefinition>>();
  /** How to cancel each trigger that is set. It stays after a failure, so an update of the host is no retry. */
  readonly #armed = new WeakMap<Host, Map<LazyDefinition, (() => void) | void>>();

  constructor() {
    const { state } = engine;
    state.isLazy = (name) => this.pending(name).length > 0;
    state.onWait = (waiter) => this.#serve(waiter);
    state.listeners.add((host, connected) => this.#arm(host, connected));
  }

  add(definition: LazyDefinition): void {
    const { name, load, registry, fallback } = definition;
    const byRegistry = this.#definitions.get(fold(name)) ?? new Map<BehaviorRegistry, LazyDefinition>();
    const rival = byRegistry.get(registry);
    const holds = rival?.status === 'waiting' || rival?.status === 'loading';
    // A load that failed keeps its claim against a fallback, as it may be tried again.
    if (fallback && rival && !rival.fallback && rival.status === 'failed') return;
    if ((holds || registry.get(name)) && (fallback || rival?.load === load)) return;
    if ((holds && !rival.fallback) || isSettled(definition)) {
      const problem = `"${name}" is already defined. Pick another name.`;
      throw new BehaviorError('name-taken', problem, { behavior: name });
    }
    this.#definitions.set(fold(name), byRegistry.set(registry, definition));
    // The registry may be that of an earlier release.
    if (!fallback) registry.reserve?.(fold(name));
    engine.start();
    engine.rescan();
    for (const waiter of engine.state.waiters ?? []) this.#serve(waiter);
  }

  /** The lower-case names that are still to load. */
  names(): string[] {
    return [...this.#definitions.keys()].filter((key) => this.pending(key).length);
  }

  /** What could define a name: the registry's own definition, or else any other's, which may be a parent's. */
  pending(key: string, registry?: BehaviorRegistry): LazyDefinition[] {
    const all = [...(this.#definitions.get(key)?.values() ?? [])].filter(({ status }) => status !== 'loaded');
    const own = all.filter((definition) => definition.registry === registry);
    return own.length ? own : all;
  }

  #arm(host: Host, connected: boolean): void {
    const { missing, registry } = host.plan!;
    let armed = this.#armed.get(host);
    if (!armed && !missing.length) return;
    const wanted = connected ? missing.flatMap((key) => this.pending(key, registry)) : [];
    armed ??= new Map();
    for (const [definition, cancel] of armed) {
      if (!wanted.includes(definition) && armed.delete(definition)) cancel?.();
    }
    for (const definition of wanted) {
      const fire = (): void => void this.#load(definition);
      if (!armed.has(definition)) armed.set(definition, triggers[definition.on](host.element, fire));
    }
    if (armed.size) this.#armed.set(host, armed);
    else this.#armed.delete(host);
  }

  /** Waiting shows a name, also on a disconnected element, and asks for another try. It hurries no trigger. */
  #serve(waiter: Waiter): void {
    for (const definition of this.#neededBy(waiter)) {
      if (definition.on === 'seen' || definition.status === 'failed') void this.#load(definition);
    }
  }

  async #load(definition: LazyDefinition): Promise<void> {
    const error = await loadDefinition(definition);
    if (!error) return;
    for (const waiter of engine.state.waiters ?? []) {
      if (this.#neededBy(waiter).includes(definition)) waiter.reject(error);
    }
    reportError(error);
  }

  /** What must load before a waiter's name can attach: its own definition, or those that it requires. */
  #neededBy({ host, name }: Waiter): LazyDefinition[] {
    const { missing, registry } = host.plan!;
    const keys = new Set([fold(name)]);
    for (const key of keys) for (const required of registry.lookup(key)?.requires ?? []) keys.add(required);
    return missing.flatMap((key) => (keys.has(key) ? this.pending(key, registry) : []));
  }
}
