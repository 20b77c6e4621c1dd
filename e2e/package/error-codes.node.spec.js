// Codes reach their errors in many ways, so this takes every hyphenated word in a string of the source for a code,
// unless it is known to be something else.

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { defines } from '../../scripts/entries.js';
import { root } from '../../scripts/run.js';

const NOT_CODES = [
  /^(aria|data|hasa)-/,
  // CSS, and the sides of a popup.
  /^(bottom|clip|left|max|min|padding|pan|position|right|scrollbar|span|top|touch)-/,
  /^(before-change|copy-status|prop-change|set-up|too-few|until-found)$/,
];

function codesInSource() {
  const files = ['core', 'behaviors', 'vite'].flatMap((name) => {
    const folder = join(root, 'packages', name, 'src');
    return readdirSync(folder, { recursive: true })
      .filter((file) => file.endsWith('.ts'))
      .map((file) => join(folder, file));
  });
  const words = files.flatMap((file) => {
    const code = readFileSync(file, 'utf8').replace(/\/\*\*[^]*?\*\/|^\s*\/\/.*/gm, '');
    return [...code.matchAll(/(?:'|`|\[hasa\] )([a-z]+(?:-[a-z]+)+)(?:'|:\s|:\\n)/g)].map(([, word]) => word);
  });
  return [...new Set(words)].filter(
    (word) => !defines.includes(word) && !NOT_CODES.some((kind) => kind.test(word)),
  );
}

test('the index has every code of the source, once, and no other', () => {
  const index = readFileSync(join(root, 'docs/reference/errors.md'), 'utf8');
  const listed = [...index.matchAll(/^\| `([\w-]+)`/gm)].map(([, code]) => code);
  expect(listed.toSorted()).toEqual(codesInSource().toSorted());
});
