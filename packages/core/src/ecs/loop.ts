import { engine } from '../runtime/api/engine.js';
import { type Ordered, sortSystems } from './order.js';

/** What the loop needs of a system. */
export interface Task extends Ordered {
  /** Whether it wants frames. */
  readonly busy: boolean;
  run(seconds: number): void;
}

declare module '../runtime/base/state.js' {
  interface State {
    /** Set by the first system, so that every copy of Hasa has the same one. */
    loop?: Loop;
  }
}

/** The most that one frame may count for. A hidden tab or a breakpoint stops frames, and not the clock. */
const MAX_SECONDS = 0.1;

export function sharedLoop(): Loop {
  return (engine.state.loop ??= new Loop());
}

/** Runs tasks in order on every animation frame, and asks for no frame while none is busy. */
export class Loop {
  /** In the order that they were added. */
  #tasks: readonly Task[] = [];
  /** Replaced, never changed in place, as a task may add or remove another. */
  #sorted: readonly Task[] = [];
  #awake = false;

  get tasks(): readonly Task[] {
    return this.#tasks;
  }

  /** Throws, and adds nothing, if no order is possible. */
  add(task: Task): void {
    const tasks = [...this.#tasks, task];
    this.#sorted = sortSystems(tasks);
    this.#tasks = tasks;
  }

  remove(task: Task): void {
    this.#tasks = this.#tasks.filter((other) => other !== task);
    this.#sorted = this.#sorted.filter((other) => other !== task);
  }

  wake(): void {
    if (this.#awake) return;
    this.#awake = true;
    requestAnimationFrame((now) => this.#frame(now, now));
  }

  #frame(now: number, previous: number): void {
    const seconds = Math.min((now - previous) / 1000, MAX_SECONDS);
    for (const task of this.#sorted) task.run(seconds);
    // Asking one task can run listeners that make an earlier one busy, and those wake the loop themselves.
    this.#awake = false;
    if (!this.#sorted.some((task) => task.busy) || this.#awake) return;
    this.#awake = true;
    requestAnimationFrame((next) => this.#frame(next, now));
  }
}
