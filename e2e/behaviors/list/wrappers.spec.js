import { expect, test } from '../../support/shared-tab.js';
import { focused, list, open, press, selected } from './support.js';

const NESTED = `<div id="outer" has="page-dots"><div id="middle" has="step-buttons typeahead">${list('has="selectable"')}</div></div><input id="after" aria-label="After">`;

test('a wrapper offers the selection of the list inside it', async ({ app }) => {
  await open(
    app,
    `<div id="outer" has="list-wrapper" selectable-wrap><h2>Title</h2><div>${list('has="selectable"')}</div></div>`,
  );
  const log = await app.logOf(() => {
    of('#outer').selectLast();
    of('#outer').selectNext();
    log.push(of('#outer').list.id, of('#outer').items.length, of().selectedIndex, $('h2').outerHTML);
  });
  expect(log).toEqual(['Elderberry', 'Apple', 'list', 5, 0, '<h2>Title</h2>']);
});

test('nested wrappers are one tab stop, on the outermost, which takes over the label', async ({
  page,
  app,
}) => {
  await open(app, NESTED);
  await page.keyboard.press('Tab');
  await expect(page.getByRole('group', { name: 'Fruit' })).toBeFocused();
  expect(await focused(app)).toBe('outer');
  expect(await press(page, app, 'ArrowDown', 'ArrowDown', 'd')).toEqual(['Apple', 'Banana', 'Date']);
  expect(
    await app.run(() =>
      $$('[aria-activedescendant]').map((each) => [each.id, each.ariaActiveDescendantElement.textContent]),
    ),
  ).toEqual([['outer', 'Date']]);
  await page.keyboard.press('Tab');
  expect(await focused(app)).toBe('after');
  await page.getByText('Cherry').click();
  expect(await focused(app)).toBe('outer');
});

test('the label follows its changes, and a label on the wrapper names the list too', async ({
  page,
  app,
}) => {
  await open(app, NESTED);
  await app.run(() => ($('#list').ariaLabel = 'Obst'));
  await expect(page.locator('#outer')).toHaveAttribute('aria-label', 'Obst');
  await app.run(() => {
    $('#list').ariaLabel = null;
    $('#outer').ariaLabel = 'Own';
  });
  await expect(page.getByRole('listbox', { name: 'Own' })).toBeVisible();
});

test('when the outermost leaves, the next takes over, and in the end the list', async ({ page, app }) => {
  await open(app, NESTED);
  for (const [leaving, stop] of [
    ['#outer', 'middle'],
    ['#middle', 'list'],
  ]) {
    await app.logOf((selector) => $(selector).removeAttribute('has'), leaving);
    expect(await app.run(() => $$('[tabindex="0"]').map(({ id, ariaLabel }) => [id, ariaLabel]))).toEqual([
      [stop, 'Fruit'],
    ]);
  }
  await expect(page.getByRole('button')).toHaveCount(0);
});

test('the buttons step, and are disabled at the ends', async ({ page, app }) => {
  await open(
    app,
    `<form has="step-buttons" step-buttons-next-label="Weiter">${list('has="selectable" selectable-required', ['A', 'B'])}</form>`,
  );
  const [previous, next] = ['Previous', 'Weiter'].map((name) => page.getByRole('button', { name }));
  await expect(previous).toBeDisabled();
  await next.click();
  await expect(next).toBeDisabled();
  expect(await press(page, app, 'ArrowUp', 'End')).toEqual(['A', 'B']);
  await previous.click();
  expect(await app.logOf(() => {})).toEqual(['B by user', 'A by user', 'B by user', 'A by user']);
});

test('there is a dot for each available item, live', async ({ page, app }) => {
  await open(
    app,
    `<div has="page-dots" page-dots-dot-label="{number}/{count}">${list('has="selectable"')}</div>`,
  );
  await app.run(() => ($('li').hidden = true));
  await page.getByRole('button', { name: '2/4' }).click();
  expect(await selected(app)).toBe('Cherry');
  await app.run(() => $$('li')[1].remove());
  await expect(page.locator('button[aria-current]')).toHaveAccessibleName('1/3');
});

