const CITIES = [
  ['Oslo', 709],
  ['Bern', 134],
  ['Porto', 232],
  ['Como', 84],
  ['Lyon', 522],
];

const row = ([name, people]) =>
  `<tr><td>${name}</td><td>${people}</td><td><input type="hidden" name="city" value="${name}"></td></tr>`;
const table = (attributes, headerAttributes = '') => `<form><table ${attributes}>
  <thead><tr ${headerAttributes}><th>City</th><th>People</th><td></td></tr></thead>
  <tbody>${CITIES.map(row).join('')}</tbody></table></form>`;

const press = (name) => (page) => page.locator(`button[aria-label="${name}"]`).click();
const type = (name, text) => (page) => page.getByLabel(name).fill(text);

/** The rows that show, and what the controls say. */
const state = () =>
  [
    $$('tbody tr:not([hidden]), li:not([hidden])').map((each) =>
      (each.cells?.[0] ?? each).textContent.trim(),
    ),
    $$('[aria-sort], [aria-current]').map((each) => each.textContent.trim()),
    $$('[type=search]').map(({ value }) => value),
  ]
    .flat()
    .join(' ')
    .trim();

export default [
  {
    name: 'sortable',
    html: table('', 'has="sortable"'),
    act: press('Sort by People'),
    state,
    expected: 'Como Bern Porto Lyon Oslo People',
    next: press('Sort by People'),
    expectedNext: 'Oslo Lyon Porto Bern Como People',
  },
  {
    name: 'sortable',
    title: 'with split spans',
    html: `<table has="sortable" sortable-split-spans=""><thead><tr><th>Country</th><th>City</th></tr></thead><tbody>
      <tr><td rowspan="2">Italy</td><td>Rome</td></tr><tr><td>Como</td></tr><tr><td>Peru</td><td>Lima</td></tr></tbody></table>`,
    act: press('Sort by City'),
    state: () =>
      $$('td')
        .map((cell) => cell.textContent.repeat(cell.rowSpan))
        .join(' '),
    expected: 'Italy Como Peru Lima Italy Rome',
    next: press('Sort by City'),
    expectedNext: 'Italy Rome Peru Lima Italy Como',
  },
  {
    name: 'filterable',
    html: table('has="filterable" filterable-columns=""'),
    async act(page) {
      await type('Search', 'o')(page);
      await type('Filter People', '>200')(page);
    },
    state,
    expected: 'Oslo Porto Lyon o  >200',
    typeIn: 'hasa-filter input',
    next: type('Search', 'l'),
    expectedNext: 'Oslo Lyon l  >200',
  },
  {
    name: 'pageable',
    title: 'on a list',
    html: `<ol has="pageable" pageable-size="2">${CITIES.map(([name]) => `<li>${name}</li>`).join('')}</ol>`,
    act: press('Page 2'),
    state,
    expected: 'Porto Como 2',
    next: press('Page 3'),
    expectedNext: 'Lyon 3',
  },
  {
    name: 'pageable',
    title: 'with sortable and filterable',
    uses: ['sortable', 'filterable'],
    html: table('has="pageable sortable filterable" pageable-size="2"'),
    async act(page) {
      await press('Sort by City')(page);
      await type('Search', 'o')(page);
      await press('Page 2')(page);
    },
    state,
    expected: 'Oslo Porto City 2 o',
    next: press('Page 1'),
    expectedNext: 'Como Lyon City 1 o',
  },
];
