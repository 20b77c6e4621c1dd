const press = (name) => (page) => page.getByRole('button', { name }).first().click();

const item = (index, value) => `<p><input aria-label="SKU" name="items[${index}][sku]" value="${value}"><input
  type="hidden" name="items[${index}][_destroy]" value="false"><button ref="remove">Remove</button></p>`;

export default [
  {
    name: 'auto-submit',
    setUp: () =>
      addEventListener(
        'submit',
        (event) => {
          event.preventDefault();
          window.sent = String(new URLSearchParams(new FormData(event.target)));
        },
        true,
      ),
    html: `<form has="auto-submit"><input type="checkbox" name="paid" aria-label="Paid">
      <input type="radio" name="size" value="s" aria-label="Small"></form>`,
    resetByWriter: ['paid'],
    act: (page) => page.getByLabel('Paid').check(),
    state: () => (window.sent?.includes('size') ? 'a size' : window.sent),
    expected: 'paid=on',
    next: (page) => page.getByLabel('Small').check(),
    expectedNext: 'a size',
  },
  {
    name: 'conditional',
    html: `<form><input type="checkbox" name="gift" aria-label="Gift" checked="">
      <div has="conditional" conditional-field="gift"><input name="to" aria-label="To" value="Ada"></div>
      <div has="conditional" conditional-field="gift" conditional-not=""><input name="bill" aria-label="Bill" value="Bo"></div></form>`,
    act: (page) => page.getByLabel('Gift').dblclick(),
    state: () => [$$('[has]').map(({ hidden }) => hidden), [...new FormData($('form')).keys()]],
    expected: [
      [false, true],
      ['gift', 'to'],
    ],
    next: (page) => page.getByLabel('Gift').click(),
    expectedNext: [[true, false], ['bill']],
  },
  {
    name: 'copy-button',
    setUp: () => void (navigator.clipboard.writeText = async () => {}),
    html: '<p><code>A1</code><button has="copy-button" copy-button-duration="600s">Copy</button></p>',
    act: press('Copy'),
    state: () => $$('main [role=status]').map(({ textContent }) => textContent),
    expected: ['Copied'],
    expectedInCopy: [],
    next: press('Copy'),
    expectedNext: ['Copied'],
  },
  {
    name: 'disclosure',
    html: '<button has="disclosure">More</button><section hidden=""><input aria-label="Inner"></section>',
    act: press('More'),
    state: () => [$('[has]').ariaExpanded, $('section').checkVisibility()],
    expected: ['true', true],
    typeIn: '[aria-label=Inner]',
    next: press('More'),
    expectedNext: ['false', false],
  },
  {
    name: 'dismissible',
    html: `<p has="dismissible">Saved<button ref="close">Close</button></p>
      <p has="dismissible">Sent<button ref="close">Close</button></p>`,
    act: press('Close'),
    state: () => $$('[has]').map((message) => message.checkVisibility()),
    expected: [false, true],
    next: press('Close'),
    expectedNext: [false, false],
  },
  {
    name: 'repeatable',
    html: `<form><div has="repeatable">${item(0, 'A')}<template>${item('NEW_RECORD', 'B')}</template>
      <button ref="add">Add</button></div></form>`,
    act: async (page) => {
      await press('Add')(page);
      await press('Remove')(page);
    },
    state: () => [
      $$('p').filter((group) => group.checkVisibility()).length,
      ...new FormData($('form')).keys(),
    ],
    expected: [1, 'items[0][_destroy]', 'items[1][sku]', 'items[1][_destroy]'],
    typeIn: '[name="items[1][sku]"]',
    next: press('Remove'),
    expectedNext: [0, 'items[0][_destroy]'],
  },
];
