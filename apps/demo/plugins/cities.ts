import type { Connect, Plugin } from 'vite';
import { allCities, type City } from '../server/cities.ts';
import { adminRow, capitalRow, option } from '../server/render.ts';
import { findCities } from '../server/search.ts';

const MODULE = 'virtual:cities';

/** What the server renders in place of each comment. */
const PLACEHOLDERS: Record<string, () => string[]> = {
  '<!-- capitals -->': () =>
    byCountry(
      allCities()
        .filter(({ kind }) => kind === 'Capital')
        .slice(0, 100),
    ).map(capitalRow),
  '<!-- 10,000 cities -->': () => allCities().slice(0, 10_000).map(adminRow),
  '<!-- 25 cities -->': () => allCities().slice(0, 25).map(adminRow),
  '<!-- countries -->': () =>
    [...new Set(allCities().map(({ country }) => country))].sort(new Intl.Collator('en').compare).map(option),
};

/** Renders cities into the pages, gives the 10,000 largest as `virtual:cities`, and serves all at `/cities`. */
export function cities(): Plugin {
  return {
    name: 'demo:cities',
    resolveId: (id) => (id === MODULE ? `\0${MODULE}` : undefined),
    load(id) {
      if (id !== `\0${MODULE}`) return undefined;
      const rows = byCountry(allCities().slice(0, 10_000)).map((city) => [
        city.name,
        city.countryCode,
        city.population,
        city.latitude,
        city.longitude,
      ]);
      return `export default JSON.parse(${JSON.stringify(JSON.stringify(rows))});`;
    },
    transformIndexHtml: (html) =>
      html
        .replaceAll(/<!-- .*? -->/g, (comment) => PLACEHOLDERS[comment]?.().join('\n') ?? comment)
        .replace('{{ total }}', () => String(allCities().length)),
    configureServer: (server) => void server.middlewares.use('/cities', servePage),
    configurePreviewServer: (server) => void server.middlewares.use('/cities', servePage),
  };
}

const servePage: Connect.SimpleHandleFunction = (request, response) => {
  const { cities: page, total } = findCities(new URL(request.url!, 'http://localhost').searchParams);
  response.writeHead(200, { 'Content-Type': 'text/html; charset=utf-8' });
  response.end(`<tbody data-total="${total}">${page.map(adminRow).join('\n')}</tbody>`);
};

function byCountry(list: City[]): City[] {
  return list.toSorted((one, other) => one.countryCode.localeCompare(other.countryCode));
}
