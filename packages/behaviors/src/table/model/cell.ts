import { foldText } from '../../shared/fold-text.js';
import type { Value } from '../values/kind.js';
import { BOXES, isHidden, member, type Part, partsOf, spaced } from './cell-parts.js';

export { FIELDS } from './cell-parts.js';

/** In order of priority. The last two are those of MediaWiki and DataTables. */
const SORT_ATTRIBUTES = ['data-sort', 'data-sort-value', 'data-order'];

/** A change of one of these, on a cell or inside it, can change what the cell says. */
export const READ_ATTRIBUTES = [
  ...SORT_ATTRIBUTES,
  ...'datetime value alt type label selected checked class style hidden open'.split(' '),
];

const GIVEN = `[${SORT_ATTRIBUTES.join('],[')}]`;
const SOURCES = `${GIVEN},time[datetime],data[value],meter,progress`;
const UNTIDY = /^ | $|  |[^\S ]/;

export interface CellValue extends Value {
  /** It comes from a control or a shadow root, and so must not be kept. */
  readonly live?: boolean;
}

/** What a cell sorts by. */
export function valueOf(cell: Element): CellValue {
  const given = cell.hasAttributes() ? givenBy(cell) : undefined;
  if (given !== undefined) return fromAttribute(given);
  if (!cell.firstElementChild) return { text: tidy(cell.textContent) };

  const parts = partsOf(cell);
  const value = valueOfSource(cell, parts) ?? valueOfParts(parts);
  const hasShadow = parts.some(({ node }) => member(node as Element, 'shadowRoot'));
  return hasShadow ? { ...value, live: true } : value;
}

/** What a cell shows, whatever its attributes say. */
export function valueOfText(cell: Element): Value {
  return cell.firstElementChild ? valueOfParts(partsOf(cell)) : { text: tidy(cell.textContent) };
}

export function isSameValue(a: Value, b: Value): boolean {
  return a.text === b.text && a.main === b.main && a.hiddenKey === b.hiddenKey && !a.machine === !b.machine;
}

/** The text that an element shows, with a space at each line break. */
export function textOf(element: Element, { withFields = true } = {}): string {
  if (!member(element, 'firstElementChild') && !member(element, 'shadowRoot'))
    return member(element, 'textContent');
  return partsOf(element)
    .map((part) => (withFields || part.role !== 'field' ? spaced(part) : ' '))
    .join('');
}

/** What a header cell calls its column. */
export function labelOf(cell: Element): string {
  return tidy(textOf(cell, { withFields: false }));
}

/** The folded text of a row's cells, with tabs between them. A hidden cell counts only if it is asked for alone. */
export function searchTextOf(cells: readonly Element[]): string {
  const shown = cells.length > 1 ? cells.filter((cell) => !isHidden(cell)) : cells;
  return shown.map((cell) => tidy(foldText(textOf(cell)))).join('\t');
}

export function tidy(text: string): string {
  return UNTIDY.test(text) ? text.trim().replace(/\s+/g, ' ') : text;
}

/** The value of the first element in a cell that has one of its own. */
function valueOfSource(cell: Element, parts: Part[]): CellValue | undefined {
  let box: HTMLInputElement | undefined;
  for (const { role, text, node } of parts) {
    if (node.nodeType === 3) continue;
    // Authors hide such an element on purpose. But what a closed menu holds is not the cell's value.
    const inner = role === 'hidden' && member(node as Element, 'querySelector').call(node, GIVEN);
    const element = (inner || node) as HTMLInputElement;
    const matches = (selector: string): boolean => member(element, 'matches').call(element, selector);
    if (role !== 'field' && !matches(`${SOURCES},${BOXES}`)) continue;
    if ((member(element, 'closest').call(element, 'td,th') ?? cell) !== cell) continue;

    if (role === 'field') {
      const option = matches('select') && element.querySelector(':checked');
      const given = option ? givenBy(option) : undefined;
      const machine = /^(number|range|date|time|month)/.test(element.type);
      return { ...(given === undefined ? { text: tidy(text), machine } : fromAttribute(given)), live: true };
    }
    if (matches(SOURCES))
      return fromAttribute(givenBy(element) ?? element.getAttribute('datetime') ?? String(element.value));
    box ??= element;
  }
  // A box beside a name selects the row, and is not what the cell says.
  const isBoxOnly = box && !parts.some(({ role, text }) => role === 'text' && text.trim());
  return isBoxOnly ? { text: String(Number(box!.checked)), live: true } : undefined;
}

function valueOfParts(parts: Part[]): Value {
  const text = tidy(parts.map(spaced).join(''));
  let main = '';
  let hiddenKey = '';
  let hasText = false;
  for (const [at, part] of parts.entries()) {
    if (part.role === 'hidden' && !hasText) hiddenKey += hiddenTextOf(part.node as Element);
    else if (part.role === 'break') main += '\n';
    else if (part.role === 'raised') main += raisedText(part.text, main.slice(-8), parts[at + 1]?.text ?? '');
    else main += part.role === 'alt' ? ' ' : spaced(part).replace(/\s+/g, ' ');
    hasText ||= part.role === 'text' && /\S/.test(part.text);
  }
  main = main.trim().replace(/\s{2,}/g, (spaces) => (spaces.includes('\n') ? '\n' : ' '));
  hiddenKey = tidy(hiddenKey);
  // Icons decide only where there is no text, and a hidden key where nothing shows at all.
  main ||= tidy(parts.map((part) => (part.role === 'alt' ? spaced(part) : '')).join(''));
  // A `sup` around a whole sentence only makes it small.
  if (!main && /\p{L}{3}/u.test(text.replace(/\[[^[\]]*\]/g, ''))) main = text;
  if (!text) return { text: hiddenKey };
  return { text, ...(main !== text && { main }), ...(hiddenKey && { hiddenKey }) };
}

/** A key is hidden text. A closed menu or dialog is none. */
function hiddenTextOf(element: Element): string {
  const isWidget = member(element, 'querySelector').call(element, 'a,button,input,li,script');
  return isWidget || CONTROL.test(member(element, 'localName')) ? '' : member(element, 'textContent');
}

const CONTROL = /^(a|button|select|textarea|dialog)$/;

/** What counts of a superscript: a numerator, a power of ten, a squared unit or the end of a word, but no footnote. */
function raisedText(text: string, before: string, after: string): string {
  if (/^[⁄/]/.test(after)) return ` ${text}`;
  if (/[×·x]\s?10$/.test(before)) return `^${text}`;
  const isPartOfWord = /^\p{L}{2,4}$/u.test(text) && /[\p{L}\d]$/u.test(before) && !/^\W*\]/.test(after);
  const isSquare = text === '2' && /\b(k?m|mi|ft)$|\dk?m$/.test(before);
  return isPartOfWord || isSquare || (!before && /^\d+$/.test(text) && /^\p{L}/u.test(after)) ? text : ' ';
}

function givenBy(element: Element): string | undefined {
  for (const name of SORT_ATTRIBUTES) {
    const text = member(element, 'getAttribute').call(element, name);
    if (text !== null) return text;
  }
  return undefined;
}

// An author may also put localized text in an attribute.
function fromAttribute(text: string): Value {
  return { text: tidy(text), machine: /^([-+\d.:tze ]+|pt?\d.*)$/i.test(text) };
}
