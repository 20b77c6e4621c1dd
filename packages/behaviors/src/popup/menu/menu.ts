import {
  actions,
  BehaviorError,
  children,
  commands,
  emit,
  lifecycle,
  on,
  patches,
  props,
  reportError,
  styles,
} from 'hasa';
import { focusedElement } from '../../shared/focus.js';
import { isRightToLeft, PLACEMENTS, type PopupPlacement } from '../placement.js';
import { Popup } from '../popup.js';
import {
  addRoles,
  fieldIn,
  isCheckable,
  isNativeChoice,
  itemAt,
  radiosBeside,
  reachableItemsOf,
} from './items.js';
import { MenuKeys } from './keys.js';
import { CSS } from './menu-css.js';
import { findParts, isSubmenu, menuAround, type MenuParts } from './parts.js';

declare global {
  interface ReadyMadeBehaviorMap {
    menu: Menu;
  }
  interface ReadyMadeEventMap {
    'menu:open': CustomEvent<null>;
    'menu:close': CustomEvent<null>;
    'menu:select': CustomEvent<{ item: HTMLElement; checked: boolean | undefined }>;
  }
}

/** The options of `menu`. */
export interface MenuProps {
  /** Where the list opens, if there is room. Default: `bottom-start`, and beside its item for a submenu. */
  placement: PopupPlacement | undefined;
}

