import { getRootNode, matches, ownerDocument, read } from '../../runtime/dom.js';
import { listen } from '../events/listen.js';
import { batch } from '../shared/batch.js';
import { attempt, type Owner } from '../shared/errors.js';
import { notesOf } from '../shared/host-notes.js';
import { isSame } from '../shared/lists.js';
import { unlessCanceled } from './after-dispatch.js';
import type { FormField } from './form-field.js';
import { throughInternals } from './internals.js';
import { clickedLabel, nameAfter } from './labels.js';
import { standIn } from './stand-in.js';
import type { FieldInput } from './types.js';

/** A field's ties to the place where its host is. */
export interface Ties {
  /** Looks at the page again. */
  refresh(): void;
  cut(): void;
}

/** What a field is told by its surroundings. */
export interface Signals {
  readonly reset: () => void;
  readonly disabled: (disabled: boolean) => void;
}

/** Puts a field in the form around its host, and follows the form, the fieldsets and the labels. */
export function connectField(owner: Owner, field: FormField, signals: Signals): Ties {
  const host = owner.element as HTMLElement;
  const root = getRootNode.call(host);
  const { internals } = notesOf(host);
  const focus = (): void => (field.input ?? host).focus();
  const control = (field.control = internals
    ? throughInternals(host, internals)
    : standIn(host, field, focus));
  /** The labels, and the element that they name. */
  let named: readonly unknown[] = [];
  let unname: (() => void) | undefined;
  let mirrored: FieldInput | undefined;
  let unmirror: (() => void)[] = [];
  let disabledInput: FieldInput | undefined;

  function refresh(): void {
    // The host may have left, and the runtime not yet have said so.
    if (field.control !== control || getRootNode.call(host) !== root) return;
    const { input, disabled } = field;
    if (input !== mirrored) mirror(input);
    field.update();
    disable(disabled ? input : undefined);
    const { labels } = field;
    // The browser itself names an element that has its own internals.
    const target = input ?? (internals ? undefined : host);
    if (!isSame(named, (named = [target, ...labels]))) {
      unname?.();
      unname = target && nameAfter(target, labels);
    }
    signals.disabled(disabled);
  }

  function mirror(input: FieldInput | undefined): void {
    for (const stop of unmirror) stop();
    mirrored = input;
    // Ahead of the page's listeners, which may read the form.
    unmirror = input
      ? ['input', 'change'].map((type) => listen(input, type, () => field.noteInput(), { capture: true }))
      : [];
    if (input) field.greet(input);
  }

  /** A fieldset does not reach into a shadow root. An input that its author disabled is left alone. */
  function disable(input: FieldInput | undefined): void {
    if (input === disabledInput) return;
    if (disabledInput) disabledInput.disabled = false;
    disabledInput = input?.disabled ? undefined : input;
    if (disabledInput) disabledInput.disabled = true;
  }

  function onLabelClick(click: Event): void {
    const label = clickedLabel(click);
    if (!label || !field.labels.includes(label) || field.disabled) return;
    const target = field.input ?? host;
    if (click.composedPath().includes(host)) {
      // The host has had its click. Firefox would give it another.
      if (label.control === control.element) click.preventDefault();
    } else if (label.control !== target) {
      // The browser clicks only a label's own control.
      target.focus();
      target.click();
    }
  }

  const later = (): void => batch(owner, guardedRefresh);
  const guardedRefresh = (): void => attempt(owner, 'field', refresh);
  const observer = new MutationObserver(later);
  observer.observe(read(host, 'parentNode')!, { childList: true });
  observer.observe(host, { childList: true, subtree: true });
  if (!internals) observer.observe(control.element, { attributes: true, childList: true });
  for (let at: Element | null = host; (at = read(at, 'parentElement'));) {
    if (matches.call(at, 'fieldset')) observer.observe(at, { attributeFilter: ['disabled'] });
  }

  const onReset = (event: Event): void => {
    if (event.target === field.form) unlessCanceled(event, signals.reset);
  };
  const stops = [
    listen(root, 'reset', onReset, { capture: true }),
    listen(root, 'click', onLabelClick),
    // A label can come later than its field.
    listen(host, 'focusin', guardedRefresh),
    listen(ownerDocument.call(host), 'DOMContentLoaded', guardedRefresh),
  ];

  return {
    refresh,
    cut() {
      field.control = undefined;
      observer.disconnect();
      for (const stop of stops) stop();
      mirror(undefined);
      disable(undefined);
      unname?.();
      control.remove();
    },
  };
}
