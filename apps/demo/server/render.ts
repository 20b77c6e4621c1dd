// The demo's templates.

import type { City } from './cities.ts';

const people = new Intl.NumberFormat('en');

export function capitalRow({ name, country, population }: City): string {
  return `<tr><td>${escape(name)}</td><td>${escape(country)}</td><td>${people.format(population)}</td></tr>`;
}

export function adminRow({ id, name, country, kind, population, latitude, longitude }: City): string {
  const cells = [
    `<input type="checkbox" name="id" value="${id}" aria-label="Select ${escape(name)}">`,
    escape(name),
    escape(country),
    `<span data-kind="${kind}">${kind}</span>`,
    people.format(population),
    latitude.toFixed(2),
    longitude.toFixed(2),
  ];
  return `<tr>${cells.map((cell) => `<td>${cell}</td>`).join('')}</tr>`;
}

export function option(text: string): string {
  return `<option>${escape(text)}</option>`;
}

function escape(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');
}