/** A button that opens a list of links and actions. */
export class Menu {
  /** The options, from the host's `menu-*` attributes. */
  readonly props: MenuProps = props(this, { placement: PLACEMENTS });
  readonly #name = lifecycle(this).name;
  readonly #partPatches = patches(this);
  /** Items get their roles only while they show, so that a menu in each row of a table costs little. */
  readonly #itemPatches = patches(this);
  readonly #checks = patches(this, { authorChanged: (item): void => this.#followServer(item) });
  readonly #popup = new Popup(this, {
    dismissed: () => this.close(),
    restored: () => this.#focus(this.#active),
  });
  readonly #keys = new MenuKeys();
  #parts: MenuParts | undefined;
  #active: HTMLElement | undefined;
  #isReady = false;
  /** A press on the button dismisses the list before its click comes. */
  #wasOpenAtPress = false;
  /** Space checks a radio item and leaves the list open. */
  #isSpaceClick = false;

  constructor(readonly element: HTMLElement) {
    styles(this, CSS);
    actions(this, 'show', 'close');
    commands(this, 'show', 'close');
    children(this, () => this.#isReady && this.#findParts());
    on(this, 'pointerdown', () => (this.#wasOpenAtPress = this.open));
    on(this, 'click', (event) => this.#onButtonClick(event));
    on(this, 'keydown', (event) => this.#onKeyDown(event));
  }

  /** Whether the list shows. */
  get open(): boolean {
    return !!this.#popup.signal;
  }

  /** Opens the list, and puts the focus on its first item. */
  show(): void {
    this.#showAt(0);
  }

  /** Closes the list. If the focus was in it, it goes to the button. */
  close(): void {
    if (!this.open) return;
    const { button, list } = this.#parts!;
    const hadFocus = list.matches(':focus-within');
    this.#popup.hide();
    this.#itemPatches.undo();
    this.#partPatches.set(button, 'aria-expanded', 'false');
    this.#keys.reset();
    this.#active = undefined;
    if (hadFocus) button.focus({ preventScroll: true });
    emit(this, 'close');
  }

  connectedCallback(): void {
    if (this.#isReady) this.#findParts();
  }

  childrenReadyCallback(): void {
    this.#findParts();
    this.#isReady = true;
  }

  disconnectedCallback(): void {
    this.close();
  }

  #findParts(): void {
    const old = this.#parts;
    const parts = findParts(this.element);
    const isSame = parts?.button === old?.button && parts?.list === old?.list;
    if (isSame && this.#isReady) return;
    this.close();
    this.#partPatches.undo();
    this.#parts = parts;
    if (!parts) return this.#report('needs a <button>, and after it a <ul hidden> of links or buttons.');

    const { button, list } = parts;
    const page = this.#partPatches;
    page.set(button, 'aria-haspopup', 'menu');
    page.set(button, 'aria-expanded', 'false');
    page.suggest(button, 'aria-controls', list);
    if (button.localName === 'a') page.suggest(button, 'role', 'button');
    if (!button.matches('button, input, [href]')) page.suggest(button, 'tabindex', '0');
    page.set(list, 'data-hasa-popup', 'menu');
    page.set(list, 'popover', 'auto');
    page.set(list, 'role', 'menu');
    if (!list.ariaLabel) page.suggest(list, 'aria-labelledby', button);
    for (const item of list.querySelectorAll('[role=menuitemcheckbox], [role=menuitemradio]')) {
      const checked = menuAround(item) === list && this.#checks.recall(item, 'aria-checked');
      if (checked) this.#checks.set(item, 'aria-checked', checked);
    }
  }

  #showAt(index: 0 | -1): void {
    if (!this.#isReady || !this.element.isConnected) return;
    this.#findParts();
    const parts = this.#parts;
    if (!parts || this.open) return;
    const { button, list } = parts;
    const beside = isRightToLeft(button) ? 'left-start' : 'right-start';
    const placement = this.props.placement ?? (isSubmenu(parts) ? beside : 'bottom-start');
    addRoles(list, this.#itemPatches);
    const signal = this.#popup.show(list, { anchor: button, placement });
    if (!signal) return this.#itemPatches.undo();
    this.#itemPatches.set(list, 'tabindex', '-1');
    this.#partPatches.set(button, 'aria-expanded', 'true');
    this.#listen(parts, signal);
    this.#focus(reachableItemsOf(list).at(index));
    const field = fieldIn(list);
    if (field) this.#report(`has a <${field.localName}> that no key reaches. For a form, use "disclosure".`);
    emit(this, 'open');
  }

  #listen({ list }: MenuParts, signal: AbortSignal): void {
    // Captured, so that the focus is on the button before an item's listener opens a modal.
    list.addEventListener('click', (event) => this.#onItemClick(event, list), { signal, capture: true });
    list.addEventListener('pointermove', (event) => this.#onPointerMove(event, list), { signal });
    list.addEventListener('focusin', (event) => (this.#active = itemAt(list, event) ?? this.#active), {
      signal,
    });
    list.addEventListener('focusout', (event) => this.#onFocusOut(event, list), { signal });
    const observer = new MutationObserver(() => this.#onItemsChange(list));
    observer.observe(list, { childList: true, subtree: true });
    signal.addEventListener('abort', () => observer.disconnect());
  }

  /** Without an item that can take the focus, it goes to the first, or to the list. */
  #focus(wanted: HTMLElement | undefined): void {
    const { list } = this.#parts!;
    const item = wanted && list.contains(wanted) ? wanted : reachableItemsOf(list)[0];
    (item ?? list).focus({ preventScroll: true });
    if (list.scrollHeight > list.clientHeight) item?.scrollIntoView({ block: 'nearest' });
  }

  #onItemsChange(list: HTMLElement): void {
    addRoles(list, this.#itemPatches);
    const focused = focusedElement(list);
    if (!focused || focused === list) this.#focus(this.#active);
  }

  #onFocusOut({ relatedTarget }: FocusEvent, list: HTMLElement): void {
    const next = relatedTarget as Node | null;
    if (next && next !== this.#parts!.button && !list.contains(next)) this.close();
  }

  #onPointerMove(event: PointerEvent, list: HTMLElement): void {
    const item = event.pointerType === 'touch' ? undefined : itemAt(list, event);
    if (item && item.ariaExpanded !== 'true') item.focus({ preventScroll: true });
  }

  #onButtonClick(event: MouseEvent): void {
    if (!this.#isReady) return;
    this.#findParts();
    const button = this.#parts?.button;
    if (!button || !event.composedPath().includes(button) || event.defaultPrevented) return;
    event.preventDefault();
    const wasOpen = this.open || (event.detail > 0 && this.#wasOpenAtPress);
    this.#wasOpenAtPress = false;
    if (wasOpen) this.close();
    else if (button.ariaDisabled !== 'true') this.show();
  }

  #onItemClick(event: MouseEvent, list: HTMLElement): void {
    const item = itemAt(list, event);
    if (!item || item.ariaHasPopup === 'menu') return;
    const checked = isCheckable(item) ? willBeChecked(item) : undefined;
    if (item.ariaDisabled === 'true' || !emit(this, 'select', { item, checked }, { cancelable: true })) {
      event.preventDefault();
      event.stopPropagation();
      return;
    }
    if (checked !== undefined && !isNativeChoice(item)) {
      const others = item.role === 'menuitemradio' ? radiosBeside(list, item) : [];
      for (const other of others) this.#checks.set(other, 'aria-checked', 'false');
      this.#checks.set(item, 'aria-checked', String(checked));
    }
    if (item.role === 'menuitemcheckbox' || (checked && this.#isSpaceClick)) return;
    if (!list.querySelector('dialog, [aria-modal]')) return this.#closeAll();
    // A modal that is written inside the list would be hidden with it.
    setTimeout(() => list.querySelector('dialog[open], [aria-modal][open]') ?? this.#closeAll());
  }

  #onKeyDown(event: KeyboardEvent): void {
    const parts = this.#parts;
    if (!parts || event.defaultPrevented || event.isComposing) return;
    const target = event.target as HTMLElement;
    if (event.key === 'Escape' && this.open && (target === parts.button || menuAround(target))) {
      event.preventDefault();
      event.stopPropagation();
      this.close();
    } else if (target === parts.button) {
      this.#onButtonKey(event, parts);
    } else if (this.open && menuAround(target) === parts.list) {
      this.#onListKey(event, parts);
    }
  }

  #onButtonKey(event: KeyboardEvent, parts: MenuParts): void {
    const { key } = event;
    const { button, list } = parts;
    if (event.ctrlKey || event.metaKey || event.altKey || button.ariaDisabled === 'true') return;
    const inward = isRightToLeft(button) ? 'ArrowLeft' : 'ArrowRight';
    const arrows = isSubmenu(parts) ? [inward] : ['ArrowDown', 'ArrowUp'];
    const isPress = (key === 'Enter' || key === ' ') && !button.matches('button, input') && !isSubmenu(parts);
    if (!arrows.includes(key) && !isPress) return;
    event.preventDefault();
    const index = key === 'ArrowUp' ? -1 : 0;
    if (this.open) this.#focus(reachableItemsOf(list).at(index));
    else this.#showAt(index);
  }

  #onListKey(event: KeyboardEvent, parts: MenuParts): void {
    const { key } = event;
    const { button, list } = parts;
    // The browser then goes on from the button.
    if (key === 'Tab') return this.#closeAll();
    const item = itemAt(list, event);
    if (!item && event.target !== list) return;
    const items = reachableItemsOf(list);
    const next = this.#keys.target(event, items, item ? items.indexOf(item) : -1);
    if (next) {
      event.preventDefault();
      this.#focus(next);
    } else if (key === (isRightToLeft(button) ? 'ArrowRight' : 'ArrowLeft') && isSubmenu(parts)) {
      event.preventDefault();
      this.close();
    } else if (item && (key === 'Enter' || key === ' ')) {
      this.#press(event, item);
    }
  }

  #press(event: KeyboardEvent, item: HTMLElement): void {
    // Left to the browser, Enter on a link opens a new tab with Ctrl.
    if (event.key === 'Enter' && item.matches('a[href]') && !isCheckable(item) && !event.repeat) return;
    event.preventDefault();
    // The key that opened the list may still be down.
    if (event.repeat) return;
    this.#isSpaceClick = event.key === ' ';
    item.click();
    this.#isSpaceClick = false;
    if (event.key === 'Enter' && isCheckable(item) && item.ariaDisabled !== 'true') this.#closeAll();
  }

  /** Closes this menu, and those that it is a submenu of. */
  #closeAll(): void {
    this.close();
    let outer = this.#parts && menuAround(this.#parts.button);
    for (; outer; outer = menuAround(outer.parentElement!))
      if (outer.matches(':popover-open')) (outer as HTMLElement).hidePopover();
  }

  /** The server has a new state for an item, which replaces what the user chose in its group. */
  #followServer(item: Element): void {
    const radios = this.#parts && item.role === 'menuitemradio' ? radiosBeside(this.#parts.list, item) : [];
    for (const each of [item, ...radios]) this.#checks.undo(each);
  }

  #report(problem: string): void {
    reportError(
      new BehaviorError('invalid-markup', problem, { element: this.element, behavior: this.#name }),
    );
  }
}

/** A native input has changed before its click is sent. */
function willBeChecked(item: HTMLElement): boolean {
  if (isNativeChoice(item)) return item.checked;
  return item.role === 'menuitemradio' || item.ariaChecked !== 'true';
}
