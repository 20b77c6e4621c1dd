import type { Value } from '../values/kind.js';

const NO_VALUE = '[type=hidden],[type=password],[type=button],[type=submit],[type=reset],[type=image]';
const BOXES = '[type=checkbox],[type=radio]';

/** Controls that show text, which can change with no mutation. */
export const FIELDS = `select,textarea,input:not(${NO_VALUE},${BOXES},hasa-filter *)`;

const SOURCES = `[data-sort],time[datetime],data[value],meter,progress,${FIELDS}`;
const UNTIDY = /^ | $|  |[^\S ]/;
const UNSEEN = /^(script|style|template|datalist|hasa-status|hasa-filter)$/;
const BREAKS = /^(br|hr|p|div|li|d[dt]|t[dh]|h\d|summary)$/;

export interface CellValue extends Value {
  /** It comes from a control, and so must not be kept. */
  readonly live?: boolean;
}

export function valueOf(cell: Element): CellValue {
  const given = cell.getAttribute('data-sort');
  if (given !== null) return fromAttribute(given);
  return cell.firstElementChild ? valueOfMarkup(cell) : { text: tidy(cell.textContent) };
}

function valueOfMarkup(cell: Element): CellValue {
  const own = (selector: string): HTMLInputElement | undefined =>
    [...cell.querySelectorAll<HTMLInputElement>(selector)].find((each) => each.closest('td,th') === cell);
  const source = own(SOURCES);
  if (!source) {
    // A box beside a name selects the row, and is not what the cell says.
    const box = !tidy(cell.textContent) && own(BOXES);
    return box ? { text: String(+box.checked), live: true } : { text: tidy(textOf(cell)) };
  }
  const option = source.matches('select') && source.querySelector(':checked');
  const attribute = source.getAttribute('data-sort') ?? source.getAttribute('datetime');
  if (attribute !== null || !source.matches(FIELDS)) return fromAttribute(attribute ?? String(source.value));
  if (option && option.hasAttribute('data-sort')) return { ...valueOf(option), live: true };
  return {
    text: tidy(shownBy(source)),
    machine: /^(number|range|date|time|month)/.test(source.type),
    live: true,
  };
}

/** The text that an element shows, with a space at each line break. */
export function textOf(element: Element, withFields = true): string {
  if (!element.firstElementChild) return element.textContent;
  return partsOf(element, withFields)
    .map((part) => (typeof part === 'string' ? part : part.data))
    .join('');
}

/** An element's text nodes, with strings for the text that has none: breaks, images and fields. */
export function partsOf(
  element: Element,
  withFields = true,
  parts: (Text | string)[] = [],
): (Text | string)[] {
  for (let node = element.firstChild; node; node = node.nextSibling) {
    if (node.nodeType === node.TEXT_NODE) parts.push(node as Text);
    const child = node as HTMLInputElement;
    const name = child.localName;
    if (!name || UNSEEN.test(name)) continue;
    const breaks = BREAKS.test(name);
    if (breaks) parts.push(' ');
    if (name === 'img') parts.push(` ${child.alt} `);
    else if (child.matches(FIELDS)) parts.push(withFields ? ` ${shownBy(child)} ` : ' ');
    else partsOf(child, withFields, parts);
    if (breaks) parts.push(' ');
  }
  return parts;
}

export function tidy(text: string): string {
  return UNTIDY.test(text) ? text.trim().replace(/\s+/g, ' ') : text;
}

function shownBy(field: HTMLInputElement | HTMLSelectElement): string {
  return 'options' in field ? [...field.selectedOptions].map(({ label }) => label).join(' ') : field.value;
}

// An author may also put localized text in an attribute.
function fromAttribute(text: string): Value {
  return { text: tidy(text), machine: /^([-+\d.:tze ]+|pt?\d.*)$/i.test(text) };
}
