import { expect, test } from '../support/portable.js';
import { complete } from '../vite/complete.js';
import { customData, hostOf, names } from './ready-made.js';

const isOption = (attribute) => names.some((name) => attribute.startsWith(`${name}-`));

test('an editor completes the name of every define entry, and no other', () => {
  expect(complete(customData, '<p has="|">').toSorted()).toEqual(names);
});

test('an editor completes the options that the behaviors observe, and no other', async ({ app }) => {
  await app.open(names.map(hostOf).join(''));
  const observed = await app.run(async (names) => {
    const attributes = new Set();
    window.MutationObserver = class extends MutationObserver {
      observe(root, options) {
        for (const name of options.attributeFilter ?? []) attributes.add(name);
        super.observe(root, options);
      }
    };
    await Promise.all(names.map((name) => import(`hasa/define/${name}`)));
    await settle();
    return [...attributes];
  }, names);
  const offered = complete(customData, '<p |>');
  expect(offered.filter(isOption).toSorted()).toEqual(observed.filter(isOption).toSorted());
  expect(complete(customData, '<p swipe-axis="|">')).toEqual(['horizontal', 'vertical']);
});
