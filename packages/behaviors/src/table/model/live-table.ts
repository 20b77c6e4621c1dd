import { BehaviorError } from 'hasa';
import { foldText } from '../../shared/fold-text.js';
import type { Value } from '../values/kind.js';
import { type Body, readBody, readList } from './body.js';
import { CellValues } from './cell-values.js';
import { FIELDS } from './cell.js';
import type { Feature } from './feature.js';
import { type Head, readHead } from './head.js';
import { isElement, SOURCE_INDEX, SourceOrder } from './source-order.js';

const OBSERVED = [
  SOURCE_INDEX,
  ...'colspan rowspan hidden value datetime alt aria-sort popover'.split(' '),
  ...'sort sort-type column column-filter filter detail pinned'.split(' ').map((name) => `data-${name}`),
];

const NO_HEAD: Head = { rows: [], lines: new Map(), width: 0, columns: [] };

/**
 * A table or a list, as all the behaviors on it and on its rows see it. It reads each part when first asked,
 * forgets what the page changes, and then has its features bring the DOM up to date.
 */
export class LiveTable {
  readonly element: HTMLElement;
  /** In the order that they render. */
  readonly features: (Feature | undefined)[] = [];
  readonly source: SourceOrder;
  /** Where it stood at its last update. */
  parent: Node | null = null;
  readonly #observer = new MutationObserver((records) => this.update(false, records));
  readonly #reported = new Set<string>();
  #head: Head | undefined;
  #body: Body | undefined;
  #values = new CellValues();
  #texts = new WeakMap<Node, string>();
  #watching: AbortController | undefined;
  #due = false;

  constructor(element: HTMLElement) {
    this.element = element;
    this.source = new SourceOrder(element);
  }

  get head(): Head {
    const table = this.#table();
    const hosts = (): Element[] => this.features.flatMap((feature) => [...(feature?.members.keys() ?? [])]);
    return (this.#head ??= table ? readHead(table, new Set(hosts())) : NO_HEAD);
  }

  get body(): Body {
    const table = this.#table();
    return (this.#body ??= table
      ? readBody(table, this.head, (parent) => this.source.childrenOf(parent))
      : readList(this.element));
  }

  /** A column's values in some rows. */
  valuesIn(index: number, rows: Element[]): readonly Value[] {
    return this.#values.in(this.body, index, rows);
  }

  /** The folded text of a row or a cell, which `read` gives if it is not known. */
  searchText(element: Element, read: (element: Element) => string): string {
    let text = this.#texts.get(element);
    if (text === undefined) {
      text = foldText(read(element));
      if (!element.querySelector(FIELDS)) this.#texts.set(element, text);
    }
    return text;
  }

  /** Forgets the table's shape, and updates in a microtask. Many calls make one update. */
  invalidate(): void {
    this.#head = this.#body = undefined;
    if (!this.#due) queueMicrotask(() => this.flush());
    this.#due = true;
  }

  /** Updates now if anything has changed. */
  flush(): void {
    const records = this.#observer.takeRecords();
    if (this.#due || records.length || !this.#watching) this.update(false, records);
  }

  /** Renders every feature. Rows are looked at if they may have changed, or if `force` says so. */
  update(force = true, records = this.#observer.takeRecords()): void {
    const stale = this.#notice(records) || force || this.#due;
    this.#due = false;
    // Not observing what the features write spares a record for every row that they move or hide.
    this.#observer.disconnect();
    for (const feature of this.features) {
      try {
        feature?.update(stale);
      } catch (cause) {
        if (cause instanceof BehaviorError) this.#reportOnce(cause);
        else reportError(cause);
      }
    }
    if (this.features.some((feature) => feature?.members.size)) this.#watch();
    else this.#unwatch();
  }

  /** Reports a fault in the table's markup, once. */
  report(code: string, problem: string): void {
    this.#reportOnce(new BehaviorError(code, problem, { element: this.element }));
  }

  #reportOnce(error: Error): void {
    if (!this.#reported.has(error.message)) reportError(error);
    this.#reported.add(error.message);
  }

  #table(): HTMLTableElement | undefined {
    return this.element.localName === 'table' ? (this.element as HTMLTableElement) : undefined;
  }

  #watch(): void {
    const { element } = this;
    const all = { subtree: true, childList: true, characterData: true, attributeFilter: OBSERVED };
    this.#observer.observe(element, all);
    // A morph of the parent removes what the features have put beside the table.
    this.parent = element.parentNode;
    if (this.parent) this.#observer.observe(this.parent, { childList: true });
    this.#observer.observe(element.ownerDocument, { subtree: true, attributeFilter: ['lang'] });
    if (this.#watching) return;
    const { signal } = (this.#watching = new AbortController());
    // Not `input`: a row must not move or vanish under someone who is typing in it.
    element.addEventListener('change', () => this.invalidate(), { signal });
  }

  #unwatch(): void {
    this.#watching?.abort();
    this.#watching = this.#head = this.#body = undefined;
    this.#forgetCells();
  }

  #forgetCells(): void {
    this.#values = new CellValues();
    this.#texts = new WeakMap();
  }

  /** Forgets what the records touch. Returns whether that is anything. */
  #notice(records: MutationRecord[]): boolean {
    const { element } = this;
    const forget = (node: Node): void => {
      this.#values.forget(node);
      this.#texts.delete(node);
    };
    let changed = false;
    for (const { target, attributeName, addedNodes } of records) {
      // Frameworks copy each keystroke to the `value` attribute.
      const isTyping = attributeName === 'value' && (target as Element).matches(':focus');
      const isOutside = attributeName ? isApart(target, element) : target === element.parentNode;
      if (isTyping || isOutside) continue;
      changed = true;
      if (attributeName === 'data-filter') this.#forgetCells();
      for (let node: Node | null = target; node && node !== element; node = node.parentNode) forget(node);
      // These may have been edited while they were elsewhere.
      for (const node of addedNodes) {
        forget(node);
        if (isElement(node)) node.querySelectorAll('tr,td,th').forEach(forget);
      }
    }
    if (changed) {
      this.source.notice(records);
      this.#head = this.#body = undefined;
    }
    return changed;
  }
}

/** Whether two nodes of one tree are neither in nor around each other. */
function isApart(a: Node, b: Node): boolean {
  return !a.contains(b) && !b.contains(a) && a.getRootNode() === b.getRootNode();
}
