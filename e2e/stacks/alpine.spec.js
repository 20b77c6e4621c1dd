import { expect, test } from '../support/shared-tab.js';

const markup = '<main><span has="flag" name="gift"></span><input id="note"><textarea></textarea></main>';

async function start(app) {
  await app.open(markup, { imports: ['hasa/global', 'alpine'] });
  await app.logOf(() => {
    customElements.mixin(
      'flag',
      class {
        field = hasa.field(this);
      },
    );
    window.original = $('textarea');
  });
}

test("Alpine's morph replaces what follows a generated element, and development says so @development", async ({
  app,
}) => {
  await start(app);
  await app.logOf((html) => Alpine.morph($('main'), html), markup);
  expect(await app.run(() => [original.isConnected, warnings])).toEqual([
    false,
    [expect.stringMatching(/morph-replaced.*\[data-hasa-generated\]/)],
  ]);
});

test("with the guide's recipe, Alpine's morph keeps the page's elements", async ({ app }) => {
  await start(app);
  await app.logOf((html) => {
    const beforeMorph = ({ el }) => el.querySelectorAll('[data-hasa-generated]').forEach((e) => e.remove());
    beforeMorph({ el: $('main') });
    return Alpine.morph($('main'), html);
  }, markup);
  expect(await app.run(() => [original.isConnected, $$('select').length, warnings])).toEqual([true, 1, []]);
});
