import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { build } from 'vite';
import { root } from '../../../scripts/run.js';

/** For each helper, text that only its code has. */
const MARKS = {
  children: 'children callback',
  commands: 'commandForElement',
  connection: 'AbortSignal.abort',
  emit: 'not-a-behavior',
  field: 'formResetCallback',
  mix: 'member-clash',
  props: 'invalid-prop',
  refs: 'missing-ref',
  shadow: 'shadow-taken',
  states: '-states',
  styles: 'adoptedStyleSheets',
};

async function bundle(names) {
  const { output } = await build({
    configFile: false,
    root: join(root, 'e2e'),
    logLevel: 'error',
    plugins: [
      {
        name: 'entry',
        resolveId: (id) => (id === 'entry' ? join(root, 'e2e/entry.js') : null),
        load: (id) => (id === join(root, 'e2e/entry.js') ? `export { ${names} } from 'hasa';` : null),
      },
    ],
    build: { write: false, rolldownOptions: { input: 'entry', preserveEntrySignatures: 'strict' } },
  });
  return output[0].code;
}

test('a bundle has only the helpers that it imports', async () => {
  for (const name of ['registry', ...Object.keys(MARKS)]) {
    const code = await bundle(name);
    const found = Object.keys(MARKS).filter((helper) => code.includes(MARKS[helper]));
    expect(found, name).toEqual(name === 'registry' ? [] : [name]);
    expect(code.includes('placements??='), name).toBe(name === 'emit');
  }
});
