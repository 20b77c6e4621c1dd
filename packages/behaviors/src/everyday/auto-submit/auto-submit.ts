import { actions, connection, lifecycle, on, props } from 'hasa';
import { originOf } from '../../shared/dom.js';
import { matches } from '../../shared/matches.js';
import { parseDuration } from '../../shared/delays.js';
import { formOf, nameOf } from '../shared/fields.js';
import { Problems } from '../shared/problems.js';

declare global {
  interface ReadyMadeBehaviorMap {
    'auto-submit': AutoSubmit;
  }
}

/** The options of `auto-submit`. */
export interface AutoSubmitProps {
  /** The pause in typing after which it submits, in milliseconds. Default: 300. */
  delay: number;
  /** Edits submit nothing. On a field or a part of the form, the attribute does that for the fields there. */
  ignore: boolean;
}

/** Fields that pass through other values on the way to the one that the user means. */
const TYPED = 'textarea, input:not([type=checkbox], [type=radio], [type=file], [type=hidden], [type=range])';

/** Submits a form when a field changes, and after a pause in typing. The host is the form, a part of it or a field. */
export class AutoSubmit {
  /** The options, from the host's `auto-submit-*` attributes. */
  readonly props: AutoSubmitProps = props(this, {
    delay: { type: Number, parse: parseDuration, default: 300 },
    ignore: Boolean,
  });
  readonly #name = lifecycle(this).name;
  readonly #connection = connection(this);
  readonly #problems = new Problems(this);
  /** What each field held at its last `input`. The `change` that follows is the same edit. */
  readonly #typed = new WeakMap<Element, string>();
  #pending: { timer: number; submit: () => void } | undefined;
  #composing: Element | undefined;

  constructor(readonly element: Element) {
    actions(this, 'submit');
    on(this, 'click', (event) => this.#onClick(event), { target: 'window', capture: true });
  }

  /** Submits now, in place of a submit that is waiting. */
  submit(): void {
    this.#cancel();
    const form = formOf(this.element);
    if (form) HTMLFormElement.prototype.requestSubmit.call(form);
  }

  /** @internal */
  connectedCallback(): void {
    if (!formOf(this.element))
      this.#problems.report('missing-form', 'is in no form. Put it on a <form>, or on fields in one.');
    // In the root, as a field with a `form` attribute can be anywhere.
    const root = Node.prototype.getRootNode.call(this.element);
    const options = { signal: this.#connection.signal, capture: true };
    for (const type of ['input', 'change', 'compositionstart', 'compositionend'])
      root.addEventListener(type, (event) => this.#onEdit(event), options);
    root.addEventListener(
      'submit',
      ({ target }) => target === formOf(this.element) && this.#cancel(),
      options,
    );
  }

  /** @internal */
  disconnectedCallback(): void {
    this.#cancel();
  }

  #onEdit(event: Event): void {
    const field = event.target as Element;
    if (!this.#follows(field)) return;
    const origin = originOf(event);
    if (field === this.#composing) this.#composing = undefined;
    if (event.type === 'compositionstart' || (event as InputEvent).isComposing) {
      this.#composing = field;
    } else if (!matches(origin, TYPED)) {
      // In a task of its own, so that the changes of one click, as of "select all", make one submit.
      if (event.type === 'change') this.#schedule(() => this.submit(), 0);
    } else {
      const { value } = origin as HTMLInputElement;
      const isSameEdit = event.type === 'change' && this.#typed.get(origin) === value;
      this.#typed.set(origin, value);
      if (!isSameEdit) this.#schedule(() => this.#submitTyped(), this.props.delay);
    }
  }

  /** The browser's complaint would take the focus from a user who has only paused. */
  #submitTyped(): void {
    const form = formOf(this.element);
    if (this.#composing?.isConnected || !form) return;
    if (!matches(form, ':invalid:not([novalidate])')) this.submit();
  }

  /** A submit that came after the click on a link would cancel the visit. */
  #onClick(event: MouseEvent): void {
    if (!this.#pending || !event.composedPath().some((node) => matches(node as Node, 'a[href]'))) return;
    const { submit } = this.#pending;
    this.#cancel();
    submit();
  }

  /** A field with no name adds nothing to what is submitted. */
  #follows(field: Element): boolean {
    const form = formOf(this.element);
    if (!form || !nameOf(field) || formOf(field) !== form || this.props.ignore) return false;
    const marks = [`${this.#name}-ignore`, `data-${this.#name}-ignore`].map((mark) => CSS.escape(mark));
    const ignored = field.closest(marks.map((mark) => `[${mark}]:not([${mark}=false])`).join());
    const isInside = (element: Element): boolean => Node.prototype.contains.call(this.element, element);
    if (ignored && (ignored === field || isInside(ignored))) return false;
    return this.element === form || isInside(field);
  }

  #schedule(submit: () => void, delay: number): void {
    this.#cancel();
    const timer = setTimeout(() => {
      this.#pending = undefined;
      submit();
    }, delay);
    this.#pending = { timer, submit };
  }

  #cancel(): void {
    clearTimeout(this.#pending?.timer);
    this.#pending = undefined;
  }
}
