import { on } from 'hasa';
import { originOf } from '../dom.js';
import { takesText } from '../keys/inner-keys.js';
import type { Group } from './group.js';
import { isAvailable } from './item-state.js';

/** Lets the user select with the pointer, Space and Ctrl+A, and leads focus to the tab stop. */
export function listenForInput(behavior: object, host: Element, groupOf: () => Group | undefined): void {
  const listen = <Name extends keyof HTMLElementEventMap>(
    type: Name,
    listener: (event: HTMLElementEventMap[Name], host: Element, group: Group) => void,
  ): void =>
    on(behavior, type, (event) => {
      const group = groupOf();
      if (group && !event.defaultPrevented) listener(event as HTMLElementEventMap[Name], host, group);
    });
  listen('click', click);
  listen('keydown', keydown);
  listen('focusin', focusin);
  listen('focusout', (_event, _host, group) => group.focus.left());
}

function click(event: MouseEvent, host: Element, group: Group): void {
  if (host !== group.list) return;
  const path = event.composedPath() as Element[];
  const item = group.selection.items.find((each) => path.includes(each));
  if (!item || !isAvailable(item)) return;
  // A label passes its click on to its control, and one of the two is enough.
  const control = (path.find((node) => node.localName === 'label') as HTMLLabelElement | undefined)?.control;
  if (control && item.contains(control) && control !== path[0]) return;
  choose(item, event.shiftKey, host, group);
}

function keydown(event: KeyboardEvent, host: Element, group: Group): void {
  const origin = originOf(event);
  const { entry } = group.selection;
  const isOwn = (origin === host || group.items.has(origin)) && host === group.tabStopOf(host);
  if (!isOwn || !entry || event.altKey || takesText(origin)) return;
  const { multiple } = group.options;
  if (event.ctrlKey || event.metaKey) {
    // The letter itself may be of another script.
    const isA = /^[a-z]$/i.test(event.key) ? event.key.toLowerCase() === 'a' : event.code === 'KeyA';
    if (!multiple || !isA || event.shiftKey) return;
    group.change(host, true, (selection) => selection.toggleAll());
  } else {
    // A button makes a click of Space, and a carousel leaves it to scroll the page.
    const isTaken = origin.matches('button') || (group.view.semantics.state === 'aria-current' && !multiple);
    if (event.key !== ' ' || isTaken) return;
    if (!event.repeat) choose(entry, event.shiftKey, host, group);
  }
  event.preventDefault();
}

function focusin(event: FocusEvent, host: Element, group: Group): void {
  const origin = originOf(event);
  const { selection, view } = group;
  const isItem = group.items.has(origin);
  if (isItem && view.roves) {
    group.focus.entered(origin);
    if (group.options.multiple) group.change(host, false, () => selection.moveTo(origin));
    return;
  }
  const stop = (host === group.list && view.rover) || group.tabStopOf(host);
  if (origin !== stop) {
    const isInner = origin === host || (isItem && origin.getAttribute('tabindex') === '-1');
    if (isInner && !takesText(origin)) (stop as HTMLElement).focus({ preventScroll: true });
  } else if (origin.matches(':focus-visible') && !takesText(origin)) {
    // Not for a pointer, under which the list must hold still until the click.
    group.change(host, false, () => (selection.active ??= selection.first ?? null));
    group.reveal();
  }
}

function choose(item: Element, extend: boolean, host: Element, group: Group): void {
  const { multiple } = group.options;
  group.change(host, true, (selection) => {
    if (multiple && extend) selection.extend(item);
    else selection.set(item, !multiple || !selection.selected.includes(item));
  });
}
