import { actions, children, connection, emit, on, patches, props, refs } from 'hasa';
import { Attention } from '../../shared/attention.js';
import { setClasses } from '../../shared/attributes.js';
import { takesText } from '../../shared/inner-keys.js';
import { focusedElement } from '../../shared/focus.js';
import { parseDuration } from '../../shared/delays.js';
import { hide, show } from '../shared/hiding.js';
import { focusFirst, hasFocusIn, stopsAround } from '../shared/move-focus.js';
import { isDisabled, keepFromSubmitting } from '../shared/pressing.js';
import { animationsStartedBy } from './animations.js';
import { Countdown } from './countdown.js';
import { messageText } from './message-text.js';
import { forget, hasReturned, remember } from './seen-messages.js';

declare global {
  interface ReadyMadeBehaviorMap {
    dismissible: Dismissible;
  }
  interface ReadyMadeEventMap {
    'dismissible:dismiss': CustomEvent<{ reason: DismissibleReason }>;
    'dismissible:close': CustomEvent<null>;
  }
}

/** Why a message is dismissed. `request` is `dismiss()`. */
export type DismissibleReason = 'button' | 'time' | 'request';

/** The options of `dismissible`. */
export interface DismissibleProps {
  /** The time after which it goes by itself, in milliseconds. Default: it stays, as it does with 0. */
  after: number | undefined;
  /** The classes that it loses as it starts to go, with spaces between them. Default: none. */
  openClass: string;
  /** The classes that it gets as it starts to go. Default: none. */
  closedClass: string;
}

/** Holds the phase, for the page's CSS and for a copy of the page. */
const PHASE = 'data-hasa-dismissible';

