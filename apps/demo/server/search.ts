// What a database would do for the table that is served a page at a time.

import { allCities, type City } from './cities.ts';

type TextField = 'name' | 'country' | 'kind';
type NumberField = 'population' | 'latitude' | 'longitude';
type Test = (city: City) => boolean;

const TEXT_FIELDS: TextField[] = ['name', 'country', 'kind'];
const NUMBER_FIELDS: NumberField[] = ['population', 'latitude', 'longitude'];
const SCALES: Record<string, number> = { k: 1e3, m: 1e6 };
const MAX_PAGE_SIZE = 100;

const collator = new Intl.Collator('en');
const foldedTexts = new Map<string, string>();

/** One page of the cities. It reads the parameters of a `table:change` event. */
export function findCities(parameters: URLSearchParams): { cities: City[]; total: number } {
  const tests = testsOf(parameters);
  const matches = allCities().filter((city) => tests.every((test) => test(city)));
  for (const key of (parameters.get('order') ?? '').split(',').reverse()) sortBy(matches, key);

  const size = Math.min(positive(parameters.get('pageSize')) ?? 25, MAX_PAGE_SIZE);
  const page = Math.min(positive(parameters.get('page')) ?? 1, Math.ceil(matches.length / size) || 1);
  return { cities: matches.slice((page - 1) * size, page * size), total: matches.length };
}

function testsOf(parameters: URLSearchParams): Test[] {
  const wordsOf = (name: string): string[] => fold(parameters.get(name) ?? '').match(/\S+/g) ?? [];
  const tests = wordsOf('query').map((word) => contains(TEXT_FIELDS, word));
  for (const field of TEXT_FIELDS)
    tests.push(...wordsOf(`filters[${field}]`).map((word) => contains([field], word)));
  for (const field of NUMBER_FIELDS) {
    const filter = wordsOf(`filters[${field}]`).join('');
    if (filter) tests.push(compares(field, filter));
  }
  return tests;
}

function contains(fields: TextField[], word: string): Test {
  return (city) => fields.some((field) => foldData(city[field]).includes(word));
}

/** A filter is `>5m`, `<=20k`, `-10..10` or some digits. */
function compares(field: NumberField, filter: string): Test {
  const [low, high] = filter.split('..').map(numberIn);
  if (high !== undefined) return (city) => city[field] >= low! && city[field] <= high;
  const isLimit = (city: City): boolean => filter[1] === '=' && city[field] === low;
  if (filter.startsWith('>')) return (city) => city[field] > low! || isLimit(city);
  if (filter.startsWith('<')) return (city) => city[field] < low! || isLimit(city);
  return (city) => String(city[field]).includes(filter.replaceAll(',', ''));
}

function numberIn(text: string): number {
  return parseFloat(text.replaceAll(/[<>=,]/g, '')) * (SCALES[text.at(-1) ?? ''] ?? 1);
}

/** A key is `country` or `population descending`. */
function sortBy(cities: City[], key: string): void {
  const [name, direction] = key.trim().split(' ');
  const sign = direction === 'descending' ? -1 : 1;
  const text = TEXT_FIELDS.find((field) => field === name);
  const number = NUMBER_FIELDS.find((field) => field === name);
  if (text) cities.sort((one, other) => sign * collator.compare(one[text], other[text]));
  if (number) cities.sort((one, other) => sign * (one[number] - other[number]));
}

function positive(text: string | null): number | undefined {
  return Number(text) >= 1 ? Math.floor(Number(text)) : undefined;
}

function fold(text: string): string {
  return text.normalize('NFD').replaceAll(/\p{M}/gu, '').toLowerCase();
}

function foldData(text: string): string {
  if (!foldedTexts.has(text)) foldedTexts.set(text, fold(text));
  return foldedTexts.get(text)!;
}
