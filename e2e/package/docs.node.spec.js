import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from '@playwright/test';
import { root } from '../../scripts/run.js';

const docs = readdirSync(join(root, 'docs'), { recursive: true }).filter((file) => file.endsWith('.md'));
const pages = ['README.md', ...docs.map((file) => join('docs', file))];
const textOf = (page) => readFileSync(join(root, page), 'utf8');
const prose = (page) => textOf(page).replace(/^```[^]*?^```/gm, '');

const TSCONFIG = {
  compilerOptions: {
    strict: true,
    noEmit: true,
    target: 'es2022',
    lib: ['es2023', 'dom'],
    module: 'preserve',
    moduleDetection: 'force',
    jsx: 'react-jsx',
    skipLibCheck: true,
    // As in Vite's vanilla-ts template.
    erasableSyntaxOnly: true,
    noUnusedLocals: true,
    noUnusedParameters: true,
    noUncheckedSideEffectImports: true,
    verbatimModuleSyntax: true,
    types: ['vite/client'],
  },
  include: ['*'],
};

for (const page of pages) {
  const samples = [...textOf(page).matchAll(/^ *```(tsx?)\n([^]*?)^ *```/gm)];
  if (!samples.length) continue;

  test(`the samples of ${page} compile`, () => {
    const folder = join(root, 'e2e/dist/samples', page);
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(TSCONFIG));
    // Stands for the reader's own modules.
    writeFileSync(join(folder, 'own.d.ts'), "declare module '*.js';");
    for (const [index, [, type, code]] of samples.entries())
      writeFileSync(join(folder, `${index + 1}.${type}`), code);
    const tsc = join(root, 'node_modules/typescript/bin/tsc');
    const { stdout, status } = spawnSync(process.execPath, [tsc, '-p', folder], { encoding: 'utf8' });
    expect({ stdout, status }).toEqual({ stdout: '', status: 0 });
  });
}

test('every link in the docs leads to a file and a heading, and every page has one to it', () => {
  const anchorsOf = (page) =>
    [...prose(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const links = pages.flatMap((page) =>
    [...prose(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].map(([, path, anchor]) => ({
      page,
      anchor,
      target: path ? join(dirname(page), path) : page,
    })),
  );
  const broken = links.filter(
    ({ target, anchor }) =>
      !existsSync(join(root, target)) || (anchor && !anchorsOf(target).includes(anchor)),
  );
  expect(broken).toEqual([]);
  expect(
    pages.filter((page) => !links.some(({ target }) => target === page) && page !== 'README.md'),
  ).toEqual([]);
});
