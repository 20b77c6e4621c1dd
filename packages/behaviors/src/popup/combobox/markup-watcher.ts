const OF_OPTIONS = ['hidden', 'disabled', 'selected', 'label', 'value', 'data-value', 'aria-disabled'];
const OF_SELECT = ['class', 'style', 'required', 'aria-invalid', 'aria-describedby'];

/** Tells when the page has changed the field or the options in a host. */
export class MarkupWatcher {
  readonly #host: Element;
  readonly #onChange: () => void;
  readonly #observer = new MutationObserver((records) => this.#tell(records));
  #pending: MutationRecord[] = [];
  #depth = 0;

  constructor(host: Element, onChange: () => void) {
    this.#host = host;
    this.#onChange = onChange;
  }

  start(): void {
    const attributeFilter = [...OF_OPTIONS, ...OF_SELECT];
    this.#observer.observe(this.#host, {
      subtree: true,
      childList: true,
      characterData: true,
      attributeFilter,
    });
  }

  stop(): void {
    this.#observer.disconnect();
    this.#pending = [];
  }

  /** Tells at once of what would wait for a microtask. */
  flush(): void {
    this.#tell(this.#observer.takeRecords());
  }

  /** Runs the combobox's own writes, which are no news. What the page wrote before them is still told. */
  ignore(write: () => void): void {
    const earlier = this.#observer.takeRecords();
    if (earlier.length && !this.#depth) {
      this.#pending = this.#pending.concat(earlier);
      queueMicrotask(() => this.flush());
    }
    this.#depth++;
    try {
      write();
    } finally {
      this.#depth--;
      this.#observer.takeRecords();
    }
  }

  #tell(records: MutationRecord[]): void {
    const all = this.#pending.concat(records);
    this.#pending = [];
    if (all.some(isNews)) this.#onChange();
  }
}

/** A class that a library puts on the input at each key must not have thousands of options read again. */
function isNews({ target, attributeName }: MutationRecord): boolean {
  const element = target.nodeType === Node.ELEMENT_NODE ? (target as Element) : target.parentElement;
  if (!element || element.closest('[data-hasa-generated=""]')) return false;
  if (!attributeName || element.localName === 'select') return true;
  return OF_OPTIONS.includes(attributeName) && element.localName !== 'input';
}
