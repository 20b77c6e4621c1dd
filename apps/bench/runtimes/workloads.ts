import { nextTask } from '../harness/next-task.ts';
import type { Contender } from '../harness/suite.ts';
import { counts, OBSERVED, type Runtime } from './runtime.ts';

/** The timed part of a workload, and what must then be true. */
interface Job {
  run(): void;
  /** Connected behaviors. Libraries differ on whether a move disconnects, so only the balance counts. */
  live: number;
  changed?: number;
}

type Workload = (runtime: Runtime, size: number) => Job | Promise<Job>;

/** Every contender works in microtasks, so this is ample. */
const MAX_TASKS = 100;

const workloads: Record<string, Workload> = {
  'attach a subtree'(runtime, size) {
    const { parent } = build(runtime, size, 'plain');
    return { run: () => document.body.append(parent), live: size };
  },
  async 'detach a subtree'(runtime, size) {
    const { parent } = await mount(runtime, size, 'plain');
    return { run: () => parent.remove(), live: 0 };
  },
  'append one by one'(runtime, size) {
    const { parent, hosts } = build(runtime, size, 'plain');
    const children = hosts();
    parent.replaceChildren();
    document.body.append(parent);
    return { run: () => children.forEach((host) => parent.append(host)), live: size };
  },
  async reorder(runtime, size) {
    const { parent, hosts } = await mount(runtime, size, 'plain');
    const reversed = hosts().reverse();
    return { run: () => reversed.forEach((host) => parent.append(host)), live: size };
  },
  async 'add a name'(runtime, size) {
    const hosts = (await mount(runtime, size, 'plain')).hosts();
    return {
      run: () => hosts.forEach((host) => host.setAttribute(runtime.attribute, 'plain other')),
      live: 2 * size,
    };
  },
  'attach with observed attributes'(runtime, size) {
    const { parent } = build(runtime, size, 'count');
    return { run: () => document.body.append(parent), live: size, changed: size };
  },
  async 'change an observed attribute'(runtime, size) {
    const hosts = (await mount(runtime, size, 'count')).hosts();
    return {
      run: () => hosts.forEach((host) => host.setAttribute(OBSERVED, '2')),
      live: size,
      changed: 2 * size,
    };
  },
  async 'insert unrelated nodes'(runtime, size) {
    await mount(runtime, size, 'plain');
    const other = document.createElement('div');
    other.innerHTML = '<p><b></b><i></i><u></u><s></s></p>'.repeat(size);
    return { run: () => document.body.append(other), live: size };
  },
  async 'change unrelated attributes'(runtime, size) {
    const hosts = (await mount(runtime, size, 'count')).hosts();
    return { run: () => hosts.forEach((host) => host.setAttribute('title', 'x')), live: size, changed: size };
  },
  'define 50 names late'(runtime, size) {
    const names = Array.from({ length: 50 }, (_, index) => `late${index}`);
    document.body.append(build(runtime, size, ...names).parent);
    return { run: () => names.forEach((name) => runtime.define(name, false)), live: size };
  },
};

export const workloadNames = Object.keys(workloads);

/** A contender's `measure`. It takes a workload's name, or `heap` or `time per host`, then `: name: size`. */
export function measurer(runtime: Runtime): Contender['measure'] {
  return async (text) => {
    const [kind, workload, size] = text.split(': ');
    if (!workload) return time(runtime, text, 10_000);
    if (kind === 'heap') return weigh(runtime, workload, Number(size));
    return ((await time(runtime, workload, Number(size))) * 1e6) / Number(size);
  };
}

/** The milliseconds from the start of a workload's DOM work until its last callback has run. */
async function time(runtime: Runtime, workload: string, size: number): Promise<number> {
  const job = await prepare(runtime, workload, size);
  await heapSize();
  const start = performance.now();
  job.run();
  return (await until(job)) ? performance.now() - start : NaN;
}

/** The bytes of JS heap that each attached instance adds. */
async function weigh(runtime: Runtime, workload: string, size: number): Promise<number> {
  const job = await prepare(runtime, workload, size);
  const before = await heapSize();
  job.run();
  return (await until(job)) ? ((await heapSize()) - before) / size : NaN;
}

async function prepare(runtime: Runtime, workload: string, size: number): Promise<Job> {
  // Leaves style and layout out.
  document.body.hidden = true;
  runtime.define('plain', false);
  runtime.define('other', false);
  runtime.define('count', true);
  await nextTask();
  return workloads[workload]!(runtime, size);
}

function build(
  runtime: Runtime,
  size: number,
  ...names: string[]
): { parent: Element; hosts(this: void): Element[] } {
  const parent = document.createElement('div');
  const host = (index: number): string =>
    `<p ${runtime.attribute}="${names[index % names.length]}" ${OBSERVED}="1"></p>`;
  parent.innerHTML = Array.from({ length: size }, (_, index) => host(index)).join('');
  return { parent, hosts: () => [...parent.children] };
}

async function mount(runtime: Runtime, size: number, name: string): Promise<ReturnType<typeof build>> {
  const built = build(runtime, size, name);
  document.body.append(built.parent);
  if (!(await until({ live: size, changed: name === 'count' ? size : 0 })))
    throw new Error('Nothing attached.');
  return built;
}

/** Waits for the callbacks that a job expects, and gives whether they came. */
async function until({ live, changed = 0 }: Omit<Job, 'run'>): Promise<boolean> {
  for (let task = 0; task < MAX_TASKS; task++) {
    await nextTask();
    if (counts.connected - counts.disconnected === live && counts.changed === changed) return true;
  }
  return false;
}
