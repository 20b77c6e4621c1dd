import { actions, BehaviorError, commands, emit, on, patches, props, styles } from 'hasa';
import { ORDER } from '../elements.js';
import { between, isAllTicked, setBoxes, summarize } from './boxes.js';
import { BulkBar, findBulkParts } from './bulk-bar.js';
import { type Box, type Scope, scopeOf } from './scope.js';
import { Status } from './status.js';

declare global {
  interface ReadyMadeBehaviorMap {
    'select-all': SelectAll;
  }
  interface ReadyMadeEventMap {
    /** Other checkboxes are ticked than before. */
    'select-all:change': CustomEvent<{ readonly selected: readonly HTMLInputElement[] }>;
  }
}

// The status always has the height of a line, so that the rows do not move when the first is ticked.
const CSS = `
hasa-selection {
  display: inline-flex;
  flex-wrap: wrap;
  align-items: baseline;
  gap: 0 1em;
  margin-block-end: 0.5em;
}
hasa-selection > span::before {
  content: '\\200b' / '';
}
hasa-selection > button {
  padding: 0;
  border: 0;
  background: none;
  color: inherit;
  font: inherit;
  text-decoration: underline;
  cursor: pointer;
}
:not(table) + hasa-selection:not(:has(~ table)) {
  display: flex;
}
hasa-selection > [hidden],
[data-select-all='bar'][hidden] {
  display: none !important;
}
@media print {
  hasa-selection {
    display: none;
  }
}
`;

/** The number of ticked boxes, on the host. A morph strips it, which tells that it may also have reset the boxes. */
const COUNT = 'data-select-all-count';

/** The connected hosts, each with the element around its boxes. */
const hosts = new Map<Element, Element>();

/**
 * On a checkbox: ticks the checkboxes of its column, or else of its fieldset or form.
 *
 * @example
 * <th><input type="checkbox" has="select-all" aria-label="Select all"></th>
 */
export class SelectAll {
  static readonly host = 'input[type=checkbox]';

  readonly props = props(this, {
    /** Only checkboxes with this `name` take part. Default: all do. */
    name: String,
    /** Show the count, with its buttons. Default: `true`. */
    status: { type: Boolean, default: true },
    /** Shown and announced while boxes are ticked. Default: `{count} selected`. */
    countLabel: { default: '{count} selected' },
    /** The same, while some of them are out of sight. Default: `{count} selected, {hidden} not shown`. */
    hiddenLabel: { default: '{count} selected, {hidden} not shown' },
    /** The button that ticks the matches of all pages. Default: `Select all {count}`. */
    matchesLabel: { default: 'Select all {count}' },
    /** The button that unticks every box. Default: `Clear selection`. */
    clearLabel: { default: 'Clear selection' },
  });

  readonly #patches = patches(this, { repaired: () => this.#updateSoon() });
  readonly #host: Box;
  readonly #status: Status;
  readonly #bulkBar: BulkBar;
  /** Missing while the host is not connected. */
  #scope: Scope | undefined;
  #listeners: AbortController | undefined;
  /** The box that was last clicked, and so starts a range. */
  #anchor: Box | undefined;
  #isShiftDown = false;
  /** What the last event told. Missing before the first look. */
  #told: readonly Box[] | undefined;
  #isUpdateDue = false;

