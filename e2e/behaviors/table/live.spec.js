import { expect, test } from '../../support/portable.js';
import { CITIES, open, rows, shownAfter, table } from './tables.js';

const SORTED = 'sortable-order="City"';
const reset = (app) => shownAfter(app, () => (sortable.reset(), filterable.clear()));
const widgets = (app) =>
  app.run(() => ['button', 'hasa-filter input', 'hasa-status', 'thead input'].map((each) => $$(each).length));

test('rows that are added, edited and removed fall into place', async ({ app }) => {
  await open(app, table(CITIES, SORTED));
  await app.run(() => filterable.filter('o'));
  const add = (html) => body.insertAdjacentHTML('beforeend', html);
  expect(await shownAfter(app, add, rows('Como', 'Linz'))).toBe('Como,Lyon,Oslo,Tromsø');
  expect(await shownAfter(app, () => (body.rows[0].cells[0].firstChild.data = 'Porto'))).toBe(
    'Como,Lyon,Oslo,Porto,Tromsø',
  );
  expect(await shownAfter(app, () => (body.rows[0].cells[0].dataset.sort = 'Z'))).toBe(
    'Lyon,Oslo,Porto,Tromsø,Como',
  );
  expect(await shownAfter(app, () => body.rows[1].remove())).toBe('Oslo,Porto,Tromsø,Como');
  expect(await app.run(() => $('hasa-filter').textContent)).toBe('Showing 4 of 5');
  expect(await reset(app)).toBe('Oslo,Porto,Tromsø,Como,Linz');
});

test('in source order, a row comes before the one that it was put before, or where the one that it replaced was', async ({
  app,
}) => {
  await open(app, table(CITIES, SORTED));
  await app.run(() => {
    const [bern, lyon, oslo] = body.rows;
    lyon.insertAdjacentHTML('beforebegin', '<tr><td>Graz</tr>');
    bern.outerHTML = '<tr><td>Zug</tr>';
    body.append(oslo);
  });
  expect(await shownAfter(app)).toBe('Graz,Lyon,Oslo,Tromsø,Zug');
  expect(await reset(app)).toBe('Zug,Tromsø,Graz,Lyon,Oslo');
});

test('details that are opened in a sorted table stay with their row', async ({ app }) => {
  await open(app, table(CITIES, SORTED));
  const expand = () => body.rows[0].insertAdjacentHTML('afterend', '<tr><td colspan="3">more</tr>');
  expect(await shownAfter(app, expand)).toBe('Bern,more,Lyon,Oslo,Tromsø');
  expect(await reset(app)).toBe('Oslo,Bern,more,Tromsø,Lyon');
});

test('a row that was edited while out of the table is read again', async ({ app }) => {
  await open(app, table(CITIES, SORTED));
  const order = await shownAfter(app, async () => {
    const [row] = body.rows;
    row.remove();
    await settle();
    row.cells[0].textContent = 'Zug';
    body.prepend(row);
  });
  expect(order).toBe('Lyon,Oslo,Tromsø,Zug');
});

test('a row that leaves is rid of the marks of the table', async ({ app }) => {
  await open(app, table(CITIES, SORTED));
  const attributes = await app.run(async () => {
    filterable.filter('oslo');
    const [row] = body.rows;
    row.remove();
    await settle();
    return row.getAttributeNames();
  });
  expect(attributes).toEqual([]);
});

test('the order follows its column when columns come and headers are renamed', async ({ app }) => {
  await open(app, table(CITIES, SORTED));
  await app.run(async () => {
    for (const row of t.rows) row.prepend(Object.assign(row.cells[0].cloneNode(), { textContent: '#' }));
    await settle();
    host.cells[1].textContent = 'Stadt';
  });
  expect(await app.run(() => sortable.order)).toEqual([{ column: 1, name: 'Stadt', direction: 'ascending' }]);
  expect(
    await app.run(() =>
      $$('button')
        .map(({ ariaLabel }) => ariaLabel.slice(8))
        .join(),
    ),
  ).toBe('#,Stadt,Country,People');
  expect(await app.run(() => $$('[aria-sort]').map(({ abbr }) => abbr))).toEqual(['Stadt']);
});

