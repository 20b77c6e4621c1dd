// Runs the tests in simulated/ as a user would, with each runner in each DOM.

import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { root } from '../../scripts/run.js';
import { sharedProject } from './tarball.js';

test.describe.configure({ timeout: 180_000 });

const DOMS = ['jsdom@26.1.0', 'happy-dom@21.0.4'];

/** A project with these packages, the tests in simulated/, and the guide's samples that start with a file name. */
function projectWith(...packages) {
  const project = sharedProject(...DOMS, ...packages);
  test.beforeAll(() => {
    cpSync(new URL('simulated', import.meta.url), project().root, { recursive: true });
    const guide = readFileSync(join(root, 'docs/guide/testing.md'), 'utf8');
    for (const [, code, name] of guide.matchAll(/```js\n(\/\/ (counter\S+)\n[^]*?)```/g))
      project().write({ [name]: code });
  });
  return project;
}

function expectAllPass(project, ...command) {
  project.run(...command, '--outputFile=report.json');
  const { testResults } = JSON.parse(readFileSync(project.path('report.json'), 'utf8'));
  expect(testResults.map(({ status }) => status)).toEqual(['passed', 'passed', 'passed', 'passed']);
}

test.describe('with Vitest', () => {
  const project = projectWith('vitest@3.2.7');

  for (const environment of ['jsdom', 'happy-dom']) {
    test(`behaviors can be tested in ${environment}`, () => {
      const flags = ['--globals', `--environment=${environment}`, '--reporter=default', '--reporter=json'];
      expectAllPass(project(), 'npx', 'vitest', 'run', ...flags);
    });
  }
});

test.describe('with Jest @slow-install', () => {
  const project = projectWith(
    'jest@29.7.0',
    'jest-environment-jsdom@30.0.5',
    '@happy-dom/jest-environment@21.0.4',
    '@babel/plugin-transform-modules-commonjs@7',
  );
  const jest = (config) => [
    'node_modules/jest/bin/jest.js',
    '--runInBand',
    '--json',
    `--config=${JSON.stringify(config)}`,
  ];

  for (const testEnvironment of ['jsdom', '@happy-dom/jest-environment']) {
    test(`behaviors can be tested as ES modules in ${testEnvironment}`, () => {
      expectAllPass(
        project(),
        'node',
        '--experimental-vm-modules',
        ...jest({ testEnvironment, transform: {} }),
      );
    });
  }

  test('behaviors can be tested through Babel', () => {
    const config = {
      testEnvironment: 'jsdom',
      transform: { '\\.js$': ['babel-jest', { plugins: ['@babel/plugin-transform-modules-commonjs'] }] },
      transformIgnorePatterns: ['/node_modules/(?!.*hasa/)'],
    };
    expectAllPass(project(), 'node', ...jest(config));
  });
});
