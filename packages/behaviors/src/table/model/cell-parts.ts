const NO_VALUE = '[type=hidden],[type=password],[type=button],[type=submit],[type=reset],[type=image]';
export const BOXES = '[type=checkbox],[type=radio]';

/** A control that only stands in for another in its form, as that of a `field` host does. */
const STAND_INS = '[aria-hidden=true][tabindex="-1"]';

/** Controls that show text, which can change with no mutation. */
export const FIELDS = `:is(select,textarea,input):not(${NO_VALUE},${BOXES},${STAND_INS},hasa-filter *,hasa-pager *,hasa-columns *)`;

const UNSEEN =
  /^(script|style|template|noscript|datalist|desc|hasa-(status|filter|pager|selection|columns|export))$/;
const BREAKS = /^(br|hr|p|div|li|d[dt]|t[dh]|h\d|summary)$/;
const CONTROLS = /^(input|select|textarea)$/;

/** A piece of an element's content. */
export interface Part {
  /** A `raised` part is text in a `sup`. An `element` has no text, and comes before its content. */
  readonly role: 'text' | 'raised' | 'alt' | 'field' | 'break' | 'hidden' | 'element';
  readonly text: string;
  readonly node: Node;
}

/** An element's content as it shows, in order, through open shadow roots. */
export function partsOf(element: Element): Part[] {
  const parts: Part[] = [];
  addChildren(element, 'text', parts);
  return parts;
}

/** Whether an element hides itself, whatever its ancestors do. It may have styles worked out, but no layout. */
export function isHidden(element: Element): boolean {
  if (member(element, 'checkVisibility')?.call(element, { visibilityProperty: true })) return false;
  // The element or an ancestor is hidden, such as a row that a filter took out.
  if (member(element, 'hasAttribute').call(element, 'hidden')) return true;
  const view = member(element, 'isConnected') ? member(element, 'ownerDocument').defaultView : null;
  const style = view?.getComputedStyle(element) ?? member(element as HTMLElement, 'style');
  if (style?.display === 'none') return true;
  const parent = member(element, 'parentElement');
  return (
    style?.visibility === 'hidden' && !(parent && view?.getComputedStyle(parent).visibility === 'hidden')
  );
}

/** Reads a member of a node. On a form, a field of the same name would take its place. */
export function member<Owner extends Node, Name extends keyof Owner>(node: Owner, name: Name): Owner[Name] {
  return Reflect.get(Object.getPrototypeOf(node) as object, name, node) as Owner[Name];
}

function addChildren(parent: Element, role: 'text' | 'raised', parts: Part[]): void {
  const name = member(parent, 'localName');
  const assigned = name === 'slot' ? (parent as HTMLSlotElement).assignedNodes() : [];
  for (const node of assigned) add(node, role, parts);
  if (assigned.length) return;
  const isClosed = name === 'details' && !parent.hasAttribute('open');
  const first = member<Node, 'firstChild'>(member(parent, 'shadowRoot') ?? parent, 'firstChild');
  for (let node = first; node; node = member(node, 'nextSibling')) {
    if (!isClosed || node.nodeName === 'SUMMARY') add(node, role, parts);
  }
}

function add(node: Node, role: 'text' | 'raised', parts: Part[]): void {
  if (node.nodeType === 3) return void parts.push({ role, text: (node as Text).data, node });
  const element = node as HTMLInputElement;
  const name = member(element, 'localName');
  if (!name || UNSEEN.test(name)) return;
  // The `title` of an icon in SVG is its `alt`.
  if (name === 'title') return void parts.push({ role: 'alt', text: element.textContent, node });
  if (isHidden(element)) return void parts.push({ role: 'hidden', text: '', node });

  const breaks = BREAKS.test(name);
  parts.push({ role: breaks ? 'break' : 'element', text: '', node });
  if (name === 'img') parts.push({ role: 'alt', text: element.alt, node });
  else if (!CONTROLS.test(name)) addChildren(element, name === 'sup' ? 'raised' : role, parts);
  else if (element.matches(FIELDS)) parts.push({ role: 'field', text: shownBy(element), node });
  if (breaks) parts.push({ role: 'break', text: '', node });
}

function shownBy(field: HTMLInputElement | HTMLSelectElement): string {
  return 'options' in field ? [...field.selectedOptions].map(({ label }) => label).join(' ') : field.value;
}

/** The text of a part, with spaces around what is no text node. */
export function spaced({ role, text }: Part): string {
  return role === 'alt' || role === 'field' ? ` ${text} ` : role === 'break' ? ' ' : text;
}
