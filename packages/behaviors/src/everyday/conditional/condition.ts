// Which fields a condition is about, and whether it holds.

import { matches } from '../../shared/matches.js';
import { findAll, formOf, nameOf } from '../shared/fields.js';

type Field = HTMLInputElement;

/** The fields outside a host that have a name: those of its form, or else those in no form. */
export function fieldsNamed(host: Element, name: string): Field[] {
  const form = formOf(host);
  const selector = `[name="${CSS.escape(name)}"]:not(a, button, details, fieldset, form, iframe, meta, slot)`;
  const root = host.getRootNode() as ParentNode;
  const found = form
    ? [...findAll(form, selector), ...listedIn(form, name)]
    : root.querySelectorAll(selector);
  const named = [...new Set(found)].filter((field) => field.matches(selector) && !host.contains(field));
  const own = named.filter((field) => formOf(field) === form);
  // A part that is in no form can follow a field of any.
  const fields = (own.length || form ? own : named) as Field[];
  // Rails puts a hidden field of the same name before a checkbox and a select.
  const visible = fields.filter((field) => !matches(field, 'input[type=hidden]'));
  return visible.length ? visible : fields;
}

/** The values in an attribute: a JSON list, one value that a field offers, or several with spaces or commas between. */
export function parseValues(text: string, fields: Field[]): string[] {
  if (fields.some((field) => offeredBy(field).includes(text))) return [text];
  if (!text.startsWith('[')) return [text, ...(text.match(/[^\s,]+/g) ?? [])];
  return (JSON.parse(text) as unknown[]).map(String);
}

/** Of the fields that have the name, those that decide for this host. In a repeated partial, they are the nearest. */
export function decidingFields(host: Element, fields: Field[], values: string[] | undefined): Field[] {
  if (values && fields.every(isCheckable)) {
    const boxesFor = (value: string): Field[] => fields.filter((box) => box.value === value);
    return values.flatMap((value) => nearest(host, boxesFor(value)));
  }
  // A form has one radio group of a name, however it is laid out.
  return fields.every((field) => field.type === 'radio') && formOf(host) ? fields : nearest(host, fields);
}

/** Whether a field has one of the values. With none given, any value will do, or a tick. */
export function hasValue(field: Field, values: string[] | undefined): boolean {
  return valuesOf(field).some((value) => (values ? values.includes(value) : value !== ''));
}

/** This brings in the fields that join a form by their `form` attribute. */
function listedIn(form: HTMLFormElement, name: string): Element[] {
  const found = Reflect.get(HTMLFormElement.prototype, 'elements', form).namedItem(name);
  return !found ? [] : 'nodeType' in found ? [found] : [...found];
}

function nearest(host: Element, fields: Field[]): Field[] {
  if (fields.length < 2) return fields;
  for (let around = host.parentElement; around; around = around.parentElement) {
    const inside = fields.filter((field) => Node.prototype.contains.call(around, field));
    if (inside.length) return inside;
  }
  return fields;
}

function valuesOf(field: Field): string[] {
  if (isCheckable(field)) return field.checked ? [field.value] : [];
  if (field.localName === 'select')
    return Array.from((field as Element as HTMLSelectElement).selectedOptions, ({ value }) => value);
  if (matches(field, 'input, textarea, output')) return [field.value];
  // A custom field tells its value only to its form.
  const form = formOf(field);
  if (!form) return [String(field.value ?? '')];
  return new FormData(form).getAll(nameOf(field)).filter((value) => typeof value === 'string');
}

function offeredBy(field: Field): string[] {
  const choices = isCheckable(field) ? [field] : (findAll(field, 'option') as HTMLOptionElement[]);
  return choices.map(({ value }) => value);
}

function isCheckable(field: Field): boolean {
  return matches(field, 'input:is([type=checkbox], [type=radio])');
}
