import { expect, test } from '../../support/shared-tab.js';
import { clickOn, expectAccessible, expectRestored, logged, open } from './support.js';

const FIELDS =
  '<input id="a" name="a" aria-label="A" value="1" required><input name="b" aria-label="B" value="2">';
const SAVE = '<span id="save" has="submit-button" name="do" value="save">Save</span>';
const SAVED = ['a=1&b=2&do=save'];

async function start(app, body) {
  await open(app, body);
  await app.run(() => {
    const note = (event) => {
      event.preventDefault();
      log.push(String(new URLSearchParams(new FormData(event.target, event.submitter))));
    };
    for (const root of [document, ...$$('*').flatMap((each) => each.shadowRoot ?? [])]) {
      root.addEventListener('submit', note);
    }
  });
}

async function enterIn(page, app, selector = '#a') {
  await page.locator(selector).focus();
  await page.keyboard.press('Enter');
  return logged(app);
}

test('a click, Enter and Space each submit once with its name and value', async ({ app, page }) => {
  const body = `<form>${FIELDS}${SAVE}</form>`;
  await start(app, body);
  await page.getByRole('button', { name: 'Save' }).click();
  await page.keyboard.press('Enter');
  await page.keyboard.press('Space');
  expect(await logged(app)).toEqual([...SAVED, ...SAVED, ...SAVED]);
  await expectAccessible(page);
  await expectRestored(app, body);
});

test('the server gets the request, at its formaction', async ({ app, page }) => {
  app.serve('/saved', `${app.head()}<p>Saved`);
  await open(app, `<form action="/no">${FIELDS}${SAVE.replace('name=', 'formaction="/saved" name=')}</form>`);
  await page.click('#save');
  await expect(page).toHaveURL(`${app.origin}/saved?${SAVED[0]}`);
});

test('an invalid form is not submitted, unless it has formnovalidate', async ({ app, page }) => {
  await start(app, `<form>${FIELDS}${SAVE}</form>`);
  await app.run(
    () => (
      (a.value = ''),
      a.addEventListener('invalid', (event) => (event.preventDefault(), log.push('invalid')))
    ),
  );
  await page.click('#save');
  await app.run(() => save.setAttribute('formnovalidate', ''));
  await page.click('#save');
  expect(await logged(app)).toEqual(['invalid', 'a=&b=2&do=save']);
});

test('Enter in a field clicks it, and in a text area or on a button does not', async ({ app, page }) => {
  await start(app, `<form>${FIELDS}<textarea></textarea><input type="button" id="other">${SAVE}</form>`);
  await app.run(() => save.addEventListener('click', () => log.push('click')));
  expect(await enterIn(page, app)).toEqual(['click', ...SAVED]);
  expect(await enterIn(page, app, 'textarea')).toEqual([]);
  expect(await enterIn(page, app, '#other')).toEqual([]);
});

test('Enter presses the first submit button, native or not', async ({ app, page }) => {
  const native = '<button name="do" value="native">Native</button>';
  await start(app, `<form>${FIELDS}${SAVE}${native}</form>`);
  expect(await enterIn(page, app)).toEqual(SAVED);
  await app.run(() =>
    save.insertAdjacentHTML('beforebegin', '<b has="submit-button" name="do" value="new">New</b>'),
  );
  expect(await enterIn(page, app)).toEqual(['a=1&b=2&do=new']);
  await app.run(() => $('b').before($('button')));
  expect(await enterIn(page, app)).toEqual(['a=1&b=2&do=native']);
});

test('disabled, by itself or by a fieldset, it blocks a click and Enter', async ({ app, page }) => {
  await start(app, `<form><input id="a" name="a"><fieldset>${SAVE}</fieldset></form>`);
  for (const selector of ['#save', 'fieldset']) {
    await app.run((each) => $(each).setAttribute('disabled', ''), selector);
    await clickOn(page, '#save');
    expect(await enterIn(page, app), selector).toEqual([]);
    await app.run((each) => $(each).removeAttribute('disabled'), selector);
  }
  expect(await enterIn(page, app)).toEqual(['a=&do=save']);
});

test('it submits after the listeners of the click, which can prevent it but not stop it', async ({
  app,
  page,
}) => {
  await start(app, `<form>${FIELDS}${SAVE}</form>`);
  await app.run(() => addEventListener('click', (event) => event.preventDefault(), { once: true }));
  await page.click('#save');
  expect(await logged(app)).toEqual([]);
  for (const stop of ['stopPropagation', 'stopImmediatePropagation']) {
    await app.run((method) => {
      save.addEventListener('click', (event) => (event[method](), (a.value = method)), { once: true });
    }, stop);
    await page.click('#save');
    await expect.poll(() => logged(app)).toEqual([`a=${stop}&b=2&do=save`]);
  }
});

const PLACES = {
  'outside its form': `<form id="f">${FIELDS}</form>${SAVE.replace('name=', 'form="f" name=')}`,
  'in a shadow root in the form': `<form>${FIELDS}<p><template shadowrootmode="open">${SAVE}</template></p></form>`,
  'slotted into the form': `<div><template shadowrootmode="open"><form>${FIELDS}<slot></slot></form></template>${SAVE}</div>`,
  'on a native submit button': `<form>${FIELDS}${SAVE.replaceAll('span', 'button')}</form>`,
  'with fields named like members of a form': `<form>${FIELDS}${SAVE}<fieldset name="requestSubmit"></fieldset>
    <fieldset name="append"></fieldset><fieldset name="children"></fieldset><fieldset name="matches"></fieldset></form>`,
};

for (const [place, body] of Object.entries(PLACES)) {
  test(`it works ${place}`, async ({ app, page }) => {
    await start(app, body);
    await page.click('#save');
    expect(await enterIn(page, app)).toEqual([...SAVED, ...SAVED]);
  });
}

test('with no form it warns @development', async ({ app, page }) => {
  await start(app, SAVE);
  await page.click('#save');
  expect(await app.run(() => warnings)).toContainEqual(expect.stringContaining('no-form'));
});
