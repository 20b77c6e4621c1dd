import type { Patches } from 'hasa';
import { flatElements } from '../../shared/flat-tree.js';
import { focusedElement } from '../../shared/focus.js';
import { matches } from '../../shared/matches.js';

const FORM_CONTROL = ['button', 'fieldset', 'input', 'optgroup', 'option', 'select', 'textarea'];
const FOCUSABLE_BY_NATURE =
  ':any-link, summary, iframe, audio[controls], video[controls], [contenteditable]:not([contenteditable=false])';

/** What a user can operate. */
export const INTERACTIVE = `button, input, select, textarea, label, [tabindex], ${FOCUSABLE_BY_NATURE}`;

/** These can make an element operable. */
const WATCHED = ['contenteditable', 'controls', 'href', 'tabindex'];

/** Disables an element or its whole subtree, and what becomes operable there later. */
export class Disabling {
  readonly #host: Element;
  readonly #patches: Patches;
  readonly #observer = new MutationObserver(() => this.#update());
  #watching: AbortController | undefined;
  #held = new Set<Element>();
  #subtree = false;

  constructor(host: Element, patches: Patches) {
    this.#host = host;
    this.#patches = patches;
  }

  start({ subtree }: { subtree: boolean }): void {
    this.#subtree = subtree;
    this.#update();
    const focused = focusedElement(this.#host);
    if (focused && this.#held.has(focused)) focused.blur();
  }

  stop(): void {
    this.#unwatch();
    this.#held.clear();
    this.#patches.undo();
  }

  #update(): void {
    this.#unwatch();
    const elements = this.#subtree ? flatElements(this.#host) : [this.#host];
    const before = this.#held;
    // One that is held may have lost the `tabindex` that made it count.
    this.#held = new Set(
      elements.filter(
        (each) => each === this.#host || before.has(each) || isFormControl(each) || isFocusable(each),
      ),
    );
    for (const element of before) if (!this.#held.has(element)) this.#patches.undo(element);
    // All styles are read before anything is written, so that they are computed once.
    const stops = new Set([...this.#held].filter(isStopWithoutTabindex));
    for (const element of this.#held) this.#disable(element, stops.has(element) ? '-1' : null);
    this.#watch(elements);
  }

  #disable(element: Element, tabindex: string | null): void {
    const patches = this.#patches;
    if (isFormControl(element)) {
      if (element !== this.#host) patches.suggest(element, 'disabled', 'disabled');
    } else {
      patches.set(element, 'aria-disabled', 'true');
      patches.set(element, 'tabindex', tabindex);
      // Events in a frame never reach this page.
      if (element.localName === 'iframe') patches.set(element, 'inert', 'inert');
    }
  }

  #watch(elements: Element[]): void {
    const subtree = this.#subtree;
    const options = { attributeFilter: WATCHED, childList: subtree, subtree };
    this.#observer.observe(this.#host, options);
    if (!subtree) return;
    const { signal } = (this.#watching = new AbortController());
    for (const element of elements) {
      if (element.shadowRoot) this.#observer.observe(element.shadowRoot, options);
      if (element.assignedSlot) this.#observer.observe(element, options);
      if (element.localName === 'slot')
        element.addEventListener('slotchange', () => this.#update(), { signal });
      else if (isUndefined(element)) this.#awaitUpgrade(element, signal);
    }
  }

  // An upgrade can bring a shadow root, of which no mutation record tells.
  #awaitUpgrade(element: Element, signal: AbortSignal): void {
    const registry = element.ownerDocument.defaultView?.customElements;
    if (registry?.get(element.localName)) return;
    registry?.whenDefined(element.localName).then(
      () => signal.aborted || this.#update(),
      () => {},
    );
  }

  #unwatch(): void {
    this.#observer.disconnect();
    this.#watching?.abort();
  }
}

/** Whether the platform itself disables it. */
function isFormControl(element: Element): boolean {
  return (
    FORM_CONTROL.includes(element.localName) ||
    !!(element.constructor as { formAssociated?: boolean }).formAssociated
  );
}

function isFocusable(element: Element): boolean {
  return matches(element, `[tabindex], ${FOCUSABLE_BY_NATURE}`);
}

function isUndefined(element: Element): boolean {
  return element.localName.includes('-') && !matches(element, ':defined');
}

/** Browsers also make a stop of anything that scrolls. */
function isStopWithoutTabindex(element: Element): boolean {
  if (matches(element, FOCUSABLE_BY_NATURE)) return true;
  return !!element.firstElementChild && /auto|scroll/.test(getComputedStyle(element).overflow);
}
