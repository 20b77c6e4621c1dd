// A sort moves rows, and the behaviors in them hear of it.

import { expect, test } from '../../support/portable.js';
import { open, rows, shownAfter, table } from './tables.js';

/** Sorting these moves `z`, which is the row `last`, and `y`. */
const body = (content = '', attributes = '') =>
  `<tr id="last" ${attributes}><td>z<td id="cell">${content}</tr>${rows('y', 'a', 'b', 'c')}`;

const moved = (log) => log.filter((line) => line.endsWith(' connectedMove'));

async function openWith(app, content, attributes) {
  await open(app, table(body(content, attributes), '', 'sortable'));
  await app.logOf(() => hasa.registry.define('a', logger('a')));
}

const HOSTS = {
  'is the row': () => {
    last.setAttribute('has', 'a');
    last.id = 'inner';
  },
  'is in a cell': () => (cell.innerHTML = '<b id="inner" has="a"></b>'),
  'is in an open shadow root': () => {
    cell.innerHTML = '<span></span>';
    cell.firstChild.attachShadow({ mode: 'open' }).innerHTML = '<b id="inner" has="a"></b>';
  },
  'is in a closed shadow root': () => {
    cell.innerHTML = '<span></span>';
    cell.firstChild.attachShadow({ mode: 'closed' }).innerHTML = '<b id="inner" has="a"></b>';
  },
  'has the attribute of another registry': () => {
    new hasa.BehaviorRegistry({ parent: hasa.registry, attribute: 'data-uses' }).observe(cell);
    cell.innerHTML = '<b id="inner" data-uses="a"></b>';
  },
  'has its behavior built in': () => {
    customElements.define('x-host', class extends hasa.mix(HTMLElement).with('a') {});
    cell.innerHTML = '<x-host id="inner"></x-host>';
  },
};

for (const [kind, add] of Object.entries(HOSTS)) {
  test(`a host that ${kind} hears of a sort`, async ({ app }) => {
    await openWith(app);
    await app.logOf(add);
    expect(moved(await app.logOf(() => sortable.sort(0)))).toEqual(['a#inner connectedMove']);
    expect(await shownAfter(app)).toBe('a,b,c,y,z');
  });

  test(`a host that ${kind} hears of a sort, if it came after an earlier one`, async ({ app }) => {
    await openWith(app);
    await app.run(() => sortable.sort(0));
    await app.logOf(add);
    expect(moved(await app.logOf(() => sortable.reset()))).toEqual(['a#inner connectedMove']);
    expect(await shownAfter(app)).toBe('z,y,a,b,c');
  });
}

test('a customized built-in that script made hears of a sort', async ({ app, browserName }) => {
  test.skip(browserName === 'webkit', 'WebKit has no customized built-ins.');
  await openWith(app);
  await app.logOf(() => {
    customElements.define('x-link', class extends hasa.mix(HTMLAnchorElement).with('a') {}, { extends: 'a' });
    cell.append(Object.assign(document.createElement('a', { is: 'x-link' }), { id: 'link' }));
  });
  expect(moved(await app.logOf(() => sortable.sort(0)))).toEqual(['a#link connectedMove']);
});

test('changes just before and just after a sort are seen', async ({ app }) => {
  await openWith(app);
  const log = await app.logOf(() => {
    document.body.insertAdjacentHTML('beforeend', '<p id="before" has="a"></p>');
    sortable.sort(0);
    document.body.insertAdjacentHTML('beforeend', '<p id="after" has="a"></p>');
  });
  expect(log.filter((line) => line.endsWith(' connected'))).toEqual([
    'a#before connected',
    'a#after connected',
  ]);
});

test('what a custom element does as its row moves is seen', async ({ app }) => {
  await openWith(app, '<x-busy></x-busy>');
  await app.run(() => {
    customElements.define(
      'x-busy',
      class extends HTMLElement {
        disconnectedCallback() {
          document.body.insertAdjacentHTML('beforeend', '<p id="made" has="a"></p>');
        }
      },
    );
  });
  expect(await app.logOf(() => sortable.sort(0))).toContain('a#made connected');
});

test('rows that the page moved between two sorts end in their places', async ({ app }) => {
  await openWith(app);
  const order = await shownAfter(app, () => {
    sortable.sort(0);
    body.prepend(last);
    sortable.sort(0, 'descending');
  });
  expect(order).toBe('z,y,c,b,a');
});
