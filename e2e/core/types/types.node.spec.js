import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test as base } from '@playwright/test';
import { compile, install } from './compile.js';

// Outside the repository, where nothing but what a user installed can be found.
const test = base.extend({
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  project: async ({}, use) => {
    const project = mkdtempSync(join(tmpdir(), 'hasa-types-'));
    await use(project);
    rmSync(project, { recursive: true });
  },
});

test('what should compile does, and every expected error is one', ({ project }) => {
  install(project, 'zod', '@types/react');
  expect(compile(project, 'checks', { noEmit: true, skipLibCheck: true })).toBe('');
});

test("a library of behaviors has declarations that its users can use, with no other package's types", ({
  project,
}) => {
  install(project);
  expect(compile(project, 'library')).toBe('');
  expect(readFileSync(join(project, 'out/library/index.d.ts'), 'utf8')).not.toContain('node_modules');
  expect(compile(project, 'consumer', { noEmit: true })).toBe('');
});
