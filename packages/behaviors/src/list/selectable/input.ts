import { on } from 'hasa';
import { originOf } from '../../shared/dom.js';
import { isAvailable } from '../items/item-state.js';
import { takesText } from '../../shared/inner-keys.js';
import type { Group } from './group.js';

/** Lets the user select with the pointer, Space, Enter and Ctrl+A, and leads focus to the tab stop. */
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
  listen('focusout', focusout);
}

function click(event: MouseEvent, host: Element, group: Group): void {
  if (host !== group.list) return;
  const { selection } = group;
  const path = event.composedPath() as Element[];
  const item = path.find((node) => selection.indexOf(node) >= 0);
  if (!item || !isAvailable(item)) return;
  // A label passes its click on to its control, and one of the two is enough.
  const control = (path.find((node) => node.localName === 'label') as HTMLLabelElement | undefined)?.control;
  if (control && item.contains(control) && control !== path[0]) return;
  choose(item, event, host, group);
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
    group.request(host, (selection) => selection.toggleAll());
  } else {
    if (!isChoosingKey(event.key, origin, group)) return;
    if (!event.repeat) choose(entry, event, host, group);
  }
  event.preventDefault();
}

function isChoosingKey(key: string, origin: Element, group: Group): boolean {
  const { itemRole, state } = group.view.semantics;
  // A button makes a click of either key, and a link of Enter.
  if (origin.matches('button')) return false;
  if (key === 'Enter') return !origin.matches('a[href]') && (group.options.manual || itemRole === 'tab');
  // A carousel leaves Space to scroll the page.
  return key === ' ' && (state !== 'aria-current' || !group.selection.followsKeys);
}

function focusin(event: FocusEvent, host: Element, group: Group): void {
  const origin = originOf(event);
  const { selection, view } = group;
  const isItem = group.items.has(origin);
  if (isItem && view.itemsTakeFocus) {
    group.focus.entered(origin);
    if (!selection.followsKeys) group.change(() => selection.moveTo(origin));
    return;
  }
  const stop = (host === group.list && view.tabbableItem) || group.tabStopOf(host);
  if (origin !== stop) {
    const isInner = origin === host || (isItem && origin.getAttribute('tabindex') === '-1');
    if (isInner && !takesText(origin)) (stop as HTMLElement).focus({ preventScroll: true });
  } else if (origin.matches(':focus-visible') && !takesText(origin)) {
    // Not for a pointer, under which the list must hold still until the click.
    group.change(() => (selection.active ??= selection.first ?? null));
    group.reveal();
  }
}

function focusout(_event: FocusEvent, _host: Element, group: Group): void {
  group.focus.left(() => {
    // Tab is to come back to the selected item, and not to one that the user only looked at.
    const { manual, multiple } = group.options;
    if (manual && !multiple)
      group.change((selection) => (selection.active = selection.selected[0] ?? selection.active));
  });
}

function choose(item: Element, { shiftKey }: MouseEvent | KeyboardEvent, host: Element, group: Group): void {
  const { multiple } = group.options;
  group.request(host, (selection) => {
    if (multiple && shiftKey) selection.selectRange(item);
    else if (multiple && selection.selected.includes(item)) selection.remove(item);
    else selection.add(item);
  });
}