  constructor(host: HTMLInputElement) {
    this.#host = host;
    this.#status = new Status(host, this);
    this.#bulkBar = new BulkBar(host, this.#patches);
    styles(this, CSS);
    actions(this, 'selectPage', 'selectMatching', 'clear');
    commands(this, 'selectPage', 'selectMatching', 'clear');
    // `input` comes first, so the page's listeners find the boxes ticked. A script may send only `change`.
    on(this, ['input', 'change'], (event) => {
      if (event.type === 'input' || !event.isTrusted) this.#followHost();
    });
    // The browser gives fields their old values back after a reload.
    on(this, 'pageshow', () => this.#update(), { target: 'window' });
  }

  /** The checkboxes that are ticked, also those out of sight. */
  get selected(): HTMLInputElement[] {
    return this.#scope?.ticked() ?? [];
  }

  /** Ticks the boxes that show. */
  selectPage(): void {
    setBoxes(this.#scope?.onPage() ?? [], { checked: true });
    this.#update();
  }

  /** Ticks the boxes of all pages, but for those that are filtered out. */
  selectMatching(): void {
    setBoxes(this.#scope?.matching() ?? [], { checked: true });
    this.#update();
  }

  /** Unticks every box, also those out of sight. */
  clear(): void {
    setBoxes(this.selected, { checked: false });
    this.#update();
  }

  /** @internal */
  connectedCallback(host: HTMLInputElement): void {
    const scope = scopeOf(host, (box) => this.#takesPart(box));
    if (!scope) {
      const problem = 'has no checkboxes to select. Put it in a header cell, a fieldset or a form.';
      throw new BehaviorError('invalid-host', problem, { element: host });
    }
    this.#scope = scope;
    hosts.set(host, scope.element);
    const { signal } = (this.#listeners = new AbortController());
    const listen = (type: string, listener: (event: Event) => void): void =>
      host.getRootNode().addEventListener(type, listener, { signal, capture: true });
    listen('click', (event) => (this.#isShiftDown = (event as MouseEvent).shiftKey));
    listen('input', ({ target }) => this.#extendRange(target as Element));
    listen(
      'change',
      ({ target }) => target !== host && (target as Box).type === 'checkbox' && this.#updateSoon(),
    );
    // The fields are reset after the event.
    listen('reset', () => setTimeout(() => this.#update()));
    scope.watch(() => this.#updateSoon(), signal);
    this.#updateSoon();
  }

  /** @internal */
  connectedMoveCallback(host: HTMLInputElement): void {
    this.disconnectedCallback(host);
    this.connectedCallback(host);
  }

  /** @internal */
  disconnectedCallback(host: HTMLInputElement): void {
    this.#listeners?.abort();
    this.#scope = this.#anchor = undefined;
    hosts.delete(host);
  }

  /** @internal */
  propsChangedCallback(): void {
    // Another `name` makes another scope.
    this.connectedMoveCallback(this.#host);
  }

  /** @internal */
  removedCallback(host: HTMLInputElement): void {
    host.indeterminate = false;
  }

  #takesPart(box: Box): boolean {
    const { name } = this.props;
    return (!name || box.name === name) && !hosts.has(box) && !box.closest('[data-hasa-generated]');
  }

  #followHost(): void {
    const scope = this.#scope;
    if (!scope) return;
    const { checked } = this.#host;
    // Unticking takes back what was ticked last: the page, or all the matches.
    const matching = checked ? undefined : scope.matching();
    setBoxes(matching && isAllTicked(matching) ? matching : scope.onPage(), { checked });
    this.#anchor = undefined;
    this.#update();
  }

  #extendRange(box: Element): void {
    const scope = this.#scope;
    if (!scope?.has(box)) return;
    if (this.#isShiftDown && this.#anchor) setBoxes(between(scope.onPage(), this.#anchor, box), box);
    this.#anchor = box;
  }

  #updateSoon(): void {
    if (this.#isUpdateDue) return;
    this.#isUpdateDue = true;
    queueMicrotask(() => this.#isUpdateDue && this.#update());
  }

  #update(): void {
    this.#isUpdateDue = false;
    const host = this.#host;
    const scope = this.#scope;
    if (!scope) return;
    const summary = summarize(scope);
    const { ticked, page } = summary;
    host.checked = page === 'all';
    host.indeterminate = page === 'some';
    this.#patches.set(host, COUNT, String(ticked.length));

    // Of two hosts for the same boxes, as in a header and a footer, the first speaks for both.
    const isFirst = [...hosts].find(([, element]) => element === scope.element)?.[0] === host;
    this.#status.draw(summary, this.props);
    if (isFirst && this.props.status) this.#keepStatus(scope.element);
    else this.#patches.undo(this.#status.element);
    const others = [...hosts.values()].filter((element) => element !== scope.element);
    this.#bulkBar.draw(isFirst ? findBulkParts(scope.element, others) : [], ticked.length);

    const told = this.#told;
    this.#told = ticked;
    if (told && !isSameSet(told, ticked)) emit(this, 'change', { selected: [...ticked] });
  }

  #keepStatus(around: Element): void {
    const host = this.#host;
    const { element } = this.#status;
    const label = host.closest('legend') ?? host.closest('label') ?? labelAfter(host) ?? host;
    if (around.localName === 'table')
      this.#patches.keep(element, 'before', around, { order: ORDER.selection });
    else this.#patches.keep(element, 'after', label);
  }
}

function labelAfter({ labels, nextElementSibling }: Box): Element | undefined {
  return [...(labels ?? [])].find((label) => label === nextElementSibling);
}

function isSameSet(one: readonly Box[], other: readonly Box[]): boolean {
  return one.length === other.length && new Set([...one, ...other]).size === one.length;
}
