import { expect, test } from '../../support/test.js';

test('rows replaced 500 times leave nothing alive', async ({ app, page }) => {
  await app.open('<table><tbody></tbody></table>');
  await app.run(async () => {
    window.made = [];
    class Row {
      static observedAttributes = ['x'];
      constructor(element) {
        this.element = element;
        made.push(new WeakRef(this), new WeakRef(element));
      }
    }
    customElements.mixin('row', Row);
    const row = '<tr has="row waiting" x="1"><td><span></span></td></tr>';
    for (let round = 0; round < 500; round++) {
      $('tbody').innerHTML = row.repeat(4);
      $('span').attachShadow({ mode: 'closed' }).innerHTML = '<i has="row"></i>';
      $('tr').setAttribute('x', '2');
      hasa.behaviorsOf($('tr'));
      await settle();
    }
  });
  const alive = async () => {
    await page.requestGC();
    return app.run(() => made.filter((reference) => reference.deref()).length);
  };
  expect(await app.run(() => made.length)).toBe(5000);
  await expect.poll(alive).toBe(10);
  await app.run(() => $('tbody').replaceChildren());
  await expect.poll(alive).toBe(0);
});
