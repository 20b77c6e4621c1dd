import { type DefaultTreeAdapterTypes, parse } from 'parse5';
import { parseDescriptors } from '../../core/dist/actions/descriptor.js';
import { splitNames } from '../../core/dist/runtime/base/names.js';

/** A behavior's name in an attribute. Lines and columns count from 1. */
export interface Mention {
  readonly attribute: Attribute;
  readonly name: string;
  readonly line: number;
  readonly column: number;
}

/** Marks of template languages and of Vite's `%ENV%`, in whose output the names are not known yet. */
const PLACEHOLDER = /[{<%]/;

/** For each attribute, the names in a value, in order, each with the text that it starts. */
const READERS = {
  has: (value: string) => splitNames(value).map((name) => ({ name, text: name })),
  // The runtime reports an action that it cannot read.
  does: (value: string) =>
    parseDescriptors(value).flatMap(({ name, method }) => (name ? { name, text: `${name}#${method}` } : [])),
};

type Attribute = keyof typeof READERS;

interface Found {
  readonly attribute: Attribute;
  readonly name: string;
  readonly offset: number;
}

/** Every name that an HTML document lists or calls, those in templates included, in source order. */
export function namesInHtml(html: string): Mention[] {
  // By offset, as the parser repeats an element to mend misnested tags.
  const found = new Map<string, Found>();
  const nodes: DefaultTreeAdapterTypes.Node[] = [parse(html, { sourceCodeLocationInfo: true })];
  for (const node of nodes) {
    if ('content' in node) nodes.push(node.content);
    if ('childNodes' in node) for (const child of node.childNodes) nodes.push(child);
    if (!('attrs' in node)) continue;
    for (const each of [...namesIn(html, node, 'has'), ...namesIn(html, node, 'does')])
      found.set(`${each.offset} ${each.name}`, each);
  }

  let line = 1;
  let lineStart = 0;
  return [...found.values()]
    .sort((a, b) => a.offset - b.offset)
    .map(({ attribute, name, offset }) => {
      for (let end; (end = html.indexOf('\n', lineStart)) >= 0 && end < offset; line++) lineStart = end + 1;
      return { attribute, name, line, column: offset - lineStart + 1 };
    });
}

function namesIn(html: string, element: DefaultTreeAdapterTypes.Element, attribute: Attribute): Found[] {
  const value = element.attrs.find(({ name }) => name === attribute)?.value;
  const place = element.sourceCodeLocation?.attrs?.[attribute];
  if (!value || !place || PLACEHOLDER.test(value)) return [];
  const source = html.slice(place.startOffset, place.endOffset);
  let from = source.indexOf('=');
  return READERS[attribute](value).map(({ name, text }) => {
    // A name written with character references is not in the source. The attribute stands for it.
    const at = source.indexOf(text, from);
    if (at >= 0) from = at + text.length;
    return { attribute, name, offset: place.startOffset + Math.max(at, 0) };
  });
}
