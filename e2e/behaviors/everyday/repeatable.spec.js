import { expect, test } from '../../support/shared-tab.js';
import { copyPage, errorCodes, expectAccessible, formData, morph, open } from './support.js';

const ADD = '<button ref="add">Add</button>';
const REMOVE = '<button ref="remove">Remove</button>';

/** As `fields_for` renders an item. The id of a saved one comes after its block. */
function railsItem(index, { sku = '', id, destroy = 'false', inner = '' } = {}) {
  const name = `order[items_attributes][${index}]`;
  return `<div><label for="items_${index}_sku">SKU</label>
      <input id="items_${index}_sku" name="${name}[sku]" value="${sku}" required>
      <input type="hidden" name="${name}[_destroy]" value="${destroy}" autocomplete="off">${inner}${REMOVE}
    </div>${id ? `<input type="hidden" name="${name}[id]" value="${id}" autocomplete="off">` : ''}`;
}

const rails = (items, attributes = '', inner = '') =>
  `<form onsubmit="return false"><div has="repeatable" ${attributes}>${items}
    <template>${railsItem('NEW_RECORD', { inner })}</template>${ADD}</div><button>Save</button></form>`;

const railsData = async (app) =>
  (await formData(app)).map((entry) => entry.replace('order[items_attributes]', '')).join(' ');

const management = (prefix, numbers) =>
  Object.entries(numbers)
    .map(
      ([name, value]) =>
        `<input type="hidden" name="${prefix}-${name}_FORMS" value="${value}" id="id_${prefix}-${name}_FORMS">`,
    )
    .join('');

const djangoRow = (index, { title = '', inner = '' } = {}) =>
  `<tr><td><label for="id_form-${index}-title">Title</label>
     <input name="form-${index}-title" id="id_form-${index}-title" value="${title}">${inner.replaceAll('#', index)}<td>${REMOVE}</tr>`;

const django = (numbers, rows, inner) =>
  `<form>${management('form', numbers)}<div has="repeatable"><table><tbody ref="list">${rows}</tbody></table>
    <template>${djangoRow('__prefix__', { inner })}</template>${ADD}</div></form>`;

const add = (page) => page.getByRole('button', { name: 'Add', exact: true });
const remove = (page, place) => page.getByRole('button', { name: 'Remove', exact: true }).nth(place);

/** Adds a group for each text, and types it where the focus went. */
async function addAll(page, ...texts) {
  for (const text of texts) {
    await add(page).press('Enter');
    await page.keyboard.type(text);
  }
}

test('Rails: new groups get fresh indexes in names, ids and labels, and the focus', async ({ app, page }) => {
  await open(app, rails(railsItem(0, { sku: 'A', id: 7 })));
  await addAll(page, 'B', 'C');
  await remove(page, 1).click();
  await expect(page.getByLabel('SKU').nth(1)).toBeFocused();
  await addAll(page, 'D');
  expect(await railsData(app)).toBe(
    '[0][sku]=A [0][_destroy]=false [0][id]=7 [1001][sku]=C [1001][_destroy]=false [1002][sku]=D [1002][_destroy]=false',
  );
  await expect(page.getByLabel('SKU').last()).toHaveId('items_1002_sku');
  await expectAccessible(page);
});

test('Rails: a saved group is hidden and marked, and no longer validates', async ({ app, page }) => {
  await open(app, rails(railsItem(0, { id: 7 }) + railsItem(1, { id: 8, destroy: 'true' })));
  await expect(page.getByRole('textbox')).toHaveCount(1);
  await remove(page, 0).press('Space');
  await expect(add(page)).toBeFocused();
  await expect(page.getByRole('textbox')).toHaveCount(0);
  expect(await railsData(app)).toBe('[0][_destroy]=1 [0][id]=7 [1][_destroy]=1 [1][id]=8');
  expect(await app.run(() => $('form').checkValidity())).toBe(true);
});

test('Rails: nested groups have their own placeholder, buttons and _destroy', async ({ app, page }) => {
  const notes = (index) => {
    const name = `order[items_attributes][${index}][notes_attributes][NEW_NOTE]`;
    return `<div has="repeatable" repeatable-placeholder="NEW_NOTE"><template><p><input name="${name}[text]">
      <button ref="remove">Drop</button></p></template><button ref="add">Note</button></div>`;
  };
  await open(app, rails(railsItem(0, { sku: 'A', inner: notes(0) }), '', notes('NEW_RECORD')));
  await addAll(page, 'B');
  for (const text of ['x', 'y']) {
    await page.getByText('Note').last().click();
    await page.keyboard.type(text);
  }
  await page.getByText('Drop').first().click();
  await copyPage(app);
  expect(await railsData(app)).toBe(
    '[0][sku]=A [0][_destroy]=false [1000][sku]=B [1000][_destroy]=false [1000][notes_attributes][1001][text]=y',
  );
});

