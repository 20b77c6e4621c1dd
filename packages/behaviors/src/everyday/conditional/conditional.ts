import { actions, connection, emit, on, patches, props } from 'hasa';
import { fieldsIn, formOf, nameOf } from '../shared/fields.js';
import { hide, show } from '../shared/hiding.js';
import { focusFirst, hasFocusIn, stopsAround } from '../shared/move-focus.js';
import { followPage, isParsed } from '../shared/page-changes.js';
import { Problems } from '../shared/problems.js';
import { decidingFields, fieldsNamed, hasValue, parseValues } from './condition.js';

declare global {
  interface ReadyMadeBehaviorMap {
    conditional: Conditional;
  }
  interface ReadyMadeEventMap {
    'conditional:toggle': CustomEvent<{ shown: boolean }>;
  }
}

/** The options of `conditional`. */
export interface ConditionalProps {
  /** The name of the field that it follows. */
  field: string | undefined;
  /** The values for which it shows, with spaces between them or as a JSON list. Default: any value, or a tick. */
  value: string | undefined;
  /** It shows while the condition does not hold. Default: `false`. */
  not: boolean;
}

/** Always patched, so that a morph is noticed. A morph can reset a field's value with no event and no mutation. */
const STATE = 'data-hasa-conditional';

/** The hosts that are hidden now. */
const hiddenHosts = new WeakSet<Element>();
/** The update of each connected host, which may follow a field in another. */
const updates = new Set<(changed: Set<string>) => void>();

/** Shows its host while a field has some value. While it is hidden, its fields neither validate nor submit. */
export class Conditional {
  /** The options, from the host's `conditional-*` attributes. */
  readonly props: ConditionalProps = props(this, { field: String, value: String, not: Boolean });
  readonly #patches = patches(this, { repaired: () => this.#scheduleUpdate() });
  readonly #connection = connection(this);
  readonly #problems = new Problems(this);
  #shown: boolean | undefined;
  #disabled = new Set<Element>();
  /** Its form, while that holds the fields that it follows. Changes elsewhere in the page do not matter then. */
  #scope: Element | undefined;
  #isScheduled = false;

  constructor(readonly element: Element) {
    actions(this, 'update');
    followPage(
      this,
      () => this.update(),
      () => this.#scope,
    );
    // The browser may have put the user's values back.
    on(this, 'pageshow', () => this.#updateSoon(), { target: 'window' });
  }

  /** Whether the condition holds. */
  get shown(): boolean {
    return this.#shown ?? true;
  }

  /** Reads the field again. Call it after a script has set the field's value with no `change` event. */
  update(): void {
    if (this.#connection.signal.aborted) return;
    const shown = this.#evaluate();
    const old = this.#shown;
    if (shown !== old) this.#draw(shown);
    this.#disableFields();
    if (this.shown !== (old ?? true)) this.#updateFollowers();
    if (old !== undefined && shown !== undefined && shown !== old) emit(this, 'toggle', { shown });
  }

  /** @internal */
  connectedCallback(): void {
    const { signal } = this.#connection;
    const root = this.element.getRootNode();
    const onEdit = ({ target }: Event): void => {
      if (nameOf(target as Element) !== this.props.field) return;
      const form = formOf(this.element);
      if (!form || form === formOf(target as Element)) this.update();
    };
    // Before the page's own listeners, which may submit the form.
    const options = { signal, capture: true };
    root.addEventListener('input', onEdit, options);
    root.addEventListener('change', onEdit, options);
    root.addEventListener('reset', () => this.#updateSoon(), options);

    const follow = (names: Set<string>): unknown => names.has(this.props.field ?? '') && this.update();
    updates.add(follow);
    signal.addEventListener('abort', () => updates.delete(follow));
  }

  /** @internal */
  propsChangedCallback(): void {
    this.update();
  }

  /** @internal */
  removedCallback(): void {
    if (hiddenHosts.delete(this.element)) this.#updateFollowers();
  }

  /** Gives `undefined` if the markup does not say. */
  #evaluate(): boolean | undefined {
    const { field: name, value, not } = this.props;
    if (!name) return this.#refuse('missing-field', 'needs conditional-field, with the name of a field.');
    const named = fieldsNamed(this.element, name);
    const form = formOf(this.element);
    this.#scope = named.length && named.every((field) => field.closest('form') === form) ? form : undefined;
    if (!named.length) {
      const problem = `follows "${name}", but no field outside it in its form has that name.`;
      return isParsed(this.element) ? this.#refuse('missing-field', problem) : undefined;
    }
    let values: string[] | undefined;
    try {
      values = value === undefined ? undefined : parseValues(value, named);
    } catch {
      return this.#refuse('invalid-prop', `has the values ${value}, which is no JSON list.`);
    }
    this.#problems.clear();
    const fields = decidingFields(this.element, named, values);
    const asked = fields.filter((field) => !isInHiddenHost(field));
    // A question that is not asked has no follow-up, whatever its answer would be.
    if (fields.length && !asked.length) return false;
    return asked.some((field) => hasValue(field, values)) !== not;
  }

  #refuse(code: string, problem: string): undefined {
    this.#problems.report(code, problem);
  }

  #draw(shown: boolean | undefined): void {
    const { element } = this;
    const page = this.#patches;
    this.#shown = shown;
    this.#disabled.delete(element);
    page.undo(element);
    if (shown === false) hiddenHosts.add(element);
    else hiddenHosts.delete(element);
    if (shown === undefined) return;

    page.set(element, STATE, shown ? 'shown' : 'hidden');
    if (shown) {
      // A server that renders a fieldset hidden may disable it too, so that the form works before the script does.
      if (element.localName === 'fieldset' && page.authored(element, 'hidden') !== null)
        page.set(element, 'disabled', null);
      show(page, element);
    } else {
      if (hasFocusIn(element)) focusFirst(stopsAround(element));
      hide(page, element);
    }
  }

  #disableFields(): void {
    const old = this.#disabled;
    this.#disabled = new Set(this.shown ? [] : fieldsIn(this.element));
    for (const field of old) if (!this.#disabled.has(field)) this.#patches.undo(field, 'disabled');
    for (const field of this.#disabled) if (!old.has(field)) this.#patches.set(field, 'disabled', 'disabled');
  }

  #updateFollowers(): void {
    const names = new Set(fieldsIn(this.element).map(nameOf));
    for (const update of updates) update(names);
  }

  /** A reset takes effect after its event: by the next microtask if a script asked for it, and else by the next task. */
  #updateSoon(): void {
    this.#scheduleUpdate();
    setTimeout(() => this.update());
  }

  #scheduleUpdate(): void {
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    queueMicrotask(() => {
      this.#isScheduled = false;
      this.update();
    });
  }
}

function isInHiddenHost(field: Element): boolean {
  for (let at: Element | null = field; at; at = at.parentElement) if (hiddenHosts.has(at)) return true;
  return false;
}
