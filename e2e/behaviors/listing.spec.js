// A file in packages/behaviors/src/define makes a behavior ready-made. These tests hold the other lists against that
// folder, as auto.spec.js, custom-data.spec.js and the matrix do theirs.

import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/run.js';
import { expect, test } from '../support/portable.js';
import { hostOf, names } from './ready-made.js';

test('each has a reference page, and a line in the README', () => {
  const readme = readFileSync(join(root, 'README.md'), 'utf8');
  const pages = names.map((name) => `docs/reference/${name}.md`);
  expect(pages.filter((page) => !existsSync(join(root, page)) || !readme.includes(`(${page})`))).toEqual([]);
});

test('each has a type under its name', () => {
  const api = readFileSync(join(root, 'e2e/package/public-api.txt'), 'utf8');
  const declared = [...api.matchAll(/interface ReadyMadeBehaviorMap \{\W+([\w-]+)/g)].map(([, name]) => name);
  expect(names.filter((name) => !declared.includes(name))).toEqual([]);
});

/** These take or give what markup could not use. */
const FOR_SCRIPT = new Set(['exportable#toCSV', 'selectable#setDefaults', 'selectable#standFor']);

test('each is exported from hasa/behaviors, and markup can call its public methods', async ({ app }) => {
  await app.open(names.map((name) => `<div data-for="${name}">${hostOf(name)}</div>`).join(''), {
    imports: ['hasa/global', ...names.map((name) => `hasa/define/${name}`)],
  });
  const { unexported, unlisted } = await app.run(async (all) => {
    const exported = Object.values(await import('hasa/behaviors'));
    const methodsOf = (Class) =>
      Object.entries(Object.getOwnPropertyDescriptors(Class.prototype))
        .filter(([key, { value }]) => typeof value === 'function' && !/^constructor$|Callback$/.test(key))
        .map(([key]) => key);
    const actionsOf = (name) => hasa.explain($(`[data-for="${name}"] #host`)).behaviors[name].actions;
    return {
      unexported: all.filter((name) => !exported.includes(hasa.registry.get(name))),
      unlisted: all.flatMap((name) =>
        methodsOf(hasa.registry.get(name))
          .filter((method) => !actionsOf(name).includes(method))
          .map((method) => `${name}#${method}`),
      ),
    };
  }, names);
  expect(unexported).toEqual([]);
  expect(unlisted.filter((action) => !FOR_SCRIPT.has(action))).toEqual([]);
});
