import { expect, test } from '../support/shared-tab.js';

const markup = '<main><p has="searched">Text</p><textarea></textarea></main>';

/** Opens a page in which a generated field has the focus, and stands before elements with no id. */
async function start(app, page, library, head) {
  await app.open(markup, { imports: ['hasa/global', library], head });
  await app.logOf(() => {
    customElements.mixin(
      'searched',
      class {
        constructor(element) {
          hasa.patches(this).keep(document.createElement('input'), 'before', element);
        }
      },
    );
    window.original = $('textarea');
    window.recipe = (el) => el.querySelectorAll('[data-hasa-generated]').forEach((each) => each.remove());
  });
  await page.locator('input').press('a');
}

async function expectNoDamage(app, page) {
  await page.keyboard.type('b');
  await expect(page.locator('input')).toHaveValue('ab');
  expect(await app.run(() => [original.isConnected, warnings])).toEqual([true, []]);
}

const morphs = {
  alpine: 'Alpine.morph($("main"), html)',
  idiomorph: 'library.Idiomorph.morph($("main"), html)',
};

for (const [library, call] of Object.entries(morphs)) {
  const script = (before) =>
    `(async (html) => { const library = await import('${library}'); ${before}; await ${call}; await settle(); })(${JSON.stringify(markup)})`;

  test(`development says so when ${library} replaces what follows a generated element @development`, async ({
    app,
    page,
  }) => {
    await start(app, page, library);
    await app.run(script(''));
    expect(await app.run(() => [original.isConnected, warnings])).toEqual([
      false,
      [expect.stringMatching(/morph-replaced.*\[data-hasa-generated\]/)],
    ]);
  });

  test(`with the guide's recipe, ${library} keeps the page's elements`, async ({ app, page }) => {
    await start(app, page, library);
    await app.run(script('recipe($("main"))'));
    await expectNoDamage(app, page);
  });
}

test('a Turbo refresh needs no recipe', async ({ app, page }) => {
  await start(app, page, 'turbo', '<meta name="turbo-refresh-method" content="morph">');
  await app.run(async () => {
    const morphed = new Promise((resolve) => addEventListener('turbo:morph', resolve));
    (await import('turbo')).visit(location.href, { action: 'replace' });
    await morphed;
  });
  await expectNoDamage(app, page);
});
