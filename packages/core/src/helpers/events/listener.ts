import { engine } from '../../runtime/api/engine.js';
import { type BehaviorContext, lifecycle } from '../../runtime/api/lifecycle.js';
import type { Attachment } from '../../runtime/base/attachment.js';
import { getRootNode, matches, ownerDocument, read, shadowRoot } from '../../runtime/base/dom.js';
import { BehaviorError } from '../../runtime/base/errors.js';
import { ownShadowOf } from '../refs/find.js';
import { declaringSet, refTest } from '../refs/ref-test.js';
import { attempt, errorOf } from '../shared/errors.js';
import { findDelegate } from './delegate.js';
import { KEY_ADVICE, keyFilter } from './key-filter.js';
import { methodsFor } from './listen.js';
import type { OnOptions } from './on.js';

type Method = 'addEventListener' | 'removeEventListener';

const NO_OPTIONS: OnOptions = {};

/** One call of `on`. It is its own lifecycle hooks and event listener, so that an instance pays for one object. */
export class Listener {
  readonly type: string | readonly string[];
  readonly #behavior: object;
  readonly #owner: BehaviorContext;
  readonly #attachment: Attachment;
  readonly #selector: string | undefined;
  readonly #callback: (event: Event, match: Element) => unknown;
  readonly #options: OnOptions;
  readonly #filters: ((event: KeyboardEvent) => boolean)[] | undefined;
  /** Some events, such as `focus`, do not bubble. Delegation catches those on their way down, with this. */
  readonly #onCapture: ((event: Event) => void) | undefined;
  /** What it listens to, while it is connected. */
  #source: EventTarget | undefined;
  /** The host's shadow root, where it listens for the events that do not come out of there. */
  #root: ShadowRoot | undefined;
  #done: boolean | undefined;

  constructor(
    behavior: object,
    type: string | readonly string[],
    selector: string | undefined,
    callback: (event: Event, match: Element) => unknown,
    options = NO_OPTIONS,
  ) {
    const owner = lifecycle(behavior);
    const { keys, ref, capture } = options;
    this.type = type;
    this.#behavior = behavior;
    this.#owner = owner;
    this.#attachment = engine.state.constructing!.attachment;
    this.#selector = selector;
    this.#callback = callback;
    // A copy, as the caller may change its object for the next call.
    this.#options = options === NO_OPTIONS ? options : { ...options };
    this.#filters = keys === undefined ? keys : [keys].flat().map(checkedKeyFilter);
    if (typeof callback !== 'function')
      throw errorOf(owner, 'invalid-listener', `needs a function to call on "${String(type)}".`);
    // A bad selector throws here, and not at each event.
    if (selector) matches.call(owner.element, selector);
    if ((selector || ref) && !capture) this.#onCapture = this.#hearUnbubbling.bind(this);
    if (selector || ref) engine.state.onShadow ??= tellOfShadow;
  }

  connectedCallback(): void {
    this.#source = this.#findSource();
    this.#each('addEventListener', this.#source);
    this.shadowAttached();
  }

  /** The behavior's own `connectedCallback`, or the parser, may have attached a root that nothing tells of. */
  childrenReadyCallback(): void {
    this.shadowAttached();
  }

  /** The scope of a ref may depend on where the host is. */
  connectedMoveCallback(): void {
    if (!this.#options.ref || this.#findSource() === this.#source) return;
    this.disconnectedCallback();
    this.connectedCallback();
  }

  disconnectedCallback(): void {
    this.#each('removeEventListener', this.#source);
    this.#each('removeEventListener', this.#root);
    this.#source = this.#root = undefined;
  }

  shadowAttached(): void {
    const { element } = this.#owner;
    if (this.#root || this.#source !== element) return;
    if (this.#options.ref) this.#root = ownShadowOf(element);
    else if (this.#selector) this.#root = shadowRoot.call(element) ?? undefined;
    this.#each('addEventListener', this.#root);
  }

  handleEvent(event: Event): void {
    if (event.bubbles || !this.#onCapture) this.#hear(event);
  }

  #hearUnbubbling(event: Event): void {
    if (!event.bubbles) this.#hear(event);
  }

  #hear(event: Event): void {
    if (this.#done || this.#filters?.every((test) => !test(event as KeyboardEvent))) return;
    const match = this.#findMatch(event);
    if (!match) return;
    this.#done = this.#options.once;
    attempt(this.#owner, `${event.type} listener`, () => this.#callback.call(this.#behavior, event, match));
  }

  #findMatch(event: Event): Element | undefined {
    const { element } = this.#owner;
    const { ref } = this.#options;
    const selector = this.#selector;
    const root = this.#root;
    if (!selector && !ref) return element;
    const isRef = ref && refTest(this.#owner, this.#attachment, ref);
    const match = findDelegate(
      event,
      element,
      (node) => (!selector || matches.call(node, selector)) && (!isRef || isRef(node)),
    );
    if (!match || event.currentTarget !== root) return match;
    // What the host can see is left to the listener there.
    const isHidden = root.mode === 'closed' || !event.composedPath().includes(element);
    return isHidden && getRootNode.call(match) === root ? match : undefined;
  }

  #findSource(): EventTarget {
    const { element } = this.#owner;
    const { target, ref } = this.#options;
    if (target === 'document') return ownerDocument.call(element);
    if (target === 'window') return ownerDocument.call(element).defaultView!;
    const set = ref ? declaringSet(this.#attachment, ref) : undefined;
    const scope = set?.scope && set.scopes()[0];
    const isOutside =
      scope && scope !== ownShadowOf(element) && !read(element, 'contains').call(element, scope);
    return target ?? (isOutside ? scope : element);
  }

  #each(method: Method, target: EventTarget | undefined): void {
    if (!target) return;
    const { capture = false, passive } = this.#options;
    const change = methodsFor(target)[method];
    for (const type of typeof this.type === 'string' ? [this.type] : this.type) {
      change.call(target, type, this, { capture, passive } as AddEventListenerOptions);
      if (this.#onCapture)
        change.call(target, type, this.#onCapture, { capture: true, passive } as AddEventListenerOptions);
    }
  }
}

function checkedKeyFilter(combination: string): (event: KeyboardEvent) => boolean {
  const filter = keyFilter(combination);
  if (!filter) throw new BehaviorError('invalid-key', `"${combination}" is no key. ${KEY_ADVICE}`);
  return filter;
}

function tellOfShadow({ host }: ShadowRoot): void {
  for (const { hooks = [] } of engine.hostOf(host).attachments) {
    for (const hook of hooks as Partial<Listener>[]) hook.shadowAttached?.();
  }
}
