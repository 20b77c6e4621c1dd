import { expect, test } from '@playwright/test';
import { bundleOf, SETS } from '../../scripts/sizes.js';

for (const [name, [source, budget]] of Object.entries(SETS)) {
  test(`${name} is within its size budget`, async () => {
    expect((await bundleOf(source)).bytes).toBeLessThanOrEqual(budget);
  });
}

/** The folders and files under core/dist that a bundle has code from, the shared ones aside. */
async function extras(source) {
  const { files } = await bundleOf(source);
  const parts = files.map((file) => /core\/dist\/((?:helpers\/)?[^/.]+)/.exec(file)?.[1]);
  return [...new Set(parts)]
    .filter((part) => part && !['runtime', 'global', 'helpers/shared'].includes(part))
    .sort();
}

test('a bundle has only the helpers that it imports', async () => {
  expect(await extras("export { registry } from 'hasa';")).toEqual([]);
  expect(await extras("export { states } from 'hasa';")).toEqual([
    'helpers/events',
    'helpers/patches',
    'helpers/states',
  ]);
  expect(await extras("export { query } from 'hasa';")).toEqual(['ecs']);
});

test('a bundle has only the ready-made classes that it imports', async () => {
  const { files } = await bundleOf("export { Focusable } from 'hasa/behaviors';");
  expect(files.filter((file) => /\/(table|list|tabbable)\//.test(file))).toEqual([]);
  expect(files).toContainEqual(expect.stringContaining('focusable'));
});

test('development warnings are left out of a production bundle', async () => {
  const { code } = await bundleOf(
    "import 'hasa/global'; export * from 'hasa'; export * from 'hasa/behaviors';",
  );
  expect(code).toContain('endless-loop');
  expect(code).not.toMatch(/console\.warn|undefined-name|behaviors-taken|ambiguous/);
});