test("a header's own nodes are never moved", async ({ app }) => {
  await app.open(table());
  const kept = await app.run(async () => {
    const text = host.cells[0].firstChild;
    await import('hasa/define/sortable');
    host.behaviors.sortable.sort(0);
    return text === host.cells[0].firstChild;
  });
  expect(kept).toBe(true);
});

test('a change of language sorts anew', async ({ app }) => {
  await open(app, table(rows('Zug', 'Åre'), SORTED));
  expect(await shownAfter(app)).toBe('Åre,Zug');
  expect(await shownAfter(app, () => (document.documentElement.lang = 'sv'))).toBe('Zug,Åre');
});

test('rows keep the markers that a template put around them', async ({ app }) => {
  const item = (name, more = '<!--if-->') => `<!--[--><tr><td>${name}</tr>${more}<!--]-->`;
  await open(
    app,
    table(`<!--[-->${item('c')}${item('b', '<tr data-detail><td>+</tr>')}${item('a')}<!--]-->`, SORTED),
  );
  const nodes = await app.run(() =>
    [...body.childNodes]
      .map((node) => node.textContent.trim())
      .filter(Boolean)
      .join(' '),
  );
  expect(nodes).toBe('[ [ a if ] [ b + ] [ c if ] ]');
});

for (const [kind, withIds] of [
  ['rewrites rows', (html) => html],
  ['moves rows by id', (html) => html.replace(/<tr><td>(\w+)/g, '<tr id="$1"><td>$1')],
]) {
  for (const target of ['main', '#t', '#body']) {
    test(`all comes back after a morph of ${target} that ${kind}`, async ({ app }) => {
      const page = (body) => withIds(`<main>${table(body, 'filterable-columns')}</main>`);
      await open(app, page(CITIES));
      await app.run(() => {
        sortable.sort('People', 'descending');
        filterable.filter('o');
        filterable.filter('<700', 'People');
      });
      const morph = async ([html, selector]) => {
        const { Idiomorph } = await import('idiomorph');
        const server = new DOMParser().parseFromString(html, 'text/html').querySelector(selector);
        await Idiomorph.morph($(selector), server.childNodes, { morphStyle: 'innerHTML' });
      };
      expect(await shownAfter(app, morph, [page(CITIES), target])).toBe('Lyon,Tromsø');
      expect(await shownAfter(app, morph, [page(rows('Como|Italy|84') + CITIES), target])).toBe(
        'Lyon,Como,Tromsø',
      );
      expect(await widgets(app)).toEqual([3, 1, 1, 3]);
      expect(await app.run(() => $$('input').map(({ value }) => value))).toEqual(['o', '', '', '<700']);
      expect(await app.run(() => $('[aria-sort=descending]').textContent)).toBe('People');
      expect(await reset(app)).toBe('Como,Oslo,Bern,Tromsø,Lyon');
    });
  }
}

for (const [how, restore] of [
  ['innerHTML', () => ($('main').innerHTML += '')],
  ['a clone', () => $('main').replaceWith($('main').cloneNode(true))],
]) {
  test(`a copy made by ${how} has each control once, and the same state`, async ({ app }) => {
    await open(app, `<main>${table(CITIES, 'filterable-columns')}</main>`);
    await app.run(() => {
      sortable.sort('Country');
      sortable.sort('People', 'ascending', { add: true });
      filterable.filter('o');
      filterable.filter('<700', 'People');
    });
    expect(await shownAfter(app, restore)).toBe('Lyon,Tromsø');
    expect(await widgets(app)).toEqual([3, 1, 1, 3]);
    expect(await app.run(() => sortable.order.map(({ name }) => name))).toEqual(['Country', 'People']);
    expect(await reset(app)).toBe('Oslo,Bern,Tromsø,Lyon');
    await app.run(() => host.removeAttribute('has'));
    expect(
      await app.run(
        () => $$('[abbr], [data-sort-header], [aria-sort], [data-source-index], [hidden]').length,
      ),
    ).toBe(0);
  });
}

