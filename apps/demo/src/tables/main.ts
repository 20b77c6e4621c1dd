import 'hasa/define/filterable';
import 'hasa/define/sortable';
import { fillRows } from './fill-rows.ts';
import { showFormats } from './formats.ts';
import { LANGUAGES } from './languages.ts';

const language = document.querySelector<HTMLSelectElement>('#language')!;
const formats = document.querySelector<HTMLElement>('#formats')!;

for (const [lang, { name }] of Object.entries(LANGUAGES)) {
  language.add(Object.assign(new Option(name, lang), { lang }));
}
language.addEventListener('change', () => showFormats(formats, language.value));
showFormats(formats, language.value);

const { default: cities } = await import('virtual:cities');
const countries = new Intl.DisplayNames('en', { type: 'region' });
const people = new Intl.NumberFormat('en');
fillRows(
  document.querySelector('#cities tbody')!,
  cities.map(([name, country, population, latitude, longitude]) => [
    name,
    countries.of(country) ?? country,
    people.format(population),
    latitude.toFixed(2),
    longitude.toFixed(2),
  ]),
);
