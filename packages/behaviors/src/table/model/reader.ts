import { Body, type Layout } from './body.js';
import { applyRecords, OBSERVED } from './changes.js';
import { type Head, NO_HEAD, readHead } from './head.js';

/** A table as it is now. It watches the table, and reads again only what the page has changed. */
export class Reader {
  readonly element: HTMLElement;
  /** The rows that have a table behavior. */
  readonly hosts = new Set<Element>();
  readonly #observer: MutationObserver;
  readonly #onChange: () => void;
  #body: Body | undefined;
  #head = NO_HEAD;
  #isHeadStale = true;
  #hadSeveralHosts = false;
  #records: MutationRecord[] = [];
  #listening: AbortController | undefined;
  #typingIn: Element | undefined;
  #clicked: WeakRef<Node> | undefined;

  constructor(element: HTMLElement, onChange: () => void) {
    this.element = element;
    this.#onChange = onChange;
    this.#observer = new MutationObserver((records) => {
      this.#records = this.#records.concat(records);
      onChange();
    });
  }

  get hasStarted(): boolean {
    return !!this.#body;
  }

  get hasRows(): boolean {
    return this.body.layout.records.length > 0;
  }

  get body(): Body {
    return (this.#body ??= new Body(this.element));
  }

  get head(): Head {
    if (this.#isHeadStale && this.element.localName === 'table') {
      this.#hadSeveralHosts ||= this.hosts.size > 1;
      // The last of many marked data rows does not become the header.
      const isLeftOver = this.#hadSeveralHosts && this.hosts.size === 1 && this.#head.columns.length > 0;
      const hosts = isLeftOver ? new Set(this.#head.rows.filter((row) => this.hosts.has(row))) : this.hosts;
      this.#head = readHead(this.element as HTMLTableElement, hosts, this.#head);
      this.#isHeadStale = false;
    }
    return this.#head;
  }

  /** Whether the page has changed the table since the last `catchUp`. */
  get isBehind(): boolean {
    const records = this.#observer.takeRecords();
    if (records.length) this.#records = this.#records.concat(records);
    return this.#records.length > 0;
  }

  catchUp(): void {
    if (!this.isBehind) return;
    const records = this.#records;
    this.#records = [];
    const known = {
      element: this.element,
      head: this.#head,
      body: this.body,
      typingIn: this.#typingIn,
      clicked: this.#clicked?.deref(),
    };
    if (this.unobserved(() => applyRecords(known, records))) this.#isHeadStale = true;
  }

  layout({ splitsSpans }: { splitsSpans: boolean }): Layout {
    return this.body.read(this.head, { splitsSpans, isHost: (row) => this.hosts.has(row) });
  }

  forgetHead(): void {
    this.#isHeadStale = true;
  }

  /** Has the row around a node read again. */
  forgetRow(node: Node): void {
    const found = this.#body?.locate(node);
    if (found?.child.row) found.section.forget(found.child);
  }

  /** Runs what writes on the table. Not observing it spares a record for every row that it moves or hides. */
  unobserved<Result>(work: () => Result): Result {
    this.#records = this.#records.concat(this.#observer.takeRecords());
    this.#observer.disconnect();
    try {
      return work();
    } finally {
      this.#observer.observe(this.element, OBSERVED);
      this.#listen();
    }
  }

  /** Stops watching, and so has to forget everything. */
  stop(): void {
    this.#observer.disconnect();
    this.#listening?.abort();
    this.#records = [];
    this.#listening = this.#body = this.#typingIn = undefined;
    this.#isHeadStale = true;
  }

  #listen(): void {
    if (this.#listening) return;
    const { element } = this;
    const options = { signal: (this.#listening = new AbortController()).signal, capture: true };
    const endTyping = ({ target, type }: Event): void => {
      if (type === 'focusout' && target !== this.#typingIn) return;
      this.#typingIn = undefined;
      const field = target as HTMLInputElement;
      const group = field.type === 'radio' ? element.querySelectorAll<HTMLInputElement>('[type=radio]') : [];
      for (const each of [field, ...[...group].filter(({ name }) => name === field.name)])
        this.forgetRow(each);
      // A row may be losing the focus because it is being moved or removed.
      queueMicrotask(this.#onChange);
    };
    // A row must not move or vanish under someone who is typing in it.
    element.addEventListener(
      'input',
      ({ target }) => {
        if ((target as Element).matches(':focus')) this.#typingIn = target as Element;
      },
      options,
    );
    element.addEventListener('change', endTyping, { signal: options.signal });
    element.addEventListener('focusout', endTyping, options);
    element.addEventListener('click', ({ target }) => (this.#clicked = new WeakRef(target as Node)), options);
  }
}
