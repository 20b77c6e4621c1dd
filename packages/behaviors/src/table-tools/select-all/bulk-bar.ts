import type { Patches } from 'hasa';
import { setText } from '../../shared/set-text.js';
import { findAll } from './scope.js';
import { formatCount } from './status.js';

const MARK = 'data-select-all';

/** The author's elements that follow a selection: a `bar` shows, an `action` is enabled, and a `count` gets the number. */
export class BulkBar {
  readonly #host: HTMLElement;
  readonly #patches: Patches;
  /** Each marked element, with the number that is kept in it if it is a `count`. */
  readonly #parts = new Map<Element, HTMLElement | undefined>();

  constructor(host: HTMLElement, patches: Patches) {
    this.#host = host;
    this.#patches = patches;
  }

  draw(parts: readonly Element[], count: number): void {
    for (const [part, number] of this.#parts) {
      if (parts.includes(part)) continue;
      this.#patches.undo(number ?? part);
      this.#parts.delete(part);
    }
    for (const part of parts) {
      const role = part.getAttribute(MARK);
      if (role === 'count') {
        this.#drawCount(part, count);
      } else if (role === 'bar' || role === 'action') {
        if (!count && part.matches(':focus-within')) this.#host.focus();
        this.#patches.set(part, role === 'bar' ? 'hidden' : 'disabled', count ? null : '');
        this.#parts.set(part, undefined);
      }
    }
  }

  #drawCount(part: Element, count: number): void {
    const number = this.#parts.get(part) ?? part.ownerDocument.createElement('hasa-count');
    setText(number, formatCount(count, part));
    this.#patches.keep(number, 'last', part);
    this.#parts.set(part, number);
  }
}

/** The marked elements nearest to a scope. The search ends where it would take in one of the `others`. */
export function findBulkParts(scope: Element, others: readonly Element[]): Element[] {
  for (let around: Element | null = scope; around; around = around.parentElement) {
    const region: Element = around;
    if (region !== scope && others.some((other) => Node.prototype.contains.call(region, other))) break;
    const parts = findAll(region, `[${MARK}]`);
    if (parts.length) return parts;
  }
  return [];
}