test('a clone beside its original has controls of its own, and shows all its rows', async ({ app }) => {
  await open(app, table());
  await app.run(() => {
    filterable.filter('oslo');
    t.after(Object.assign(t.cloneNode(true), { id: 'copy' }));
  });
  expect(await shownAfter(app)).toBe('Oslo');
  expect(await widgets(app)).toEqual([6, 2, 2, 0]);
  expect(await app.run(() => shown('#copy tbody tr'))).toBe('Oslo,Bern,Tromsø,Lyon');
});

test('a table that leaves takes its controls along, and comes back as it was', async ({ app }) => {
  await open(app, `${table(CITIES, SORTED)}<div id="other"></div>`);
  await app.run(() => {
    filterable.filter('nor');
    (window.kept = t).remove();
  });
  expect(await widgets(app)).toEqual([0, 0, 0, 0]);
  expect(await shownAfter(app, () => other.append(kept))).toBe('Oslo,Tromsø');
  await app.run(() => document.body.append(t));
  expect(await app.run(() => [other.childNodes.length, $('input').value])).toEqual([0, 'nor']);
});

test('taking the names out gives back the original page, to the letter', async ({ app }) => {
  await app.open(table(CITIES, 'filterable-columns').replace('<th>City', '<th aria-sort="ascending">City'));
  const [before, after, rest] = await app.run(async () => {
    const html = document.body.innerHTML;
    await import('hasa/define/sortable');
    await import('hasa/define/filterable');
    host.behaviors.sortable.sort(2);
    host.behaviors.filterable.filter('nor');
    host.setAttribute('has', '');
    await settle();
    return [html, document.body.innerHTML, [CSS.highlights.size, document.adoptedStyleSheets.length]];
  });
  expect(after).toBe(before.replace('sortable filterable', ''));
  expect(rest).toEqual([0, 0]);
});

test('both work in a shadow root, with the language of its host', async ({ app }) => {
  await open(app, '<div id="outer" lang="sv"></div>');
  const names = await app.run(
    async (html) => {
      const root = outer.attachShadow({ mode: 'open' });
      root.innerHTML = html;
      await settle();
      root.querySelector('button').click();
      Object.assign(root.querySelector('input'), { value: 'r' }).dispatchEvent(
        new Event('input', { bubbles: true }),
      );
      return [...root.querySelectorAll('tbody tr:not([hidden])')].map((row) => row.textContent);
    },
    table(rows('Åre', 'Zug', 'Trier')),
  );
  expect(names).toEqual(['Trier', 'Åre']);
});

test('a table that moves into a shadow root goes on filtering', async ({ app }) => {
  await open(app, `${table()}<div id="outer"></div>`);
  const count = await app.run(async () => {
    const { filterable } = window;
    const root = outer.attachShadow({ mode: 'open' });
    root.append(t);
    await settle();
    Object.assign(root.querySelector('input'), { value: 'nor' }).dispatchEvent(new Event('input'));
    return filterable.count;
  });
  expect(count).toBe(2);
});

test('the order stays on its column among namesakes when the header is replaced', async ({ app }) => {
  await open(
    app,
    '<table id="t" has="sortable"><thead><tr><th>Won<th>Won<tbody><tr><td>a<td>2<tr><td>b<td>1</table>',
  );
  await app.run(() => sortable.sort(1));
  expect(await shownAfter(app, () => (t.tHead.innerHTML = '<tr><th>Won<th>Won'))).toBe('b,a');
});
