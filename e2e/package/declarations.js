// Lists what an entry declares, from the built .d.ts files. The compiler's output is regular enough to read by line.

import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { entries } from '../../scripts/entries.js';

const DECLARATION =
  /^(?:export )?(?:declare )?(?:default )?(?:abstract )?(?:class|const|function|interface|type) (\w+)/;
const LINK = /^(import|export) (?:type )?(?:\{([^}]*)\}|(\*))? ?(?:from )?'(\.[^']+)'/;

function read(file) {
  const text = readFileSync(file.replace(/\.js$/, '.d.ts'), 'utf8')
    .replace(/^ *\/\*\*[^]*?\*\/\n/gm, '')
    .replace(/^ *#private;\n/gm, '')
    .replace(/import\(["'][^)]+["']\)\./g, '');
  const statements = text.split(/\n(?=\w)/).map((statement) => statement.trimEnd());
  const links = statements.flatMap((statement) => {
    const [, kind, names, star, path] = LINK.exec(statement) ?? [];
    const pairs = (names?.split(',') ?? []).map((name) =>
      name
        .trim()
        .replace(/^type /, '')
        .split(' as '),
    );
    return path
      ? [{ kind, star, pairs: pairs.filter(([name]) => name), file: join(dirname(file), path) }]
      : [];
  });
  return { statements, links };
}

/** The names that a module exports, each with the file to look it up in. */
function exportsOf(file) {
  const { statements, links } = read(file);
  const own = statements
    .filter((text) => text.startsWith('export '))
    .map((text) => DECLARATION.exec(text)?.[1]);
  const passed = links
    .filter(({ kind }) => kind === 'export')
    .flatMap((link) => (link.star ? exportsOf(link.file) : link.pairs.map((pair) => [pair.at(-1), file])));
  return [...own.filter(Boolean).map((name) => [name, file]), ...passed];
}

/** The exported names of an entry, and the declarations behind them: its globals and the types that they use too. */
export function surfaceOf(entry) {
  const found = new Set();
  const seen = new Set();
  const once = (key) => !seen.has(key) && seen.add(key);

  const add = (statement, file) => {
    found.add(statement.replace(/^(export )?(declare )?/, ''));
    for (const word of statement.match(/\b[A-Za-z]\w+/g)) if (/^[A-Z]/.test(word)) lookUp(word, file);
  };
  const addGlobals = (file) => {
    if (!once(file)) return;
    const { statements, links } = read(file);
    for (const statement of statements)
      if (/^declare (global|module '\w)/.test(statement)) add(statement, file);
    for (const link of links) if (link.star || !link.pairs.length) addGlobals(link.file);
  };
  const lookUp = (name, file) => {
    if (!once(`${file} ${name}`)) return;
    const { statements, links } = read(file);
    for (const statement of statements.filter((text) => DECLARATION.exec(text)?.[1] === name)) {
      add(statement, file);
      addGlobals(file);
    }
    for (const link of links)
      for (const pair of link.pairs) if (pair.at(-1) === name) lookUp(pair[0], link.file);
  };

  const names = exportsOf(entry);
  for (const [name, file] of names) lookUp(name, file);
  addGlobals(entry);
  return { names: [...new Set(names.map(([name]) => name))].sort(), declarations: [...found].sort() };
}

/** Every `name:event` that the package declares globally, in whichever interface. */
export function declaredEvents() {
  const declarations = entries.flatMap(([, file]) => surfaceOf(file).declarations);
  const globals = declarations.filter((text) => text.startsWith('global')).join('\n');
  return [...new Set(globals.match(/(?<=')[\w-]+:[\w-]+(?=':)/g))];
}