/** A message that goes at the press of its `close` ref, or after a time. */
export class Dismissible {
  static readonly observedAttributes: readonly string[] = ['hidden'];
  /** The options, from the host's `dismissible-*` attributes. */
  readonly props: DismissibleProps = props(this, {
    after: { type: Number, parse: parseDuration },
    openClass: { type: String, default: '' },
    closedClass: { type: String, default: '' },
  });
  readonly #patches = patches(this, {
    authorChanged: (_element, name) => {
      if (name !== 'hidden') return;
      this.#isShownByScript = false;
      this.#reset();
    },
    repaired: () => this.#hasSubmitted && this.#reset(),
  });
  readonly #connection = connection(this);
  /** `leaving` lasts while a transition runs. */
  #phase: 'open' | 'leaving' | 'closed' = 'open';
  #text: string | undefined;
  #countdown: Countdown | undefined;
  #attention: Attention | undefined;
  /** Where the focus was before it came in. */
  #previousFocus: Element | undefined;
  /** A form was submitted since it went. What a morph brings next is the answer, even in the same words. */
  #hasSubmitted = false;
  #isShownByScript = false;

  constructor(readonly element: Element) {
    actions(this, 'show', 'dismiss');
    refs(this, { close: [Element] });
    children(this, () => this.#readMessage(), { text: true });
    on(this, 'click', (event, button) => this.#onClose(event, button), { ref: 'close' });
    on(this, 'focusin', ({ relatedTarget }) => {
      const from = (relatedTarget as Element | null) ?? undefined;
      if (!from || !element.contains(from)) this.#previousFocus = from;
    });
    const noteSubmit = (event: Event): void => {
      this.#hasSubmitted ||= this.dismissed && !element.contains(event.target as Node);
    };
    on(this, 'submit', noteSubmit, { target: 'document', capture: true });

    // A message that goes by itself has had its turn once the user leaves the page.
    if (this.#patches.recall(element, PHASE)) this.#phase = 'closed';
  }

  /** Whether it has gone, or is going. */
  get dismissed(): boolean {
    return this.#phase !== 'open';
  }

  /** Makes it go, unless a listener of `dismissible:dismiss` refuses. */
  dismiss(): void {
    this.#dismiss('request');
  }

  /** Shows it again, or for the first time if the markup has `hidden`. Its time starts anew. */
  show(): void {
    this.#isShownByScript = true;
    this.#reset();
  }

  /** @internal */
  connectedCallback(): void {
    this.#attention = new Attention([this.element], this.#connection.signal, () => this.#followAttention());
    if (this.dismissed) this.#close();
    else this.#followAttention();
  }

  /** @internal */
  childrenReadyCallback(): void {
    const document = this.element.ownerDocument;
    this.#text = messageText(this.element);
    if (this.dismissed) return;
    if (hasReturned(document, this.#text)) this.#close();
    else this.#reset();
  }

  /** @internal */
  refConnectedCallback(_name: string, button: Element): void {
    // A button in a form of its own is there to tell the server.
    const { form } = button as Partial<HTMLButtonElement>;
    if (!form || !this.element.contains(form)) keepFromSubmitting(this.#patches, button);
  }

  /** @internal */
  attributeChangedCallback(): void {
    this.#followAttention();
  }

  /** @internal */
  propChangedCallback(name: string): void {
    if (name !== 'after') return;
    this.#stopCountdown();
    this.#followAttention();
  }

  /** @internal */
  disconnectedCallback(): void {
    this.#attention = undefined;
    this.#countdown?.wait();
    if (this.#phase === 'leaving') this.#close();
  }

  #onClose(event: Event, button: Element): void {
    if (button.matches('a[href="#"]')) event.preventDefault();
    if (!isDisabled(button)) this.#dismiss('button');
  }

  /** A server that writes other words into the element has a new message. */
  #readMessage(): void {
    const text = messageText(this.element);
    if (this.#text === undefined || text === this.#text) return;
    this.#text = text;
    this.#reset();
  }

  /** Takes it for a new message. */
  #reset(): void {
    this.#phase = 'open';
    this.#hasSubmitted = false;
    this.#patches.undo(this.element);
    if (this.#isShownByScript) show(this.#patches, this.element);
    this.#stopCountdown();
    if (this.#text !== undefined) forget(this.element.ownerDocument, this.#text);
    this.#followAttention();
  }

  #followAttention(): void {
    const { after } = this.props;
    if (this.dismissed || !this.#attention || this.#text === undefined) return;
    if (!after || this.element.hasAttribute('hidden')) return this.#stopCountdown();
    if (!this.#countdown) {
      this.#countdown = new Countdown(after, () => this.#dismiss('time'));
      this.#patches.set(this.element, PHASE, 'timed');
      remember(this.element.ownerDocument, this.#text);
    }
    if (this.#attention.isHeld) this.#countdown.wait();
    else this.#countdown.run();
  }

  #stopCountdown(): void {
    this.#countdown?.wait();
    this.#countdown = undefined;
    if (!this.dismissed) this.#patches.undo(this.element, PHASE);
  }

  #dismiss(reason: DismissibleReason): void {
    if (this.dismissed) return;
    if (!emit(this, 'dismiss', { reason }, { cancelable: true })) {
      // Its time is up for good, and does not run out again at each hover.
      if (reason === 'time') this.#countdown = new Countdown(0, () => {});
      return;
    }
    this.#phase = 'leaving';
    this.#isShownByScript = false;
    this.#stopCountdown();
    remember(this.element.ownerDocument, this.#text ?? '');
    this.#passFocusOn();
    const animations = animationsStartedBy(this.element, () => this.#drawPhase());
    const finish = (): void => {
      if (this.#phase !== 'leaving') return;
      this.#passFocusOn();
      this.#close();
      emit(this, 'close');
    };
    if (animations.length) void Promise.allSettled(animations).then(finish);
    else finish();
  }

  #close(): void {
    this.#phase = 'closed';
    this.#drawPhase();
    hide(this.#patches, this.element);
  }

  #drawPhase(): void {
    this.#patches.set(this.element, PHASE, this.#phase);
    setClasses(this.#patches, this.element, { add: this.props.closedClass, remove: this.props.openClass });
  }

  #passFocusOn(): void {
    if (!hasFocusIn(this.element)) return;
    const options = { preventScroll: true };
    if (this.#previousFocus && focusFirst([this.#previousFocus], options)) return;
    // After a tap, a text field would bring up the keyboard.
    const byKeyboard = focusedElement(this.element)!.matches(':focus-visible');
    focusFirst(
      stopsAround(this.element).filter((stop) => byKeyboard || !takesText(stop)),
      options,
    );
  }
}
