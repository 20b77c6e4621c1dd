import hasa from 'hasa/vite';
import { expect, html, showing, test } from './site.js';

const PAGE = html(`<p HAS="Greeter,
    greter elsewhere"></p>
<!-- <p has="in-comment"> --><p title='has="in-attribute"' data-has="other-attribute">has="in-text"</p>
<script>const markup = '<p has="in-script">';</script><textarea><p has="in-textarea"></textarea>
<template><svg><g has=zzzzzz></g></svg></template>
<p has="{{ name }}"></p><p has="greter"></p><p has="gr&#101;eter"></p>`);

const WARNINGS = [
  '[hasa] undefined-name: index.html:3:5 has "greter", which nothing defines. Did you mean "greeter"?',
  '[hasa] undefined-name: index.html:6:23 has "zzzzzz", which nothing defines. Add a file for it, or list it in the "names" option.',
];

const movesLines = {
  name: 'moves-lines',
  transformIndexHtml: { order: 'pre', handler: (page) => page.replace('<head>', '<head>\n\n') },
};

test('a build warns of an undefined name, with its place and the nearest name', async ({ site }) => {
  site.write({ 'index.html': PAGE, 'behaviors/greeter.js': showing('') });
  await site.build({ names: ['elsewhere'] }, { plugins: [movesLines] });
  expect(site.warnings).toEqual(WARNINGS.map((warning) => expect.stringContaining(warning)));
});

test('the dev server warns as it serves a page, and not again at a reload', async ({ site }) => {
  site.write({ 'index.html': PAGE.replaceAll('\n', '\r\n'), 'behaviors/greeter.js': showing('') });
  const url = await site.dev({ names: ['elsewhere'] });
  for (let loads = 0; loads < 2; loads++) await (await fetch(url)).text();
  expect(site.warnings).toEqual(WARNINGS);
});

test('a build warns of a ready-made behavior that nothing imports', async ({ site }) => {
  site.write({
    'index.html': html(`<p has="button focusable modal sortabel"></p>
      <script type="module">import 'hasa/define/button';</script>`),
  });
  await site.build();
  expect(site.warnings).toEqual([
    expect.stringContaining('"modal", which nothing defines. Import "hasa/define/modal" or "hasa/auto".'),
    expect.stringContaining('Did you mean "sortable"?'),
  ]);
});

test('the names that does calls are checked, in a build and in the dev server', async ({ site }) => {
  site.write({
    'index.html': html(`<p has="greeter" does="Greeter#wave greter:change->greter#wave:once"></p>
<template><a does="keydown.esc@window-&gt;zzzzzz#run nonsense"></a></template><a does="{{ name }}#run"></a>`),
    'behaviors/greeter.js': showing(''),
  });
  const warnings = [
    expect.stringMatching(/html:2:\d+ calls "greter", which nothing defines. Did you mean "greeter"\?/),
    expect.stringContaining('index.html:3:43 calls "zzzzzz", which nothing defines.'),
  ];
  await site.build();
  expect(site.warnings.splice(0)).toEqual(warnings);
  await (await fetch(await site.dev())).text();
  expect(site.warnings).toEqual(warnings);
});

test('bad options are refused, each by name', () => {
  const bad = { load: 'lazy', names: ['a b'], types: 'map.ts', folder: 'x' };
  for (const part of ['invalid-options', 'one of eager, seen', 'at names[0]', 'ends in .d.ts', '"folder"']) {
    expect(() => hasa(bad)).toThrow(part);
  }
});

for (const [title, { files = {}, options, message }] of Object.entries({
  'two files with one name': {
    files: { 'behaviors/sub/X.ts': '' },
    message: 'behaviors/sub/X.ts and behaviors/x.js are both',
  },
  'a name that has cannot list': {
    files: { 'behaviors/x copy.js': '' },
    message: 'invalid-name: behaviors/x copy.js',
  },
  'a file with no class': {
    files: { 'behaviors/util.js': 'export const a = 1' },
    message: 'behaviors/util.js must export',
  },
  'a folder that is not there': {
    options: { folders: ['behaviours'] },
    message: 'behaviours, which is no folder',
  },
  'a misspelt name in load': {
    files: { 'behaviors/chart.js': '' },
    options: { load: { chrat: 'idle' } },
    message: 'Did you mean "chart"?',
  },
  "a user's file in the way": { files: { 'hasa-env.d.ts': 'declare const mine: 1;' }, message: 'file-taken' },
})) {
  test(`a build fails on ${title}`, async ({ site }) => {
    site.write({ 'index.html': html(''), 'behaviors/x.js': showing(''), ...files });
    await expect(site.build(options)).rejects.toThrow(message);
    for (const [path, text] of Object.entries(files)) expect(site.read(path)).toBe(text);
  });
}

test('the dev server warns of a bad file, and goes on', async ({ site }) => {
  site.write({ 'index.html': html(''), 'behaviors/x copy.js': '' });
  expect((await fetch(await site.dev())).status).toBe(200);
  expect(site.warnings).toEqual([expect.stringContaining('invalid-name: behaviors/x copy.js')]);
});
