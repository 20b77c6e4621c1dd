// Every ready-made behavior, and a field, against each library that also writes on a page.
// Each cell checks the same things. plan.js says in which spellings of the markup, and in which browsers.

import { names } from '../../behaviors/ready-made.js';
import { expect, test } from '../../support/shared-tab.js';
import { entries } from './entries/index.js';
import { addProbes } from './in-page.js';
import { frame, markups } from './markups.js';
import { isInFirefoxSlice, spellingsOf } from './plan.js';
import { writers } from './writers.js';

// In one worker, this file would still be running long after all others.
test.describe.configure({ mode: 'parallel' });

test('every ready-made behavior has an entry', () => {
  expect(names.filter((name) => !entries.some((entry) => entry.name === name))).toEqual([]);
});

for (const [writerName, writer] of Object.entries(writers)) {
  for (const entry of entries) {
    const title = [entry.name, entry.title].filter(Boolean).join(', ');
    const tag = isInFirefoxSlice(entry, writer) ? [] : ['@chromium'];
    test(`${title} loses nothing to ${writerName}`, { tag }, async ({ app, page }) => {
      await openFor(app, entry, writerName);
      for (const spelling of spellingsOf(entry, writer, app.build)) {
        const spell = markups[spelling];
        await tryCell({ app, page, entry, writer, spell, about: (what) => `${what} (${spelling})` });
      }
    });
  }
}

/** A library's cells share a page, but for those that would leave a trace. A failed cell ends its browser. */
async function openFor(app, entry, writerName) {
  const canShare = !entry.setUp && !entry.changesAddress;
  if (!canShare || (await app.run(() => window.sharedBy)) !== writerName) {
    const { head, library = [] } = writers[writerName];
    await app.open('', { head, imports: ['hasa/global', library].flat() });
    await app.run(addProbes);
    if (canShare) await app.run((name) => void (window.sharedBy = name), writerName);
  }
  const readyMade = [entry.name, ...(entry.uses ?? [])].filter((name) => names.includes(name));
  await app.run(async (all) => {
    for (const name of all) await import(`hasa/define/${name}`);
  }, readyMade);
  if (entry.setUp) await app.run(entry.setUp);
}

async function tryCell(cell) {
  const { app, page, entry, writer, spell, about } = cell;
  await writer.show(app, spell(frame(entry.html, 1)));
  await app.run(() => settle());
  await entry.act(page);
  await expectState(cell, entry.expected, 'the state before');
  await (writer.kind === 'morph' ? tryMorphs(cell) : tryCopy(cell));

  if (entry.next) {
    await entry.next(page);
    await expectState(cell, entry.expectedNext, 'the state after more use');
  }
  await page.getByText('Ping').click();
  expect(await app.run(() => take().includes('ping')), about('a usable page')).toBe(true);

  const source = spell(frame(entry.html, 1));
  const [actual, original] = await app.run(
    async (html) => {
      for (const host of $$('[has]')) host.removeAttribute('has');
      await settle();
      return [$('main'), new DOMParser().parseFromString(html, 'text/html').querySelector('main')].map(spell);
    },
    entry.remains?.(source) ?? source,
  );
  expect(actual, about('the markup once the name is removed')).toBe(original);
  expect(await app.takeErrors(), about('errors')).toEqual([]);
  expect(await app.run(() => warnings.splice(0)), about('warnings')).toEqual([]);
}

/** One morph with the focus where the user left it, and one while they type. */
async function tryMorphs(cell) {
  const { app, page, entry, writer, spell, about } = cell;
  const morph = async (version) => {
    const before = await survey(cell);
    await writer.write(app, spell(frame(entry.html, version)));
    expect(await survey(cell), about(`the page after morph ${version - 1}`)).toEqual(before);
    expect(await app.run(() => $('[data-version]').textContent)).toBe(`${version}`);
  };
  await morph(2);
  await expectState(cell, entry.expected, 'the state after a morph');

  const selector = entry.typeIn ?? '[aria-label=Note]';
  await app.run((field) => $(field).focus(), selector);
  await page.keyboard.type('t');
  const typed = await app.run((field) => $(field).value, selector);
  expect(typed, about('typing')).toContain('t');
  const state = await app.run(entry.state);
  await morph(3);
  expect(await app.run(() => document.activeElement.value), about('the typed text')).toBe(typed);
  await expectState(cell, state, 'the state after a morph while typing');
}

/** A copy has no focus, with or without Hasa. */
async function tryCopy(cell) {
  const { app, entry, writer, spell, about } = cell;
  const before = await survey(cell);
  await app.run(() => void (window.original = $('main')));
  await writer.write(app, entry.changesAddress ? spell(frame(entry.html, 1)) : '');
  const after = await survey(cell);
  expect(await app.run(() => $('main') !== original), 'the page is a copy').toBe(true);
  const isSameState = !('expectedInCopy' in entry);
  await expectState(cell, isSameState ? entry.expected : entry.expectedInCopy, 'the state in the copy');
  expect(after.data, about("the form's data")).toEqual(before.data);
  if (isSameState) expect(after.controls, about('the number of controls')).toBe(before.controls);
  else expect(after.controls, about('the number of controls')).toBeLessThanOrEqual(before.controls);
}

function survey({ app, entry }) {
  return app.run((skipped) => settle().then(() => survey(skipped)), entry.resetByWriter ?? []);
}

function expectState({ app, entry, about }, expected, what) {
  const options = { message: about(what), intervals: [10, 20, 50], timeout: 5000 };
  return expect.poll(() => app.run(entry.state), options).toEqual(expected);
}
