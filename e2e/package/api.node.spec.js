import { execFileSync } from 'node:child_process';
import { expect, test } from '@playwright/test';
import { root } from '../../scripts/run.js';
import { surfaceOf } from './declarations.js';
import { entries } from '../../scripts/entries.js';

// To accept a change: npm test -- --project=node api --update-snapshots
test('the public API is the committed one', () => {
  const surfaces = entries.map(([name, file]) => ({ name, ...surfaceOf(file) }));
  const lists = surfaces.map(({ name, names }) => [name, ...names].join('\n  '));
  const declarations = [...new Set(surfaces.flatMap((surface) => surface.declarations))];
  // TypeScript merges the constructors of a mixin only if they are written so.
  expect(declarations.join('\n').replace('new (...args: any[])', '')).not.toMatch(/\bany\b/);
  expect(`${lists.join('\n')}\n\n${declarations.join('\n')}\n`).toMatchSnapshot('public-api.txt');
});

for (const condition of ['production', 'development']) {
  test(`every entry imports in Node, in ${condition}`, () => {
    const script = `${entries.map(([name]) => `await import('${name}');`).join('')}
      console.log(typeof (await import('hasa')).registry.get('sortable'));`;
    const args = ['--conditions', condition, '--input-type=module', '--eval', script];
    expect(execFileSync(process.execPath, args, { cwd: root, encoding: 'utf8' })).toBe('function\n');
  });
}
