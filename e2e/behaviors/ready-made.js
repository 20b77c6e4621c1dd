import { readFileSync } from 'node:fs';

export { defines as names } from '../../scripts/entries.js';

const folder = new URL('../../packages/behaviors/', import.meta.url);

/** The text of the HTML custom data that the package ships. */
export const customData = readFileSync(new URL('hasa.html-data.json', folder), 'utf8');

/** Markup in which `#host` can have a name. */
export function hostOf(name) {
  return ['sortable', 'filterable'].includes(name)
    ? `<table id="host" has="${name}"><tr><th>Name<tr><td>Ada</table>`
    : `<form><div id="host" has="${name}"><ul has="selectable"><li>One</ul></div></form>`;
}
