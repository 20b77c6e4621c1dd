const table = (has, first = (name) => name, corner = 'Name') => `<table has="${has}">
  <thead><tr><th>${corner}</th><th>Town</th><th>Age</th></tr></thead>
  <tbody>
    <tr><td>${first('Ann')}</td><td>Lima</td><td>41</td></tr>
    <tr><td>${first('Bo')}</td><td>Oslo</td><td>9</td></tr>
  </tbody>
</table>`;

const box = (name) => `<input type="checkbox" name="id" value="${name}" aria-label="${name}">`;

export default [
  {
    name: 'select-all',
    html: `<form><button type="button" data-select-all="action">Archive</button>
      ${table('', box, '<input type="checkbox" has="select-all" aria-label="Select all">')}</form>`,
    act: (page) => page.getByLabel('Select all').click(),
    // The libraries reset checkboxes, and then the host, the count and the button must follow.
    resetByWriter: ['id'],
    state: () => {
      const count = $$('[name=id]:checked').length;
      return [
        $('[has=select-all]').checked === (count === 2),
        $('[role=status]').textContent === (count ? `${count} selected` : ''),
        $('[data-select-all]').disabled === !count,
      ];
    },
    expected: [true, true, true],
    next: async (page) => {
      await page.getByLabel('Select all').uncheck();
      await page.getByLabel('Bo').click();
    },
    expectedNext: [true, true, true],
  },
  {
    name: 'exportable',
    uses: ['sortable'],
    html: table('sortable exportable'),
    act: async (page) => {
      await page.getByRole('button', { name: 'Age' }).click();
      await page.getByRole('button', { name: 'Export CSV' }).focus();
    },
    state: () => [$('table').behaviors.exportable.toCSV(), $$('hasa-export > button').length],
    expected: ['Name,Town,Age\r\nBo,Oslo,9\r\nAnn,Lima,41\r\n', 1],
  },
  {
    name: 'url-state',
    uses: ['sortable'],
    html: table('sortable url-state'),
    changesAddress: true,
    act: (page) => page.getByRole('button', { name: 'Age' }).click(),
    state: () => [location.search, $('tbody td').textContent],
    expected: ['?sort=Age', 'Bo'],
    next: (page) => page.getByRole('button', { name: 'Name' }).click(),
    expectedNext: ['?sort=Name', 'Ann'],
  },
  {
    name: 'column-picker',
    html: table('column-picker'),
    act: async (page) => {
      await page.getByRole('button', { name: 'Columns' }).click();
      await page.getByRole('checkbox', { name: 'Town' }).click();
    },
    state: () =>
      $$('th, td')
        .filter((cell) => cell.checkVisibility())
        .map((cell) => cell.textContent)
        .join(),
    expected: 'Name,Age,Ann,41,Bo,9',
    next: async (page) => {
      await page.getByRole('button', { name: 'Columns' }).click();
      await page.getByRole('checkbox', { name: 'Town' }).click();
      await page.keyboard.press('Escape');
    },
    expectedNext: 'Name,Town,Age,Ann,Lima,41,Bo,Oslo,9',
  },
];
