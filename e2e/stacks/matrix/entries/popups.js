const press = async (page, ...keys) => {
  for (const key of keys) await page.keyboard.press(key);
};

const menu = {
  name: 'menu',
  html: `<div has="menu"><button>View</button><ul hidden="">
    <li><a href="#all">All</a></li>
    <li><button role="menuitemcheckbox" aria-checked="false">Wrap</button></li></ul></div>`,
  state: () => [$('ul').checkVisibility(), $('button').ariaExpanded, $('ul button').ariaChecked],
};

const comboboxState = () => [
  $('[role=combobox]').value,
  $('select')?.value ?? null,
  ...$$('[role=option]')
    .filter((option) => option.checkVisibility())
    .map((option) => option.textContent + (option.ariaSelected ? '!' : '')),
];

const select = {
  name: 'combobox',
  html: `<form><div has="combobox"><select name="city" aria-label="City"><option value="" selected="">Any</option>
    <option value="1">Lima</option><option value="2">Linz</option></select></div></form>`,
  state: comboboxState,
};

export default [
  {
    ...menu,
    act: async (page) => {
      await page.getByText('View').click();
      await page.getByText('Wrap').click();
    },
    expected: [true, 'true', 'true'],
    expectedInCopy: [false, 'false', 'true'],
    next: async (page) => {
      await page.getByText('View').press('ArrowUp');
      await press(page, 'Enter');
    },
    expectedNext: [false, 'false', 'false'],
  },
  {
    name: 'tooltip',
    html: '<p><button has="tooltip" title="Saves a draft">Save</button></p>',
    act: async (page) => {
      await page.getByLabel('Note').press('Shift+Tab');
    },
    state: () => [
      $('[has]').title,
      ...$$('[role=tooltip]').map((tip) => tip.checkVisibility() && tip.textContent),
    ],
    expected: ['', 'Saves a draft'],
    expectedInCopy: [''],
    next: (page) => page.getByLabel('Note').press('Shift+Tab'),
    expectedNext: ['', 'Saves a draft'],
  },
  {
    name: 'combobox',
    title: 'with a list',
    html: '<div has="combobox"><input aria-label="City"><ul hidden=""><li>Lima</li><li>Linz</li></ul></div>',
    act: async (page) => {
      await page.getByRole('combobox').click();
      await press(page, 'ArrowUp');
    },
    state: comboboxState,
    expected: ['', null, 'Lima', 'Linz!'],
    expectedInCopy: ['', null],
    next: async (page) => {
      await page.getByRole('combobox').fill('lim');
      await press(page, 'ArrowDown', 'Enter');
    },
    expectedNext: ['Lima', null],
  },
  {
    ...select,
    title: 'around a select',
    act: (page) => page.getByRole('combobox').fill('li'),
    expected: ['li', '', 'Lima!', 'Linz'],
    expectedInCopy: ['', ''],
    typeIn: '[role=combobox]',
    next: async (page) => {
      await page.getByRole('combobox').fill('linz');
      await press(page, 'Enter');
    },
    expectedNext: ['Linz', '2'],
  },
];
