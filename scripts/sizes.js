// What a set of imports adds to a page. `npm run size` prints the table, and a test holds the budgets.

import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { root } from './run.js';

const using = (...names) => `import 'hasa/global'; export { ${names.join(', ')} } from 'hasa';`;
const defining = (...names) => names.map((name) => `import 'hasa/define/${name}';`).join('');

/** Each with its budget in gzipped bytes, a little over its size, so that growth is a decision. */
export const SETS = {
  'hasa/global': ["import 'hasa/global';", 6300],
  'with props, refs, emit and actions': [using('props', 'refs', 'emit', 'actions'), 14100],
  'with on and emit': [using('on', 'emit'), 8550],
  'with props': [using('props'), 9300],
  'with patches': [using('patches'), 11550],
  'with query and system': [using('query', 'system'), 8250],
  'with all of hasa': ["import 'hasa/global'; export * from 'hasa';", 36000],
  sortable: [defining('sortable'), 51500],
  'sortable and filterable': [defining('sortable', 'filterable'), 56700],
  'sortable, filterable and pageable': [defining('sortable', 'filterable', 'pageable'), 59800],
  menu: [defining('menu'), 27200],
  listbox: [defining('listbox'), 37700],
  modal: [defining('modal'), 29800],
  'hasa/auto, before it loads a behavior': ["import 'hasa/auto';", 12550],
};

/** Bundles and minifies a module for production. Gives the code that loads at once, its size, and its files. */
export async function bundleOf(source) {
  const { output } = await build({
    configFile: false,
    root: join(root, 'apps/bench'),
    logLevel: 'error',
    resolve: { conditions: ['browser', 'module', 'production'] },
    plugins: [
      {
        name: 'entry',
        resolveId: (id) => (id === 'entry' ? join(root, 'apps/bench/entry.js') : undefined),
        load: (id) => (id.endsWith('/bench/entry.js') ? source : undefined),
      },
    ],
    build: {
      write: false,
      modulePreload: false,
      rolldownOptions: { input: 'entry', preserveEntrySignatures: 'allow-extension' },
    },
  });
  const chunks = new Set(output.filter(({ isEntry }) => isEntry));
  for (const { imports } of chunks)
    for (const name of imports) chunks.add(output.find(({ fileName }) => fileName === name));
  const code = [...chunks].map((chunk) => chunk.code).join('');
  const files = [...chunks].flatMap(({ modules }) =>
    Object.keys(modules).filter((id) => modules[id].renderedLength),
  );
  return { code, files, bytes: gzipSync(code, { level: 9 }).length };
}
