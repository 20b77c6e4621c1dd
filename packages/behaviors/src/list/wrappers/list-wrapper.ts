import { DEV, warn } from '#development';
import { BehaviorError, behaviorsOf, connection, lifecycle, on, props, reportError } from 'hasa';
import { findById, whenParsed } from '../../shared/dom.js';
import { selectableOf } from '../follow.js';
import type { Selectable } from '../selectable/selectable.js';
import { findInside, leadsToList, mayHaveBehaviors } from './find-list.js';

declare global {
  interface ReadyMadeBehaviorMap {
    'list-wrapper': ListWrapper;
  }
  interface ReadyMadeRequiresMap {
    'list-wrapper': 'selectable';
  }
}

/**
 * Makes the host stand for the first list inside it, or for one that it names. The host's `selectable` then offers
 * that list's selection, so every list behavior works on the host.
 */
export class ListWrapper {
  static readonly requires = ['selectable'];

  /** `for` is the id of a list, or of another wrapper. Default: the first one inside the host. */
  readonly props = props(this, { for: String });
  readonly #context = lifecycle(this);
  readonly #connection = connection(this);
  readonly #selectable: Selectable;
  /** Ends the listening to what the host stands for. */
  #watching: AbortController | undefined;
  /** What the host cannot stand for, once that has been reported: a wrapper that leads back here, or no list of Hasa's. */
  #refused: Element | undefined;

  constructor(readonly element: Element) {
    this.#selectable = selectableOf(element);
    this.#selectable.standFor(null);
    on(this, 'slotchange', () => this.#find());
  }

  /** @internal */
  connectedCallback(): void {
    const { element } = this;
    const { signal } = this.#connection;
    const hear = (event: Event): void => {
      const { for: id } = this.props;
      const path = event.composedPath();
      if (id ? (path[0] as Element).getAttribute('id') === id : path.includes(element)) this.#find();
    };
    // Its own root too, in case that is closed.
    for (const root of new Set([element.getRootNode(), element.ownerDocument])) {
      root.addEventListener('selectable:connect', hear, { signal, capture: true });
    }
    this.#find();
    whenParsed(element, signal, () => this.#check());
  }

  /** @internal */
  propsChangedCallback(): void {
    if (this.#connection.signal.aborted) return;
    this.#find();
    this.#check();
  }

  /** @internal */
  disconnectedCallback(): void {
    this.#watching?.abort();
    this.#selectable.standFor(null);
  }

  /** @internal */
  removedCallback(): void {
    this.#selectable.standFor(undefined);
  }

  #find(leaving?: Element): void {
    const { element } = this;
    const { for: id } = this.props;
    const { attribute } = this.#context.registry;
    const target = id
      ? findById(element, id)
      : findInside(
          element,
          (each) => each !== leaving && mayHaveBehaviors(each, attribute) && leadsToList(each),
        );
    this.#watching?.abort();
    const { signal } = (this.#watching = new AbortController());
    const found = target !== leaving && target && behaviorsOf(target).selectable ? target : undefined;
    // It may have been moved out.
    found?.addEventListener('selectable:connect', () => this.#find(), { signal });
    found?.addEventListener('selectable:disconnect', () => this.#find(found), { signal });
    try {
      this.#selectable.standFor(found ? selectableOf(found) : null);
    } catch (error) {
      this.#selectable.standFor(null);
      if (found !== this.#refused) reportError(error);
      this.#refused = found;
    }
  }

  #check(): void {
    const { element } = this;
    const { name, registry } = this.#context;
    const { for: id } = this.props;
    // An element that lists names may be waiting for their definitions.
    const isHopeful = (each: Element): boolean => mayHaveBehaviors(each, registry.attribute);
    const named = id ? findById(element, id) : undefined;
    if (id && !(named && isHopeful(named))) {
      const problem = `names "${id}", but ${named ? 'that element is no list. Give it has="selectable"' : 'no element has that id'}.`;
      reportError(new BehaviorError('missing-list', problem, { element, behavior: name }));
    } else if (DEV && !id && !findInside(element, isHopeful)) {
      warn(
        'missing-list',
        'A wrapper has no list inside it. Put the items in an element with has="selectable" or has="slides".',
        element,
      );
    }
  }
}
