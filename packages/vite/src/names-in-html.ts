import { type DefaultTreeAdapterTypes, parse } from 'parse5';
import { splitNames } from '../../core/dist/runtime/names.js';

/** A name in a `has` attribute. Lines and columns count from 1. */
export interface Mention {
  readonly name: string;
  readonly line: number;
  readonly column: number;
}

/** Marks of template languages and of Vite's `%ENV%`, in whose output the names are not known yet. */
const PLACEHOLDER = /[{<%]/;

/** Every name that an HTML document lists, those in templates included, in source order. */
export function namesInHtml(html: string): Mention[] {
  // By offset, as the parser repeats an element to mend misnested tags.
  const found = new Map<string, [offset: number, name: string]>();
  const nodes: DefaultTreeAdapterTypes.Node[] = [parse(html, { sourceCodeLocationInfo: true })];
  for (const node of nodes) {
    if ('content' in node) nodes.push(node.content);
    if ('childNodes' in node) for (const child of node.childNodes) nodes.push(child);
    if (!('attrs' in node)) continue;
    const value = node.attrs.find(({ name }) => name === 'has')?.value;
    const place = node.sourceCodeLocation?.attrs?.['has'];
    if (!value || !place || PLACEHOLDER.test(value)) continue;
    const source = html.slice(place.startOffset, place.endOffset);
    let from = source.indexOf('=');
    for (const name of splitNames(value)) {
      // A name written with character references is not in the source. The attribute stands for it.
      const at = source.indexOf(name, from);
      const offset = place.startOffset + Math.max(at, 0);
      found.set(`${offset} ${name}`, [offset, name]);
      if (at >= 0) from = at + name.length;
    }
  }

  let line = 1;
  let lineStart = 0;
  return [...found.values()]
    .sort(([a], [b]) => a - b)
    .map(([offset, name]) => {
      for (let end; (end = html.indexOf('\n', lineStart)) >= 0 && end < offset; line++) lineStart = end + 1;
      return { name, line, column: offset - lineStart + 1 };
    });
}
