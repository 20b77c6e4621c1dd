const FRUIT = '<li>Apple</li><li>Banana</li><li>Cherry</li>';
const SLIDES = '<div>Apple</div><div>Banana</div><div>Cherry</div>';

const list = (has) => `<ul has="${has}" aria-label="Fruit">${FRUIT}</ul>`;
const wrapped = (has) =>
  `<section has="${has}" aria-label="Fruit"><div has="slides">${SLIDES}</div></section>`;

const click = (text) => (page) => page.getByText(text, { exact: true }).click();
const pressButton = (name) => (page) => page.locator(`button[aria-label="${name}"]`).click();
const pressKey = (key) => (page) => page.locator('[has][tabindex="0"]').press(key);

/** An entry whose user goes to Banana, and later to Cherry. The page and the behavior must agree on that. */
function picking(name, html, act, next, uses) {
  const state = () => [
    $$('[aria-selected=true], [aria-current]:not(button)').map((item) => item.textContent.trim()),
    $('[has]').behaviors.selectable.selectedIndex,
  ];
  return { name, uses, html, act, next, state, expected: [['Banana'], 1], expectedNext: [['Cherry'], 2] };
}

async function swipe(page) {
  await page.locator('ul').hover();
  await page.mouse.wheel(100, 0);
}

export default [
  picking('selectable', list('selectable'), click('Banana'), click('Cherry')),
  picking('arrow-keys', list('arrow-keys'), click('Banana'), pressKey('ArrowDown')),
  picking('typeahead', list('typeahead'), click('Banana'), pressKey('c')),
  picking('swipe', list('swipe'), click('Banana'), swipe),
  picking(
    'list-wrapper',
    `<div has="list-wrapper arrow-keys">${list('selectable')}</div>`,
    click('Banana'),
    pressKey('ArrowDown'),
    ['arrow-keys'],
  ),
  picking(
    'slides',
    `<div has="slides typeahead" aria-label="Fruit">${SLIDES}</div>`,
    pressKey('b'),
    (page) => page.evaluate(() => $('[has]').behaviors.selectable.selectNext()),
    ['typeahead'],
  ),
  picking('step-buttons', wrapped('step-buttons'), pressButton('Next'), pressButton('Next'), ['slides']),
  picking('page-dots', wrapped('page-dots'), pressButton('2 of 3'), pressButton('3 of 3'), ['slides']),
  picking('carousel', wrapped('carousel'), pressButton('Next'), pressKey('ArrowRight')),
  {
    name: 'autoplay',
    uses: ['carousel'],
    html: wrapped('carousel autoplay').replace('>', ' autoplay-interval="600000">'),
    act: click('Pause'),
    state: () => [$('[has]').behaviors.autoplay.playing, $('[data-hasa-control=play]').textContent],
    expected: [false, 'Play'],
    next: click('Play'),
    expectedNext: [true, 'Pause'],
  },
  {
    name: 'listbox',
    html: `<form><ul has="listbox" name="fruit" selectable-multiple="" aria-label="Fruit">
      ${FRUIT.replace('<li>', '<li aria-selected="true">')}</ul><select name="size"><option selected="">S</option></select></form>`,
    act: (page) => page.locator('li').nth(1).click(),
    state: () => [$$('[aria-selected=true]').length, ...new FormData($('form')).values()],
    expected: [2, 'Apple', 'Banana', 'S'],
    next: (page) => page.locator('li').first().click(),
    expectedNext: [1, 'Banana', 'S'],
  },
  {
    name: 'tabs',
    html: `<ul has="tabs" selectable-selected-class="active" tabs-selected-panel-class="active show" aria-label="Parts">
        <li><button class="tab active">One</button></li><li><button class="tab">Two</button></li></ul>
      <div><div class="pane active show">First</div><div class="pane">Second<input aria-label="Inner"></div></div>`,
    act: click('Two'),
    state: () =>
      ['.active', '[aria-selected=true], [role=tabpanel]:not([hidden])'].map((selector) =>
        $$(selector)
          .map((each) => each.textContent.trim())
          .join(),
      ),
    expected: ['Two,Second', 'Two,Second'],
    typeIn: '[aria-label=Inner]',
    next: click('One'),
    expectedNext: ['One,First', 'One,First'],
  },
];