test('Django: TOTAL_FORMS counts the rows, and their indexes have no gap', async ({ app, page }) => {
  const inner = '<input type="radio" name="form-#-kind" value="k" aria-label="Kind">';
  const rows = ['Saved', 'Extra', 'More'].map((title, index) => djangoRow(index, { title, inner }));
  await open(app, django({ TOTAL: 3, INITIAL: 1 }, rows.join(''), inner));
  await addAll(page, 'B', 'C');
  for (const radio of await page.getByRole('radio').all()) await radio.check();
  await remove(page, 3).click();
  await remove(page, 1).click();
  await addAll(page, 'D');
  const expected = `TOTAL_FORMS=4 INITIAL_FORMS=1 0-title=Saved 0-kind=k 1-title=More 1-kind=k 2-title=C 2-kind=k 3-title=D`;
  const data = async () => (await formData(app)).join(' ').replaceAll('form-', '');
  expect(await data()).toBe(expected);
  await expectAccessible(page);
  expect(await app.run(() => $$('label').every((label) => label.control === label.nextElementSibling))).toBe(
    true,
  );
  await copyPage(app);
  expect(await data()).toBe(expected);
});

test("Django: a saved row ticks DELETE, and the limits are the formset's", async ({ app, page }) => {
  const inner =
    '<input type="checkbox" name="form-#-DELETE" hidden><input type="hidden" name="form-#-id" value="9">';
  const numbers = { TOTAL: 1, INITIAL: 1, MIN_NUM: 1, MAX_NUM: 2 };
  await open(app, django(numbers, djangoRow(0, { title: 'A', inner })));
  await expect(remove(page, 0)).toBeDisabled();
  await addAll(page, 'B');
  await expect(add(page)).toBeDisabled();
  await remove(page, 0).click();
  await expect(add(page)).toBeEnabled();
  const data = await formData(app);
  expect([data[0], ...data.slice(4)]).toEqual([
    'form-TOTAL_FORMS=2',
    'form-0-DELETE=on',
    'form-0-id=9',
    'form-1-title=B',
  ]);

  await app.run(() => $('[has]').removeAttribute('has'));
  expect((await formData(app)).toSpliced(1, 3)).toEqual([
    'form-TOTAL_FORMS=1',
    'form-0-title=A',
    'form-0-id=9',
  ]);
});

test('Django: nested formsets share __prefix__, and follow their parent to a new index', async ({
  app,
  page,
}) => {
  const prefix = 'form-#-tags';
  const inner = `${management(prefix, { TOTAL: 0, INITIAL: 0 })}<div has="repeatable"><template>
    <label for="id_${prefix}-__prefix__-name">Name</label><input name="${prefix}-__prefix__-name" id="id_${prefix}-__prefix__-name">
    </template><button ref="add">Tag</button></div>`;
  await open(app, django({ TOTAL: 0, INITIAL: 0 }, '', inner));
  await addAll(page, 'A', 'B');
  await page.getByText('Tag').last().click();
  await page.keyboard.type('x');
  await remove(page, 0).click();
  await page.getByText('Tag').click();
  await page.keyboard.type('y');
  expect((await formData(app)).join(' ').replaceAll('form-', '')).toBe(
    'TOTAL_FORMS=1 INITIAL_FORMS=0 0-title=B 0-tags-TOTAL_FORMS=2 0-tags-INITIAL_FORMS=0 0-tags-0-name=x 0-tags-1-name=y',
  );
  await expect(page.getByLabel('Name')).toHaveCount(2);
});

test('names with no index repeat, from the least to the most, in repeated partials', async ({
  app,
  page,
}) => {
  const partial = `<div has="repeatable" repeatable-min="2" repeatable-max="3">
    <template><p><input name="tags[]">${REMOVE}</p></template>
    <p><input name="tags[]" value="a">${REMOVE}</p>${ADD}</div>`;
  await open(app, `<form>${partial}</form><form>${partial}</form>`);
  expect(await app.run(() => document.activeElement.localName)).toBe('body');
  await add(page).first().click();
  await page.keyboard.type('c');
  expect(await formData(app)).toEqual(['tags[]=a', 'tags[]=', 'tags[]=c']);
  expect(await app.run(() => $('[has]').behaviors.repeatable.add() ?? 'none')).toBe('none');
  await remove(page, 0).click();
  expect(await formData(app)).toEqual(['tags[]=', 'tags[]=c']);
  expect(await app.run(() => $('[has]').behaviors.repeatable.remove($$('input')[1]))).toBe(false);
  expect(await formData(app, 'form + form')).toEqual(['tags[]=a', 'tags[]=']);
});

