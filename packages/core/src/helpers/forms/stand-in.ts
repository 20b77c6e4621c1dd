import { getAttribute, ownerDocument } from '../../runtime/base/dom.js';
import { listen } from '../events/listen.js';
import type { Patches } from '../patches/types.js';
import { isSame } from '../shared/lists.js';
import { entriesOf } from './mirror.js';
import type { Control, Field } from './types.js';

const OWN = { 'data-hasa-field': '', tabindex: '-1', 'aria-hidden': 'true', autocomplete: 'off' };
/** It undoes what pages give their selects, one by one: `all: unset` would take longer than the rest of a field. */
const UNSEEN_CSS = `
  appearance: none;
  display: inline;
  position: absolute;
  width: 1px;
  min-width: 0;
  height: 1px;
  min-height: 0;
  margin: 0;
  padding: 0;
  border: 0;
  opacity: 0;
  pointer-events: none;
`;

/** The attributes of the host that its stand-in has too. */
export const COPIED = ['name', 'form', 'disabled', 'slot'];

/**
 * An unseen native control, just after the host. It is a `<select>`, the one control that can submit no entry, or
 * several, and keeps line breaks. It is not `hidden`, as the browser shows no message for what it cannot focus.
 */
export function standIn(host: Element, field: Field, patches: Patches, focus: () => void): Control {
  const select = ownerDocument.call(host).createElement('select');
  for (const [name, text] of Object.entries(OWN)) select.setAttribute(name, text);
  select.style.cssText = UNSEEN_CSS;

  // Scripts reach it as `form.elements.name`.
  Object.defineProperty(select, 'value', {
    get: () => entriesOf(field.value)[0] ?? '',
    set(value: string) {
      field.value = value;
    },
  });
  listen(select, 'focus', focus);
  // A label around the host clicks its stand-in, which the page should not count as a second click.
  listen(select, 'click', (event) => event.stopPropagation());
  listen(select, 'invalid', (event) => {
    const copy = new Event('invalid', { cancelable: true });
    if (!EventTarget.prototype.dispatchEvent.call(host, copy)) event.preventDefault();
  });

  const place = (): void => {
    for (const name of COPIED) updateAttribute(select, name, getAttribute.call(host, name));
    // Ahead of whatever else is kept after the host, as pages select it with `+`.
    patches.keep(select, 'after', host, { order: Number.MIN_SAFE_INTEGER });
  };

  return {
    native: select,
    element: select,
    place,
    remove: () => patches.undo(select),
    update(value, { message }) {
      const entries = entriesOf(value);
      const submitted = Array.from(select.selectedOptions, (option) => option.value);
      updateAttribute(select, 'multiple', Array.isArray(value) ? '' : null);
      if (!isSame(entries, submitted)) {
        select.replaceChildren(...entries.map((entry) => optionOf(select, entry)));
      }
      select.setCustomValidity(message);
      place();
    },
  };
}

/** It is selected by default, so that a reset of the form leaves it so. */
function optionOf(select: HTMLSelectElement, value: string): HTMLOptionElement {
  const option = select.ownerDocument.createElement('option');
  option.value = value;
  option.setAttribute('selected', '');
  return option;
}

/** Sets an attribute, or removes it for `null`. It makes no mutation if the attribute is already so. */
function updateAttribute(select: HTMLSelectElement, name: string, text: string | null): void {
  if (text === null) select.removeAttribute(name);
  else if (select.getAttribute(name) !== text) select.setAttribute(name, text);
}
