import { hostDefaults } from './host-defaults.js';

declare global {
  interface ReadyMadeBehaviorMap {
    focusable: Focusable;
  }
}

/** Makes any element a tab stop. The author's own `tabindex` wins, and `disableable` takes the stop away. */
export class Focusable {
  constructor(readonly element: HTMLElement | SVGElement) {
    hostDefaults(this, { tabindex: '0' });
  }
}
