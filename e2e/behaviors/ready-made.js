import { readFileSync } from 'node:fs';

export { defines as names } from '../../scripts/entries.js';

const folder = new URL('../../packages/behaviors/', import.meta.url);

/** The text of the HTML custom data that the package ships. */
export const customData = readFileSync(new URL('hasa.html-data.json', folder), 'utf8');

const POPUP_HOSTS = {
  combobox: '<div id="host" has="combobox"><input><ul hidden><li>One</ul></div>',
  menu: '<div id="host" has="menu"><button>More</button><ul hidden><li><button>One</button></ul></div>',
};

/** Markup in which `#host` can have a name. */
export function hostOf(name) {
  if (name in POPUP_HOSTS) return POPUP_HOSTS[name];
  return ['sortable', 'filterable'].includes(name)
    ? `<table id="host" has="${name}"><tr><th>Name<tr><td>Ada</table>`
    : `<form><div id="host" has="${name}"><ul has="selectable"><li>One</ul></div></form>`;
}