test('behaviors in a new group work, and events and actions tell of it', async ({ app, page }) => {
  await open(
    app,
    `<form><div has="repeatable"><template><p><input type="checkbox" name="p-__prefix__-gift">
      <input name="p-__prefix__-to" has="conditional" conditional-field="p-__prefix__-gift">
      <button type="button" does="repeatable#remove">Remove</button></p></template>
      <button type="button" does="repeatable#add">Add</button></div></form>`,
  );
  await app.run(() => {
    for (const name of ['add', 'remove', 'change'])
      addEventListener(`repeatable:${name}`, ({ detail }) =>
        log.push(`${name} ${detail.count ?? detail.group.localName}`),
      );
    addEventListener('repeatable:remove', (event) => event.preventDefault(), { once: true });
  });
  await addAll(page, '', ' ');
  expect(await formData(app)).toEqual(['p-1-gift=on', 'p-1-to=']);
  await remove(page, 0).click();
  await remove(page, 0).click();
  expect(await app.run(() => take().join())).toBe('add p,change 1,add p,change 2,remove p,remove p,change 1');
});

test("a refresh keeps the user's groups, and the answer to a submit replaces them", async ({ app, page }) => {
  const saved = railsItem(0, { sku: 'A', id: 7 });
  await open(app, rails(saved));
  await addAll(page, 'x', 'B');
  await remove(page, 1).click();
  await remove(page, 0).click();
  await page.getByText('Save').click();
  await morph(app, rails(saved));
  expect(await railsData(app)).toBe('[0][_destroy]=1 [0][id]=7 [1001][sku]=B [1001][_destroy]=false');
  await morph(app, rails(railsItem(0, { sku: 'B', id: 8 })));
  expect(await railsData(app)).toBe('[0][sku]=B [0][_destroy]=false [0][id]=8');
  await expect(page.getByRole('textbox')).toBeVisible();
});

test('a removal stays with its record when a refresh brings another before it', async ({ app, page }) => {
  await open(app, rails(railsItem(0, { sku: 'A', id: 7 })));
  await addAll(page, 'B');
  await remove(page, 0).click();
  await morph(app, rails(railsItem(0, { sku: 'New', id: 8 }) + railsItem(1, { sku: 'A', id: 7 })));
  expect(await railsData(app)).toBe(
    '[0][sku]=New [0][_destroy]=false [0][id]=8 [1][_destroy]=1 [1][id]=7 [1000][sku]=B [1000][_destroy]=false',
  );
});

test('a saved record that the server could not be told of is not removed', async ({ app, page }) => {
  const item = railsItem(0, { sku: 'A', id: 7 }).replace('_destroy', 'other');
  await open(app, rails(item) + django({ TOTAL: 1, INITIAL: 1 }, djangoRow(0)));
  await remove(page, 0).click();
  await remove(page, 1).click();
  await expect(page.getByRole('textbox')).toHaveCount(2);
  expect(await errorCodes(app)).toEqual(['missing-destroy-field', 'missing-destroy-field']);
});

test('bad markup is reported, and its button neither adds nor submits', async ({ app, page }) => {
  const cases = [
    ['missing-template', ''],
    ['missing-placeholder', `<template>${railsItem('INDEX')}</template>`],
    ['invalid-template', `<template>${djangoRow('__prefix__')}<tr></tr></template>`],
    ['invalid-groups', `<table>${djangoRow(0)}</table><template>${djangoRow('__prefix__')}</template>`],
    [
      'invalid-groups',
      `<div>${railsItem(0)}${railsItem(1)}</div><template>${railsItem('NEW_RECORD')}</template>`,
    ],
  ];
  await open(
    app,
    `<form>${cases.map(([, html]) => `<div has="repeatable">${html}${ADD}</div>`).join('')}</form>`,
  );
  for (const button of await add(page).all()) await button.click();
  await expect(page.getByRole('textbox')).toHaveCount(3);
  expect(await errorCodes(app)).toEqual(cases.map(([code]) => code));
});
