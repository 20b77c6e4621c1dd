import { actions, connection, emit, lifecycle, on, patches, props, refs } from 'hasa';
import { matches } from '../../shared/matches.js';
import { formOf } from '../shared/fields.js';
import { focusFirst, hasFocusIn, stopsAround, stopsIn } from '../shared/move-focus.js';
import { followPage, isParsed } from '../shared/page-changes.js';
import { isDisabled, keepFromSubmitting } from '../shared/pressing.js';
import { Problems } from '../shared/problems.js';
import { Groups } from './groups.js';
import { readLayout } from './layout.js';

declare global {
  interface ReadyMadeBehaviorMap {
    repeatable: Repeatable;
  }
  interface ReadyMadeEventMap {
    'repeatable:add': CustomEvent<{ group: Element }>;
    'repeatable:remove': CustomEvent<{ group: Element }>;
    'repeatable:change': CustomEvent<{ count: number }>;
  }
}

/** The options of `repeatable`. */
export interface RepeatableProps {
  /** The least number of groups. Default: a Django formset's, or 0. */
  min: number | undefined;
  /** The most. Default: a Django formset's, or no limit. */
  max: number | undefined;
  /** The text in the template that stands for the index. Default: `__prefix__` or `NEW_RECORD`. */
  placeholder: string | undefined;
}

/** Adds and removes groups of fields, from the `<template>` in its host. Its refs are `add`, `remove` and `list`. */
export class Repeatable {
  /** The options, from the host's `repeatable-*` attributes. */
  readonly props: RepeatableProps = props(this, {
    min: { type: Number, parse: (text) => parseCount(text, MOST_TO_FILL) },
    max: { type: Number, parse: (text) => parseCount(text, Number.MAX_SAFE_INTEGER) },
    placeholder: String,
  });
  readonly #patches = patches(this);
  readonly #buttonPatches = patches(this);
  readonly #refs = refs(this, { add: [Element], remove: [Element], list: { type: Element, optional: true } });
  readonly #connection = connection(this);
  readonly #problems = new Problems(this);
  #groups: Groups | undefined;
  #isWorking = false;

  constructor(readonly element: Element) {
    actions(this, 'add');
    actions(this, { remove: (_event, action) => this.remove(action.element) });
    followPage(
      this,
      () => this.#update(),
      () => formOf(element),
    );
    // After the hooks of the patches, so that it runs before they are undone.
    lifecycle(this, { removedCallback: () => this.#groups?.undo() });
    on(this, 'click', (event, button) => isPressed(event, button) && this.add(), { ref: 'add' });
    on(this, 'click', (event, button) => isPressed(event, button) && this.remove(button), { ref: 'remove' });
    const noteSubmit = (event: Event): unknown =>
      event.composedPath()[0] === formOf(element) && this.#groups?.noteSubmit();
    on(this, 'submit', noteSubmit, { target: 'document', capture: true });
  }

  /** The groups that show, in order. */
  get groups(): readonly Element[] {
    return this.#update()?.all ?? [];
  }

  /** Adds a group, focuses its first field, and gives it. At the most, it adds none. */
  add(): Element | undefined {
    const groups = this.#update();
    if (!groups || groups.all.length >= this.#max) return undefined;
    const group = groups.add();
    focusIn(group);
    this.#drawButtons();
    emit(this, 'add', { group });
    emit(this, 'change', { count: groups.all.length });
    return group;
  }

  /** Removes the group that is or holds an element, and says whether it did. At the least, it removes none. */
  remove(element: Element): boolean {
    const groups = this.#update();
    const all = groups?.all ?? [];
    const place = all.findIndex((each) => each.contains(element));
    const group = all[place];
    if (!groups || !group || all.length <= this.#min) return false;
    if (!groups.canRemove(group)) {
      const problem =
        'cannot remove a saved record, as its group has no _destroy or DELETE field to tell the server.';
      this.#problems.report('missing-destroy-field', problem);
      return false;
    }
    if (!emit(this, 'remove', { group }, { cancelable: true })) return false;

    const hadFocus = hasFocusIn(group);
    groups.remove(group);
    this.#drawButtons();
    const neighbor = all[place + 1] ?? all[place - 1];
    if (hadFocus && !(neighbor && focusIn(neighbor)) && !focusFirst(this.#refs.add))
      focusFirst(stopsAround(this.element));
    emit(this, 'change', { count: groups.all.length });
    return true;
  }

  /** @internal */
  propsChangedCallback(): void {
    this.#update();
  }

  get #min(): number {
    const min = this.props.min ?? this.#groups?.formset?.number('MIN_NUM_FORMS') ?? 0;
    return Math.min(min, this.#max, MOST_TO_FILL);
  }

  get #max(): number {
    return this.props.max ?? this.#groups?.formset?.number('MAX_NUM_FORMS') ?? Infinity;
  }

  /** Gives the groups as they are now, or nothing while the markup cannot work. */
  #update(): Groups | undefined {
    if (this.#connection.signal.aborted || !isParsed(this.element)) return undefined;
    const { list, remove: removeButtons } = this.#refs;
    const layout = readLayout(this.element, { list, removeButtons, placeholder: this.props.placeholder });
    if ('problem' in layout) {
      this.#isWorking = false;
      this.#problems.report(layout.code, layout.problem);
      this.#drawButtons();
      return undefined;
    }
    if (!this.#isWorking) this.#problems.clear();
    this.#isWorking = true;
    const groups = (this.#groups ??= new Groups(this.element, this.#patches, layout));
    groups.follow(layout, (group) => removeButtons.some((button) => group.contains(button)));
    const filled = [];
    while (groups.all.length < this.#min) filled.push(groups.add());
    this.#drawButtons();
    for (const group of filled) emit(this, 'add', { group });
    return groups;
  }

  #drawButtons(): void {
    const count = this.#groups?.all.length ?? 0;
    const draw = (button: Element, { isOff }: { isOff: boolean }): void => {
      const name = matches(button, 'button, input') ? 'disabled' : 'aria-disabled';
      keepFromSubmitting(this.#buttonPatches, button);
      if (isOff && this.#isWorking) this.#buttonPatches.set(button, name, 'true');
      else this.#buttonPatches.undo(button, name);
    };
    for (const button of this.#refs.add) draw(button, { isOff: count >= this.#max });
    for (const button of this.#refs.remove) draw(button, { isOff: count <= this.#min });
  }
}

/** A slip in the least number must not hang the page. */
const MOST_TO_FILL = 1000;

function parseCount(text: string, most: number): number {
  if (/^\s*\d+\s*$/.test(text) && Number(text) <= most) return Number(text);
  throw new Error(`must be a whole number from 0 to ${most}`);
}

/** A link or a submit button is a fallback for a page without scripts. */
function isPressed(event: Event, button: Element): boolean {
  if (matches(button, 'a, button, input[type=submit]')) event.preventDefault();
  return !isDisabled(button);
}

/** Focuses a group's first field, or else whatever in it can take the focus. */
function focusIn(group: Element): boolean {
  const stops = stopsIn(group);
  return focusFirst([...stops.filter((stop) => !matches(stop, 'a, button')), ...stops]);
}
