import { getRootNode } from '../../runtime/base/dom.js';
import { listen } from '../events/listen.js';
import type { Patches } from '../patches/types.js';
import { batch } from '../shared/batch.js';
import { attempt, type Owner } from '../shared/errors.js';
import { notesOf } from '../shared/host-notes.js';
import { isSame } from '../shared/lists.js';
import { SharedObserver } from '../shared/shared-observer.js';
import { unlessCanceled } from './after-dispatch.js';
import type { FormField } from './form-field.js';
import { throughInternals } from './internals.js';
import { nameAfter, unname } from './labels.js';
import { standIn } from './stand-in.js';
import { clickedLabel, joinSurroundings, type Member } from './surroundings.js';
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

/** A mirrored input may be replaced inside its host. */
const contents = new SharedObserver({ childList: true, subtree: true });

/** Puts a field in the form around its host, and follows the form, the fieldsets and the labels. */
export function connectField(owner: Owner, field: FormField, patches: Patches, signals: Signals): Ties {
  const host = owner.element as HTMLElement;
  const root = getRootNode.call(host);
  const { internals } = notesOf(host);
  const focus = (): void => (field.input ?? host).focus();
  const control = (field.control = internals
    ? throughInternals(host, internals)
    : standIn(host, field, patches, focus));
  let named: Element | undefined;
  let namingLabels: readonly Element[] = [];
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
    if (target !== named || !isSame(labels, namingLabels)) {
      if (named) unname(patches, named);
      if (target) nameAfter(patches, target, labels);
      named = target;
      namingLabels = labels;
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

  /** A fieldset does not reach into a shadow root. */
  function disable(input: FieldInput | undefined): void {
    if (input === disabledInput) return;
    if (disabledInput) patches.undo(disabledInput, 'disabled');
    disabledInput = input;
    if (input) patches.set(input, 'disabled', '');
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

  const guardedRefresh = (): void => attempt(owner, 'field', refresh);
  const member: Member = {
    host,
    changed: () => batch(owner, guardedRefresh),
    onClick: onLabelClick,
    onReset(event) {
      if (event.target === field.form) unlessCanceled(event, signals.reset);
    },
  };
  const leave = joinSurroundings(member);
  if (field.canMirror) contents.watch(host, member);
  // An input in a shadow root can come later than its field.
  const stopListening = listen(host, 'focusin', guardedRefresh);

  return {
    refresh,
    cut() {
      field.control = undefined;
      leave();
      contents.unwatch(host, member);
      stopListening();
      mirror(undefined);
      disable(undefined);
      if (named) unname(patches, named);
      control.remove();
    },
  };
}
