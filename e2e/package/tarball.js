// Users' projects, outside the repository, with Hasa installed by npm from the one tarball of a test run.

import { existsSync, mkdirSync, mkdtempSync, realpathSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { test } from '@playwright/test';
import { root } from '../../scripts/run.js';
import { run } from './shell.js';

/** The tarball, which lasts until Playwright clears its output. `prepare` is skipped, as tests are reading the build. */
export function tarball() {
  const { outputDir } = test.info().project;
  const file = join(outputDir, 'hasa.tgz');
  if (!existsSync(file)) {
    mkdirSync(outputDir, { recursive: true });
    // Another worker may be packing too, and must not find half a file.
    const folder = mkdtempSync(join(outputDir, 'pack-'));
    const output = run(root, 'npm', 'pack', '--ignore-scripts', '--json', '--pack-destination', folder);
    renameSync(join(folder, JSON.parse(output)[0].filename), file);
  }
  return file;
}

export class Project {
  root = realpathSync(mkdtempSync(join(tmpdir(), 'hasa-')));

  constructor() {
    this.write({ 'package.json': '{ "private": true, "type": "module" }' });
  }

  install(...packages) {
    this.run('npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...packages);
  }

  write(files) {
    for (const [path, text] of Object.entries(files)) {
      mkdirSync(dirname(this.path(path)), { recursive: true });
      writeFileSync(this.path(path), text);
    }
  }

  path(path) {
    return join(this.root, path);
  }

  run(command, ...args) {
    return run(this.root, command, ...args);
  }

  remove() {
    rmSync(this.root, { recursive: true, force: true });
  }
}

/** A project with Hasa and these packages, for all the tests of a file or a `describe`. */
export function sharedProject(...packages) {
  let project;
  test.beforeAll(() => {
    test.setTimeout(600_000);
    project = new Project();
    project.install(tarball(), ...packages);
  });
  test.afterAll(() => project.remove());
  return () => project;
}
