import { read } from '../runtime/base/dom.js';
import { fold } from '../runtime/base/names.js';

const SUFFIX = '-param';

/** The values of an element's `<name>-<key>-param` attributes. One without `data-` wins over one with it. */
export function paramsOf(element: Element, name: string): Record<string, unknown> {
  const entries: [string, unknown][] = [];
  for (const prefix of [`data-${fold(name)}-`, `${fold(name)}-`]) {
    for (const { name: attribute, value } of read(element, 'attributes')) {
      const key = attribute.slice(prefix.length, -SUFFIX.length);
      if (key && attribute === prefix + key + SUFFIX) entries.push([camelCase(key), fromText(value)]);
    }
  }
  return Object.fromEntries(entries);
}

function camelCase(key: string): string {
  return key.replace(/[-_]([a-z\d])/g, (_, letter: string) => letter.toUpperCase());
}

function fromText(text: string): unknown {
  try {
    const value: unknown = JSON.parse(text);
    // A long id would lose its last digits.
    return typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER ? text : value;
  } catch {
    return text;
  }
}
