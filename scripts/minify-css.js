// The ready-made behaviors lay out their CSS as CSS, in template literals. A bundler's minifier leaves those alone.

import { parseAst } from 'vite';

const DECLARATION = /\bconst (?:\w+_)?CSS = `/;
const NAME = /^(?:\w+_)?CSS$/;

/** Stands for a `${…}` while the text around it is minified. */
const HOLE = '\0';

/** A comment, or what must be left as it is: a string, an unquoted URL, or an escape. */
const OPAQUE =
  /\/\*[^]*?\*\/|"(?:\\[^]|[^"\\])*"|'(?:\\[^]|[^'\\])*'|url\([^"')]*\)|\\(?:[\da-f]{1,6}\s?|[^])/gi;

/** Minifies each template literal that a module assigns to a constant named `CSS` or `…_CSS`. */
export function minifyTemplates(code) {
  if (!DECLARATION.test(code)) return code;
  const templates = parseAst(code)
    .body.flatMap((statement) => (statement.declaration ?? statement).declarations ?? [])
    .filter(({ id, init }) => NAME.test(id.name) && init?.type === 'TemplateLiteral');
  // From the end, so that the positions of the others hold.
  for (const { init } of templates.toReversed()) {
    const texts = minifyCSS(init.quasis.map(({ value }) => value.cooked).join(HOLE)).split(HOLE);
    const holes = init.expressions.map(({ start, end }) => `\${${code.slice(start, end)}}`);
    if (texts.length !== holes.length + 1) throw new Error('A CSS comment may hold no ${…}.');
    const parts = texts.map((text, index) => text.replace(/[\\`]|\$\{/g, '\\$&') + (holes[index] ?? ''));
    code = `${code.slice(0, init.start)}\`${parts.join('')}\`${code.slice(init.end)}`;
  }
  return code;
}

/** Takes out comments, and the white space that can mean nothing wherever it stands. No value is rewritten. */
export function minifyCSS(css) {
  const kept = [];
  return css
    .replace(OPAQUE, (text) => (text.startsWith('/*') ? '' : `"${kept.push(text) - 1}"`))
    .replace(/\s+/g, ' ')
    .replace(/ ?([{};,>!]) ?/g, '$1')
    .replace(/([:(]) | (\))/g, '$1$2')
    .replaceAll(';}', '}')
    .trim()
    .replace(/"(\d+)"/g, (_, index) => kept[index]);
}
