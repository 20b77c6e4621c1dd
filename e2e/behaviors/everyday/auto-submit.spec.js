import { expect, test } from '../../support/shared-tab.js';
import { errorCodes, expectAccessible, open, stopTime } from './support.js';

const SEARCH = '<input name="q" aria-label="Search">';
const STATUS = '<select name="status" aria-label="Status"><option>open<option>paid</select>';

/** Logs each submit's data, in a page whose time stands still. */
async function start(app, html) {
  await open(app, html);
  await app.run(() =>
    addEventListener('submit', (event) => {
      event.preventDefault();
      log.push(String(new URLSearchParams(new FormData(event.target))));
    }),
  );
  return stopTime(app);
}

test('it submits after a pause in typing, and not again on leaving the field', async ({ app, page }) => {
  const pass = await start(app, `<form has="auto-submit">${SEARCH}<button>Go</button></form>`);
  await page.getByLabel('Search').pressSequentially('li');
  expect(await pass(299)).toEqual([]);
  await page.keyboard.type('ma');
  expect(await pass(299)).toEqual([]);
  expect(await pass(1)).toEqual(['q=lima']);
  await page.keyboard.press('Tab');
  expect(await pass(1000)).toEqual([]);
});

test('Enter or the button in mid-pause makes the only submit', async ({ app, page }) => {
  const pass = await start(
    app,
    `<form has="auto-submit" auto-submit-delay="1s">${SEARCH}<button>Go</button></form>`,
  );
  await page.getByLabel('Search').pressSequentially('a');
  expect(await pass(999)).toEqual([]);
  await page.keyboard.press('Enter');
  expect(await pass(5000)).toEqual(['q=a']);
  await page.keyboard.type('b');
  await page.getByText('Go').click();
  expect(await pass(5000)).toEqual(['q=ab']);
});

test('a choice submits at once, with the text that was waiting, and many changes of one click once', async ({
  app,
  page,
}) => {
  const pass = await start(
    app,
    `<form has="auto-submit">${SEARCH}${STATUS}<input type="checkbox" name="a"><input type="checkbox" name="b">
     <button type="button" onclick="$$('[type=checkbox]').forEach((box) => box.click())">All</button></form>`,
  );
  await page.getByLabel('Search').pressSequentially('x');
  await page.getByLabel('Status').press('ArrowDown');
  expect(await pass(0)).toEqual(['q=x&status=paid']);
  await page.getByText('All').click();
  expect(await pass(1000)).toEqual(['q=x&status=paid&a=on&b=on']);
});

test("a date picker's change submits once, with or without an input event", async ({ app }) => {
  const pass = await start(app, '<form has="auto-submit"><input name="day"></form>');
  for (const [value, types] of [
    ['1', ['change']],
    ['2', ['change', 'input']],
    ['3', ['input', 'change']],
  ]) {
    await app.run(
      ([value, types]) => {
        $('input').value = value;
        for (const type of types) $('input').dispatchEvent(new Event(type));
      },
      [value, types],
    );
    expect(await pass(1000)).toEqual([`day=${value}`]);
  }
});

test('it waits for the end of a composition', async ({ app, page }) => {
  const pass = await start(app, `<form has="auto-submit">${SEARCH}</form>`);
  await page.getByLabel('Search').pressSequentially('a');
  await app.run(() => {
    $('input').dispatchEvent(new CompositionEvent('compositionstart', { bubbles: true }));
    $('input').value = 'aに';
    $('input').dispatchEvent(new InputEvent('input', { bubbles: true, isComposing: true }));
  });
  expect(await pass(5000)).toEqual([]);
  await app.run(() => $('input').dispatchEvent(new CompositionEvent('compositionend', { bubbles: true })));
  expect(await pass(5000)).toEqual([`q=a${encodeURIComponent('に')}`]);
});

test('fields that opt out, have no name or belong to another form submit nothing', async ({ app, page }) => {
  const pass = await start(
    app,
    `<form id="one" has="auto-submit"><input name="a" auto-submit-ignore><input><input name="b" form="two">
       <p data-auto-submit-ignore><input name="c"></p></form>
     <form id="two"></form><input name="outside" form="one">`,
  );
  for (const field of await page.locator('#one input').all()) await field.pressSequentially('x');
  expect(await pass(1000)).toEqual([]);
  await page.locator('[name=outside]').pressSequentially('y');
  expect(await pass(1000)).toEqual(['a=x&c=x&outside=y']);
});

