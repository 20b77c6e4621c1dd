// The README's commands, as a newcomer meets them: in a clone that has nothing installed.

import { mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { root } from '../../scripts/run.js';
import { samplesOf } from '../support/samples.js';
import { test as base, expect } from '../support/test.js';
import { makeRepository } from './repository.js';
import { run, serve } from './shell.js';

// Installing takes a while.
base.describe.configure({ timeout: 600_000 });

const test = base.extend({
  // Outside the repository, where no package can be found, and with a name that a careless script would trip on.
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  clone: async ({}, use) => {
    const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'hasa-')));
    run(scratch, 'git', 'clone', makeRepository(join(scratch, 'origin')), 'my clöne');
    await use(join(scratch, 'my clöne'));
    rmSync(scratch, { recursive: true, force: true });
  },
});

/** The words of the command that the README gives with this comment. */
function readmeCommand(comment) {
  const lines = samplesOf('README.md')(comment).split('\n');
  return lines
    .find((line) => line.includes(comment))
    .split('#')[0]
    .trim()
    .split(/\s+/);
}

test('the demo is served, its table sorts and filters, and every page starts @slow-install', async ({
  clone,
  page,
}) => {
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('response', (response) => response.status() >= 400 && problems.push(response.url()));
  const server = serve(clone, ...readmeCommand('serves the demo'));
  try {
    const address = await server.address;
    await page.goto(address);
    const header = page.locator('tr[has~=sortable][has~=filterable]');
    const rows = page.locator('tbody tr:visible');
    await header.getByRole('button', { name: 'Population' }).click();
    await header.getByRole('button', { name: 'Population' }).click();
    await expect(rows.first()).toContainText('Buenos Aires');
    await page.getByRole('searchbox').pressSequentially('bogota');
    await expect(rows).toHaveText([/Bogotá/]);
    for (const file of readdirSync(join(clone, 'apps/demo')).filter((name) => name.endsWith('.html'))) {
      await page.goto(new URL(file, address).href);
      await page.waitForFunction(() =>
        [...document.querySelectorAll('[has]')].some((host) => Object.keys(host.behaviors ?? {}).length),
      );
    }
    expect(problems).toEqual([]);
  } finally {
    await server.stop();
  }
  expect(run(clone, 'git', 'status', '--short')).toBe('');
});

test('the tests run @slow-install', ({ clone }) => {
  const output = run(clone, ...readmeCommand('runs the tests'), '--', 'e2e/behaviors/own-names');
  expect(output).toMatch(/^[1-9]\d* passed, 0 failed/m);
});

/** The packages that Node must find before it runs the first line of a script. */
function packagesLinkedBy(file) {
  const imports = readFileSync(file, 'utf8').matchAll(/^import (?:[^']+ from )?'([^']+)'/gm);
  return [...imports].flatMap(([, name]) => {
    if (name.startsWith('.')) return packagesLinkedBy(join(dirname(file), name));
    return name.startsWith('node:') ? [] : [name];
  });
}

test('no command needs a package before it has installed them', () => {
  // npm runs `prepare` after an install of its own.
  const { prepare: _, ...commands } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).scripts;
  for (const [name, command] of Object.entries(commands)) {
    const [program, script] = command.split(' ');
    expect(program, name).toBe('node');
    expect(packagesLinkedBy(join(root, script)), name).toEqual([]);
  }
});