test('a wrapper that names a list is a stop of its own, and hears its changes', async ({ page, app }) => {
  await open(
    app,
    `<div id="remote" has="step-buttons" list-wrapper-for="list"></div>${list('has="selectable"')}`,
  );
  await app.run(() => $('#remote').addEventListener('selectable:change', () => log.push('remote')));
  expect(await press(page, app, 'Tab', 'End')).toEqual(['', 'Elderberry']);
  expect(await app.logOf(() => {})).toEqual(['Elderberry by user', 'remote']);
  await page.keyboard.press('Tab');
  expect(await focused(app)).toBe('list');
});

test('a field that names a list steers it, and keeps the keys for its text', async ({ page, app }) => {
  await open(app, `<input has="list-wrapper arrow-keys" list-wrapper-for="list">${list('has="listbox"')}`);
  expect(await press(page, app, 'Tab', 'b', 'Space', 'ArrowDown', 'Home', 'a')).toEqual([
    '',
    '',
    '',
    'Apple',
    'Apple',
    'Apple',
  ]);
  await expect(page.locator('input')).toHaveValue('ab ');
  expect(await app.run(() => [$('input').ariaActiveDescendantElement.textContent, $('input').role])).toEqual([
    'Apple',
    null,
  ]);
});

test('a list that comes late, or is replaced, is found', async ({ page, app }) => {
  await open(app, '<div id="outer" has="step-buttons"></div>');
  expect(await app.run(() => [of('#outer').list, of('#outer').selectNext(), of('#outer').items])).toEqual([
    null,
    false,
    [],
  ]);
  for (const text of ['First', 'Second']) {
    await app.run((markup) => ($('#outer').innerHTML = markup), list('has="selectable"', [text]));
    await page.getByRole('button', { name: 'Next' }).click();
    expect(await selected(app)).toBe(text);
  }
  await app.run(() => $('#list').removeAttribute('has'));
  await expect(page.getByRole('button')).toHaveCount(0);
});

test('a wrapper in a shadow root finds a slotted list', async ({ page, app }) => {
  await open(
    app,
    `<div id="host"><template shadowrootmode="open"><div id="outer" has="step-buttons"><slot></slot></div></template>${list('has="typeahead"')}</div>`,
  );
  expect(await press(page, app, 'Tab', 'ArrowDown', 'c')).toEqual(['', 'Apple', 'Cherry']);
  expect(
    await app.run(() => $('#host').shadowRoot.activeElement.ariaActiveDescendantElement.textContent),
  ).toBe('Cherry');
});

test('a wrapper finds a list in its own shadow root, and shows its buttons there', async ({ page, app }) => {
  await open(
    app,
    `<div id="outer" has="step-buttons"><template shadowrootmode="open">${list('has="selectable"')}</template></div>`,
  );
  await page.getByRole('button', { name: 'Next' }).click();
  await page.keyboard.press('ArrowDown');
  expect(await app.logOf(() => {})).toEqual(['Apple by user', 'Banana by user']);
});

test('a name that leads to no list is reported, and so is a cycle', async ({ app }) => {
  await open(
    app,
    `<p has="list-wrapper" list-wrapper-for="nothing"></p><p id="plain"></p><p has="list-wrapper" list-wrapper-for="plain"></p>
    <p id="a" has="list-wrapper" list-wrapper-for="b"></p><p id="b" has="list-wrapper" list-wrapper-for="a"></p>`,
  );
  const errors = await app.takeErrors();
  expect(errors.map(({ code }) => code)).toEqual(['missing-list', 'missing-list', 'wrapper-cycle']);
  expect(errors[0].message).toContain('names "nothing", but no element has that id');
  expect(errors[1].message).toContain('that element is no list');
});

test('a carousel without a list says what it needs @development', async ({ app }) => {
  await open(app, '<div has="carousel"><p>One</p><p>Two</p></div>');
  expect(await app.run(() => warnings.join())).toContain('has="slides"');
});

test('a list that is moved belongs to the wrapper that it is now in', async ({ app }) => {
  await open(
    app,
    `<div id="a" has="list-wrapper">${list('has="selectable"')}</div><form id="b" has="page-dots"><input name="children"><input name="role"></form>`,
  );
  await app.logOf(() => $('#b').prepend($('#list')));
  expect(await app.run(() => [of('#a').list, of().tabStop.id, $$('#b button').length])).toEqual([
    null,
    'b',
    5,
  ]);
});

test('multiple selection on a wrapper is pointed out @development', async ({ app }) => {
  await open(app, `<div has="list-wrapper" selectable-multiple>${list('has="selectable"')}</div>`);
  expect(await app.run(() => warnings.join())).toContain('Move selectable-multiple from the wrapper');
});
