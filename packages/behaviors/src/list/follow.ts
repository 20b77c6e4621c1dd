import { lifecycle, on } from 'hasa';
import { required } from '../shared/required.js';
import type { Selectable } from './selectable/selectable.js';

/** The `selectable` of a host whose behavior requires it. Throws if that is a class of the page's that will not do. */
export function selectableOf(element: Element): Selectable {
  return required(element, 'selectable', 'setDefaults', 'standFor', 'tabStop', 'select');
}

/** Calls `draw` at each connect, and after every change to the list that the host is or stands for. */
export function onUpdate(behavior: object, draw: () => void): void {
  on(behavior, 'selectable:update', draw);
  lifecycle(behavior, { connectedCallback: draw });
}

/**
 * Calls `bind` while the host has a list, and again whenever the list or the tab stop becomes another element.
 * The signal aborts before that, and at a disconnect. Returns a function that binds anew.
 */
export function followList(
  behavior: object,
  selectable: Selectable,
  bind: (list: Element, tabStop: HTMLElement, signal: AbortSignal) => void,
): () => void {
  let bound: { list: Element | null; tabStop: Element; controller: AbortController } | undefined;
  const unbind = (): void => {
    bound?.controller.abort();
    bound = undefined;
  };
  const update = (): void => {
    const { list, tabStop } = selectable;
    if (bound?.list === list && bound.tabStop === tabStop) return;
    unbind();
    bound = { list, tabStop, controller: new AbortController() };
    if (list) bind(list, tabStop as HTMLElement, bound.controller.signal);
  };
  onUpdate(behavior, update);
  lifecycle(behavior, { disconnectedCallback: unbind });
  return () => {
    if (!bound) return;
    unbind();
    update();
  };
}
