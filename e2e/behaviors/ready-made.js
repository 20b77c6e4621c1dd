import { readFileSync } from 'node:fs';

export { defines as names } from '../../scripts/entries.js';

const folder = new URL('../../packages/behaviors/', import.meta.url);

/** The text of the HTML custom data that the package ships. */
export const customData = readFileSync(new URL('hasa.html-data.json', folder), 'utf8');

const POPUP_HOSTS = {
  combobox: '<div id="host" has="combobox"><input><ul hidden><li>One</ul></div>',
  menu: '<div id="host" has="menu"><button>More</button><ul hidden><li><button>One</button></ul></div>',
};

/** The everyday behaviors that need markup of their own. */
const EVERYDAY_HOSTS = {
  conditional:
    '<form><input name="kind"><p id="host" has="conditional" conditional-field="kind"><input name="more"></p></form>',
  'copy-button': '<code>One</code><button id="host" has="copy-button">Copy</button>',
  disclosure: '<button id="host" has="disclosure">More</button><p hidden>One</p>',
  repeatable: '<form><div id="host" has="repeatable"><template><input name="tag"></template></div></form>',
};

const TABLE_TOOL_HOSTS = {
  'column-picker': '<table id="host" has="column-picker"><tr><th>Name<tr><td>Ada</table>',
  exportable: '<table id="host" has="exportable"><tr><th>Name<tr><td>Ada</table>',
  'select-all': '<form><input type="checkbox" id="host" has="select-all"><input type="checkbox"></form>',
  'url-state': '<table id="host" has="url-state"><tr><th>Name<tr><td>Ada</table>',
};

/** Markup in which `#host` can have a name. */
export function hostOf(name) {
  if (name in TABLE_TOOL_HOSTS) return TABLE_TOOL_HOSTS[name];
  if (name in EVERYDAY_HOSTS) return EVERYDAY_HOSTS[name];
  if (name in POPUP_HOSTS) return POPUP_HOSTS[name];
  return ['sortable', 'filterable', 'pageable'].includes(name)
    ? `<table id="host" has="${name}"><tr><th>Name<tr><td>Ada</table>`
    : `<form><div id="host" has="${name}"><ul has="selectable"><li>One</ul></div></form>`;
}
