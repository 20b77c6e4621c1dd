// Runs in the browser. It is served as a virtual module, so it may import only 'hasa'.

import {
  type BehaviorClass,
  BehaviorError,
  defineLazy,
  type DefineLazyOptions,
  registry,
  reportError,
} from 'hasa';

type Module = Readonly<Record<string, unknown>>;

interface Named {
  readonly name: string;
  readonly exportName: string;
}

interface EagerEntry extends Named {
  readonly module: Module;
}

interface LazyEntry extends Named {
  readonly on: DefineLazyOptions['on'];
  load(): Promise<Module>;
}

type Entry = EagerEntry | LazyEntry;

/** What lasts from one hot update to the next. */
interface HotData {
  /** Each name that has ever had a file. */
  slots?: Map<string, Slot>;
}

interface Slot {
  /** Missing while the file is deleted. */
  entry: Entry | undefined;
  /** The page has asked for its lazy chunk. */
  requested?: boolean;
}

/** Defines the behaviors of a build. `lazily` is `defineLazy`, if any is lazy. */
export function defineAll(entries: readonly Entry[], lazily?: typeof defineLazy): void {
  for (const entry of entries) {
    if ('module' in entry) registry.define(entry.name, classIn(entry.module, entry));
    else lazily!(entry.name, async () => classIn(await entry.load(), entry), { on: entry.on });
  }
}

/** Runs again after every edit. A module that did not change gives the same class, whose instances stay. */
export function defineHot(entries: readonly Entry[], data: HotData): void {
  const slots = (data.slots ??= new Map<string, Slot>());
  for (const [name, slot] of slots) {
    if (!slot.entry || entries.some((entry) => entry.name === name)) continue;
    slot.entry = undefined;
    registry.undefine(name);
  }
  // A file that is half written must not hold up the others.
  for (const entry of entries) follow(entry, slots).catch(reportError);
}

async function follow(entry: Entry, slots: Map<string, Slot>): Promise<void> {
  const { name } = entry;
  const isNew = !slots.has(name);
  const slot = slots.get(name) ?? { entry };
  slot.entry = entry;
  slots.set(name, slot);
  if ('module' in entry) {
    registry[isNew ? 'define' : 'replace'](name, classIn(entry.module, entry));
  } else if (isNew) {
    defineLazy(name, () => loadLatest(name, slot), { on: entry.on });
  } else if (slot.requested) {
    const module = await entry.load();
    if (slot.entry === entry) registry.replace(name, classIn(module, entry));
  }
}

async function loadLatest(name: string, slot: Slot): Promise<BehaviorClass> {
  const entry = slot.entry as LazyEntry | undefined;
  slot.requested = true;
  if (!entry) throw new Error(`The file of "${name}" was deleted.`);
  return classIn(await entry.load(), entry);
}

function classIn(module: Module, { name, exportName }: Named): BehaviorClass {
  const Class = module['default'] ?? module[exportName];
  if (Class) return Class as BehaviorClass;
  const problem = `The file of "${name}" must export a class, as the default or as ${exportName}.`;
  throw new BehaviorError('invalid-class', problem, { behavior: name });
}
