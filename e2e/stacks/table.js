// The table that every stack renders, and what a user does with it.

import { expect } from '../support/test.js';

export const CITIES = [
  ['Lima', '7,737,002'],
  ['Oslo', '580,000'],
  ['Cairo', '9,606,916'],
];

export const DEFINES = ['hasa/global', 'hasa/define/sortable', 'hasa/define/filterable'];

export function tableOf(cities = CITIES) {
  const rows = cities.map(([name, people]) => `<tr id="${name}"><td>${name}</td><td>${people}</td></tr>`);
  return `<table><thead><tr has="sortable filterable"><th>City</th><th>People</th></tr></thead>
    <tbody>${rows.join('')}</tbody></table>`;
}

/** A script that imports modules, and then defines `a` to log its callbacks. */
export function boot(...modules) {
  return `<script type="module" nonce="test">
    ${[...modules, ...DEFINES].map((name) => `import '${name}';`).join('')}
    customElements.mixin('a', logger('a'));
  </script>`;
}

export const sortByPeople = (page) => page.getByRole('button', { name: 'People' }).click();

/** Expects these cities to show, under one button per header and one search box. */
export async function expectTable(page, names) {
  await expect(page.locator('tbody tr:visible > :first-child')).toHaveText(names);
  await expect(page.locator('th button')).toHaveCount(2);
  await expect(page.getByRole('searchbox')).toHaveCount(1);
}

/** Takes the log, and keeps the connects and disconnects. */
export async function takeConnects(app) {
  return (await app.logOf(() => {})).filter((line) => line.endsWith('connected'));
}
