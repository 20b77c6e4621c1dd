import { actions, BehaviorError, commands, lifecycle, patches } from 'hasa';
import { flag } from '../flag.js';
import { whenSettled } from '../when-settled.js';
import { enterTrap, holdFocus } from './trap-stack.js';

declare global {
  interface ReadyMadeBehaviorMap {
    'focus-lock': FocusLock;
  }
}

/** How `grab` holds focus. */
export interface GrabOptions {
  /** Where focus goes on release. Default: the element that has it now. */
  returnTo?: (Element & HTMLOrSVGElement) | undefined;
}

/** Keeps focus inside its host while it is locked, and gives it back afterwards. Locks nest. */
export class FocusLock {
  readonly #patches = patches(this);
  readonly #context = lifecycle(this);
  readonly #settling = whenSettled(this, () => this.#update());
  readonly #active = flag(this, 'active', {
    prefixed: true,
    outlastsMorphs: true,
    onChange: this.#settling.schedule,
  });
  /** The function that ends each grab, oldest first. */
  readonly #grabs = new Map<Element, () => void>();
  #endLock: (() => void) | undefined;

  constructor(readonly element: HTMLElement) {
    commands(this, 'lock', 'unlock');
    actions(this, 'lock', 'unlock');
    actions(this, { grab: () => this.grab(), release: () => this.release() });
  }

  /** Reflects the `focus-lock-active` attribute. */
  get active(): boolean {
    return this.#active.value;
  }

  set active(value: boolean) {
    this.#active.value = value;
    this.#context.registry.flush();
    this.#update();
  }

  /** Moves focus into the host, unless it is there, and keeps it there. */
  lock(): void {
    this.active = true;
  }

  /** Lets focus go, and returns it to where it was before the lock. */
  unlock(): void {
    this.active = false;
  }

  /** Holds focus in any subtree, by default the host, until `release`. It leaves `active` as it is. */
  grab(subtree: Element = this.element, { returnTo }: GrabOptions = {}): void {
    const { element, name, registry } = this.#context;
    if (subtree?.nodeType !== Node.ELEMENT_NODE || !subtree.isConnected || !element.isConnected) {
      const problem = 'cannot grab focus. The host and the subtree must be elements that are in the page.';
      throw new BehaviorError('invalid-element', problem, { element, behavior: name });
    }
    registry.flush();
    if (!this.#grabs.has(subtree)) this.#grabs.set(subtree, holdFocus(subtree, this.#patches, returnTo));
    enterTrap(subtree.ownerDocument);
  }

  /** Ends the grab of a subtree, by default the latest, and returns focus. */
  release(subtree: Element | undefined = [...this.#grabs.keys()].at(-1)): void {
    const end = this.#grabs.get(subtree!);
    this.#grabs.delete(subtree!);
    this.#end(end);
  }

  disconnectedCallback(): void {
    while (this.#grabs.size) this.release();
    this.#unlock();
  }

  #update(): void {
    if (!this.#settling.ready || !this.active) return this.#unlock();
    if (this.#endLock) return;
    this.#endLock = holdFocus(this.element, this.#patches);
    enterTrap(this.element.ownerDocument);
  }

  #unlock(): void {
    const end = this.#endLock;
    this.#endLock = undefined;
    this.#end(end);
  }

  #end(endHold: (() => void) | undefined): void {
    if (!endHold) return;
    endHold();
    if (!this.#endLock && !this.#grabs.size) this.#patches.undo();
  }
}
