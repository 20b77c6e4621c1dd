import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { minifyCSS, minifyTemplates } from '../../scripts/minify-css.js';
import { root } from '../../scripts/run.js';

test('comments and layout go, and a quote in a comment starts no string', () => {
  expect(minifyCSS(`/* It's */\na > b,\nc {\n  color: red !important;\n  top: var( --x, 0 );\n}\n`)).toBe(
    'a>b,c{color:red!important;top:var(--x,0)}',
  );
});

for (const css of [
  'a :is(b) [c] *{top:calc(1px + 2px - (3px * 4))}',
  'a{content:"  ; } /* \\" */" \' , \'}',
  'a{background:url(data:a/*b*/;})}',
  '@media (a) and (not (b)){.c\\: d,.\\31  e{top:0}}',
]) {
  test(`white space that means something stays: ${css}`, () => expect(minifyCSS(css)).toBe(css));
}

test('only the constants named for CSS change, and their expressions and escapes stay', () => {
  const other = 'const text = `a {  }`; // é\n';
  const code = other + 'export const DOT_CSS = `\n${f(`a  b`)} ${c} {\n  content: "\\\\25B2 ${d}\\`";\n}`;';
  expect(minifyTemplates(code)).toBe(
    other + 'export const DOT_CSS = `${f(`a  b`)} ${c}{content:"\\\\25B2 ${d}\\`"}`;',
  );
});

test('no CSS that is laid out reaches a page', () => {
  const lines = readFileSync(join(root, 'dist/hasa.js'), 'utf8').split('\n');
  const laidOut = lines.filter((line) => /^\s+[a-z-]+: .*;$/.test(line));
  expect(laidOut, 'Assign CSS to a top-level constant named CSS or …_CSS.').toEqual([]);
});
