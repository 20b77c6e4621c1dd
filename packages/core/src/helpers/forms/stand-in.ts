import { getAttribute, ownerDocument, read } from '../../runtime/dom.js';
import { listen } from '../events/listen.js';
import { isSame } from '../shared/lists.js';
import { writeAttribute } from '../shared/write-attribute.js';
import { STAND_IN } from './mark.js';
import { entriesOf } from './mirror.js';
import type { Control, Field } from './types.js';

const OWN = { [STAND_IN]: '', tabindex: '-1', 'aria-hidden': 'true', autocomplete: 'off' };
const UNSEEN = 'all:unset;position:absolute;width:1px;height:1px;opacity:0;pointer-events:none';

/** The attributes of the host that its stand-in has too. */
export const COPIED = ['name', 'form', 'disabled', 'slot'];

const live = new WeakSet<Element>();

/**
 * An unseen native control, just after the host. It is a `<select>`, the one control that can submit no entry, or
 * several, and keeps line breaks. It is not `hidden`, as the browser shows no message for what it cannot focus.
 */
export function standIn(host: Element, field: Field, focus: () => void): Control {
  const select = ownerDocument.call(host).createElement('select');
  live.add(select);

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
    for (const [name, text] of Object.entries(OWN)) writeAttribute(select, name, text);
    for (const name of COPIED) writeAttribute(select, name, getAttribute.call(host, name));
    select.style.cssText ||= UNSEEN;
    if (select.parentNode === read(host, 'parentNode')) return;
    const next = read(host, 'nextElementSibling');
    // A clone, or a page restored from its HTML, brings a dead copy.
    if (next?.matches(`select[${STAND_IN}]`) && !live.has(next)) next.remove();
    Element.prototype.after.call(host, select);
  };

  return {
    native: select,
    element: select,
    place,
    remove: () => select.remove(),
    update(value, { message }) {
      const entries = entriesOf(value);

      writeAttribute(select, 'multiple', Array.isArray(value) ? '' : null);

      if (
        !isSame(
          entries,
          Array.from(select.selectedOptions, (option) => option.value),
        )
      ) {
        select.replaceChildren(...entries.map((entry) => new Option('', entry, true, true)));
      }
      select.setCustomValidity(message);
      place();
    },
  };
}
