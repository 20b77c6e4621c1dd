import { setText } from '../../shared/set-text.js';
import { makeButton } from '../elements.js';
import type { Summary } from './boxes.js';

export interface StatusLabels {
  readonly countLabel: string;
  readonly hiddenLabel: string;
  readonly matchesLabel: string;
  readonly clearLabel: string;
}

/** Says how many boxes are ticked, and offers to tick all the matches or none. */
export class Status {
  readonly element: HTMLElement;
  readonly #text: HTMLElement;
  readonly #offer: HTMLButtonElement;
  readonly #clear: HTMLButtonElement;
  readonly #host: HTMLElement;

  constructor(host: HTMLElement, selection: { selectMatching(): void; clear(): void }) {
    const document = host.ownerDocument;
    this.#host = host;
    this.element = document.createElement('hasa-selection');
    this.#text = document.createElement('span');
    this.#text.setAttribute('role', 'status');
    this.#offer = makeButton(document, () => selection.selectMatching());
    this.#clear = makeButton(document, () => selection.clear());
    this.element.append(this.#text, this.#offer, this.#clear);
  }

  draw({ ticked, outOfSight, offer }: Summary, labels: StatusLabels): void {
    const count = this.#fill(outOfSight ? labels.hiddenLabel : labels.countLabel, ticked.length);
    setText(
      this.#text,
      ticked.length ? count.replaceAll('{hidden}', formatCount(outOfSight, this.#host)) : '',
    );
    setText(this.#offer, this.#fill(labels.matchesLabel, offer));
    setText(this.#clear, labels.clearLabel);

    // A button that has done its work goes away, and must not take the focus along.
    const hadFocus = [this.#offer, this.#clear].find((button) => button.matches(':focus'));
    this.#offer.toggleAttribute('hidden', !offer);
    this.#clear.toggleAttribute('hidden', !ticked.length);
    if (hadFocus?.hidden) (ticked.length ? this.#clear : this.#host).focus();
  }

  #fill(label: string, count: number): string {
    return label.replaceAll('{count}', formatCount(count, this.#host));
  }
}

/** A number as the language around an element writes it. */
export function formatCount(count: number, near: Element): string {
  try {
    return count.toLocaleString(near.closest('[lang]')?.getAttribute('lang') || undefined);
  } catch {
    // The language is malformed.
    return count.toLocaleString();
  }
}
