import { DEV, warn } from '#development';
import { nearest } from '../development/nearest.js';
import { BehaviorError, reasonOf, reportError } from '../runtime/base/errors.js';
import type { BehaviorName } from '../runtime/base/types.js';
import { attempt } from './attempt.js';
import { sharedLoop, type Task } from './loop.js';
import type { Query, QueryRow } from './query.js';

/** When and how a system runs. */
export interface SystemOptions {
  /** For errors, and for others' `before` and `after`. Systems may share one. Default: none. */
  name?: string | undefined;
  /** Systems, or their names, that this one runs before. Default: none. */
  before?: System | string | readonly (System | string)[] | undefined;
  /** Systems, or their names, that this one runs after. Default: none. */
  after?: System | string | readonly (System | string)[] | undefined;
  /** A fixed time step in seconds, 0.001 or more: it runs once for each that has passed. Default: once a frame. */
  step?: number | undefined;
  /** Wait for `resume()`. Default: `false`. */
  paused?: boolean | undefined;
  /** Stops the system. Default: none. */
  signal?: AbortSignal | undefined;
}

/** Controls a system. */
export interface System {
  /** The `name` option. */
  readonly name: string | undefined;
  /** It is `running` also while its query has no rows. */
  readonly state: 'running' | 'paused' | 'stopped';
  /** Skips it until `resume()`. It keeps its place in the order. */
  pause(): void;
  /** Goes on from the next frame. The time that it was paused for is not made up. */
  resume(): void;
  /** Ends it for good. */
  stop(): void;
}

type Update<Names extends readonly BehaviorName[]> = (
  rows: readonly QueryRow<Names>[],
  seconds: number,
) => unknown;

/** Bounds the steps in one frame. */
const MIN_STEP = 0.001;
/** Keeps a sum of frames that is a whole step, but for rounding, from falling just short of one. */
const TOLERANCE = 1e-9;
const MAX_REPORTS = 5;

/**
 * Calls `update` on every animation frame in which the query has rows, with the seconds since the last frame.
 * Systems run in the order that they were made, unless `before` and `after` say otherwise.
 *
 * @example
 * system(query('position', 'velocity'), (rows, seconds) => {
 *   for (const [, position, velocity] of rows) position.x += velocity.x * seconds;
 * });
 */
export function system<Names extends readonly BehaviorName[]>(
  query: Query<Names>,
  update: Update<Names>,
  options: SystemOptions = {},
): System {
  const { step } = options;
  if (typeof query?.onEnter !== 'function') refuse('a query as its first argument');
  if (typeof update !== 'function') refuse('a function as its second argument');
  if (step !== undefined && !(Number.isFinite(step) && step >= MIN_STEP)) {
    refuse(`a step of ${MIN_STEP} seconds or more, but got ${step}`);
  }
  return new LoopedSystem(query, update, options);
}

class LoopedSystem<Names extends readonly BehaviorName[]> implements System, Task {
  readonly name: string | undefined;
  readonly before: readonly unknown[];
  readonly after: readonly unknown[];
  readonly #query: Query<Names>;
  readonly #update: Update<Names>;
  readonly #step: number | undefined;
  readonly #life = new AbortController();
  readonly #reported = new Set<string>();
  #paused: boolean;
  /** Seconds that have passed and do not fill a step yet. */
  #owed = 0;

  constructor(query: Query<Names>, update: Update<Names>, options: SystemOptions) {
    this.name = options.name;
    this.before = systemsIn(options, 'before');
    this.after = systemsIn(options, 'after');
    this.#query = query;
    this.#update = update;
    this.#step = options.step;
    this.#paused = !!options.paused;

    const { signal } = this.#life;
    sharedLoop().add(this);
    if (options.signal?.aborted) this.stop();
    options.signal?.addEventListener('abort', () => this.stop(), { signal });
    query.onEnter(() => this.#paused || sharedLoop().wake(), { signal });
  }

  get state(): System['state'] {
    if (this.#life.signal.aborted) return 'stopped';
    return this.#paused ? 'paused' : 'running';
  }

  get busy(): boolean {
    // The state is asked again, as reading the query runs callbacks.
    return this.state === 'running' && this.#query.size > 0 && this.state === 'running';
  }

  pause(): void {
    this.#paused = true;
  }

  resume(): void {
    this.#paused = false;
    if (this.busy) sharedLoop().wake();
  }

  stop(): void {
    this.#life.abort();
    sharedLoop().remove(this);
  }

  run(seconds: number): void {
    if (!this.busy) return;
    if (DEV && !checked.has(this)) warnOfUnknownNames(this);
    const step = this.#step;
    if (!step) return this.#call(seconds);
    for (this.#owed += seconds; this.#owed + TOLERANCE >= step; this.#owed -= step) {
      if (this.busy) this.#call(step);
    }
  }

  #call(seconds: number): void {
    const update = this.#update;
    attempt(
      () => update(this.#query.rows, seconds),
      (cause) => this.#report(cause),
    );
  }

  #report(cause: unknown): void {
    const reason = reasonOf(cause);
    if (this.#reported.has(reason) || this.#reported.size === MAX_REPORTS) return;
    this.#reported.add(reason);
    const problem = `${labelOf(this)} threw: ${reason}. It keeps running, and repeats are not reported.`;
    reportError(new BehaviorError('system-failed', problem, { cause }));
  }
}

function systemsIn(options: SystemOptions, option: 'before' | 'after'): unknown[] {
  const list = [options[option] ?? []].flat();
  if (!list.every((each) => typeof each === 'string' || typeof each?.stop === 'function')) {
    refuse(`systems or their names as "${option}"`);
  }
  return list;
}

function refuse(need: string): never {
  throw new BehaviorError('invalid-system', `A system needs ${need}.`);
}

function labelOf({ name }: Task): string {
  return name === undefined ? 'A system' : `The system "${name}"`;
}

const checked = /* @__PURE__ */ new WeakSet<Task>();

/** By a system's first frame, the others that it names have had time to be made. */
function warnOfUnknownNames(task: Task): void {
  checked.add(task);
  const names = sharedLoop().tasks.flatMap(({ name }) => name ?? []);
  for (const name of [...task.before, ...task.after]) {
    if (typeof name !== 'string' || names.includes(name)) continue;
    const match = nearest(name, names);
    const advice = match ? ` Did you mean "${match}"?` : '';
    warn('unknown-system', `${labelOf(task)} is ordered by "${name}", which no system is named.${advice}`);
  }
}