test('on one field it follows only that, and nested hosts submit once', async ({ app, page }) => {
  const pass = await start(app, `<form>${SEARCH}${STATUS.replace('name', 'has="auto-submit" name')}</form>`);
  await page.getByLabel('Search').pressSequentially('x');
  expect(await pass(1000)).toEqual([]);
  await app.logOf(() => $('form').setAttribute('has', 'auto-submit'));
  await page.getByLabel('Status').press('ArrowDown');
  expect(await pass(1000)).toEqual(['q=x&status=paid']);
});

test('a pause in an invalid form takes no focus', async ({ app, page }) => {
  const pass = await start(app, `<form has="auto-submit"><input name="city" required>${SEARCH}</form>`);
  await page.getByLabel('Search').pressSequentially('x');
  expect(await pass(1000)).toEqual([]);
  await expect(page.getByLabel('Search')).toBeFocused();
  await page.locator('[name=city]').pressSequentially('y');
  expect(await pass(1000)).toEqual(['city=y&q=x']);
});

test('fields that are named as the members of a form do no harm', async ({ app, page }) => {
  const names = ['submit', 'requestSubmit', 'contains', 'matches', 'closest', 'form', 'getRootNode'];
  const fields = names.map((name) => `<input name="${name}" disabled>`).join('');
  const pass = await start(app, `<form has="auto-submit">${SEARCH}${fields}</form>`);
  await page.getByLabel('Search').pressSequentially('x');
  expect(await pass(1000)).toEqual(['q=x']);
});

test('a host that leaves drops its submit, and bad markup is reported', async ({ app, page }) => {
  const pass = await start(
    app,
    `<form has="auto-submit" auto-submit-delay="soon">${SEARCH}</form><p has="auto-submit">`,
  );
  await page.getByLabel('Search').pressSequentially('x');
  await app.run(() => $('form').removeAttribute('has'));
  expect(await pass(1000)).toEqual([]);
  expect((await errorCodes(app)).toSorted()).toEqual(['invalid-prop', 'missing-form']);
});

for (const [stack, also] of Object.entries({ 'a plain page': [], Turbo: ['turbo'] })) {
  test(`a link that is clicked in mid-pause is followed, in ${stack}`, async ({ app, page }) => {
    app.serve('/results', `${app.head()}<h1>Results</h1>`);
    app.serve('/away', `${app.head()}<h1>Away</h1>`);
    const html = `<form action="/results" has="auto-submit" auto-submit-delay="60s">${SEARCH}</form><a href="/away">Go</a>`;
    await open(app, html, { also });
    await page.getByLabel('Search').pressSequentially('x');
    await page.getByText('Go').click();
    await expect(page.getByRole('heading')).toHaveText('Away');
  });
}

const STACKS = {
  turbo: ['data-turbo-frame="results"', (text) => `<turbo-frame id="results">${text}</turbo-frame>`],
  htmx2: ['hx-get="/results" hx-target="#results"', (text) => `<div id="results">${text}</div>`],
  htmx4: ['hx-get="/results" hx-target="#results"', (text) => `<div id="results">${text}</div>`],
};

for (const [stack, [attributes, results]] of Object.entries(STACKS)) {
  test(`${stack} gets one request for one edit, and the user types on`, async ({ app, page }) => {
    const queries = [];
    app.serve('/results', (request, response) => {
      queries.push(new URL(request.url, app.origin).searchParams.get('q'));
      response.writeHead(200, { 'content-type': 'text/html' }).end(results(`Found ${queries.at(-1)}`));
    });
    await open(
      app,
      `<form action="/results" ${attributes} has="auto-submit">${SEARCH}</form>${results('')}`,
      { also: [stack] },
    );
    if (stack !== 'turbo')
      await app.run(async (name) => (await import(name)).default.process(document.body), stack);
    await expectAccessible(page);
    await page.getByLabel('Search').pressSequentially('l');
    await expect(page.getByText('Found l')).toBeVisible();
    await page.keyboard.type('i');
    await expect(page.getByText('Found li')).toBeVisible();
    expect(queries).toEqual(['l', 'li']);
  });
}
