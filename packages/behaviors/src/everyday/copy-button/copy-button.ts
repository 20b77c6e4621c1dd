import { actions, connection, emit, patches, props, states, styles } from 'hasa';
import { parseDuration } from '../../shared/delays.js';
import { elementById, neighborOf } from '../shared/neighbors.js';
import { onPress } from '../shared/pressing.js';
import { Problems } from '../shared/problems.js';
import { writeToClipboard } from './clipboard.js';
import { select, sourceIn, textOf } from './source.js';

declare global {
  interface ReadyMadeBehaviorMap {
    'copy-button': CopyButton;
  }
  interface ReadyMadeEventMap {
    'copy-button:copy': CustomEvent<{ text: string }>;
    'copy-button:error': CustomEvent<{ text: string; error: unknown }>;
  }
}

/** The options of `copy-button`. */
export interface CopyButtonProps {
  /** The text to copy. Default: that of an element. */
  text: string | undefined;
  /** The id of the element to copy. Default: the element before the button. */
  for: string | undefined;
  /** Shown and announced after a copy. Default: `Copied`. */
  copiedLabel: string;
  /** Shown and announced when the browser refuses. Default: `Could not copy`. */
  failedLabel: string;
  /** How long either shows, in milliseconds. Default: 3000. */
  duration: number;
}

const CSS = `
[data-hasa-control=copy-status] {
  align-self: center;
  padding-inline: 0.5em;
}`;

/** A screen reader speaks the changes of a live region only once it has seen the region. */
const ANNOUNCE_DELAY = 100;

/** A button that copies a text, a field's value or an element's text, and says whether that worked. */
export class CopyButton {
  /** The options, from the host's `copy-button-*` attributes. */
  readonly props: CopyButtonProps = props(this, {
    text: String,
    for: String,
    copiedLabel: { type: String, default: 'Copied' },
    failedLabel: { type: String, default: 'Could not copy' },
    duration: { type: Number, parse: parseDuration, default: 3000 },
  });
  readonly #patches = patches(this);
  readonly #states = states(this, 'copied', 'failed');
  readonly #connection = connection(this);
  readonly #problems = new Problems(this);
  #status: HTMLElement | undefined;
  #timer: number | undefined;

  constructor(readonly element: Element) {
    actions(this, 'copy');
    styles(this, CSS);
    onPress(this, this.#patches, () => this.copy());
  }

  /** Copies, and gives whether that worked. Browsers allow it only just after a click or a key. */
  async copy(): Promise<boolean> {
    const source = this.props.text === undefined ? this.#findSource() : undefined;
    const text = source ? textOf(source) : this.props.text;
    if (text === undefined) {
      this.#tell('failed');
      return false;
    }
    try {
      await writeToClipboard(this.element.ownerDocument, text);
    } catch (error) {
      if (source) select(source);
      this.#tell('failed');
      emit(this, 'error', { text, error });
      return false;
    }
    this.#tell('copied');
    emit(this, 'copy', { text });
    return true;
  }

  /** @internal */
  disconnectedCallback(): void {
    this.#clear();
  }

  #findSource(): Element | undefined {
    const id = this.props.for;
    const found = id ? elementById(this.element, id) : neighborOf(this.element, 'previousElementSibling');
    if (found) return sourceIn(found);
    const problem = id
      ? `copies "${id}", but no element has that id.`
      : 'has nothing to copy. Put an element before it, or give it copy-button-text or copy-button-for.';
    this.#problems.report('missing-source', problem);
    return undefined;
  }

  /** The message is in the page only while it shows, so the button keeps its neighbors for the page's CSS. */
  #tell(outcome: 'copied' | 'failed'): void {
    if (this.#connection.signal.aborted) return;
    this.#clear();
    this.#states[outcome] = true;
    const status = (this.#status = this.element.ownerDocument.createElement('span'));
    status.setAttribute('role', 'status');
    status.setAttribute('data-hasa-control', 'copy-status');
    this.#patches.keep(status, 'after', this.element);
    this.#timer = setTimeout(() => {
      status.textContent = this.props[`${outcome}Label`];
      this.#timer = setTimeout(() => this.#clear(), this.props.duration);
    }, ANNOUNCE_DELAY);
  }

  #clear(): void {
    clearTimeout(this.#timer);
    this.#states.copied = this.#states.failed = false;
    if (this.#status) this.#patches.undo(this.#status);
    this.#status = undefined;
  }
}
