import { lifecycle, patches } from 'hasa';

declare global {
  interface ReadyMadeBehaviorMap {
    focusable: Focusable;
  }
}

/** Makes any element a tab stop. The author's own `tabindex` wins, and `disableable` takes the stop away. */
export class Focusable {
  constructor(readonly element: HTMLElement | SVGElement) {
    const written = patches(this);
    lifecycle(this, { firstConnectedCallback: () => written.suggest(element, 'tabindex', '0') });
  }
}
