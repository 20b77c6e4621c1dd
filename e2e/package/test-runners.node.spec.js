// Runs the tests in simulated/ as a user would, with each runner in each DOM.

import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { root } from '../../scripts/run.js';
import { sharedProject } from './tarball.js';

test.describe.configure({ timeout: 180_000 });

const project = sharedProject(
  'vitest@3.2.7',
  'jest@29.7.0',
  'jsdom@26.1.0',
  'jest-environment-jsdom@30.0.5',
  'happy-dom@21.0.4',
  '@happy-dom/jest-environment@21.0.4',
  '@babel/plugin-transform-modules-commonjs@7',
);

const guide = readFileSync(join(root, 'docs/guide/testing.md'), 'utf8');

test.beforeAll(() => {
  cpSync(new URL('simulated', import.meta.url), project().root, { recursive: true });
  // The samples of the guide that start with the name of their file.
  for (const [, code, name] of guide.matchAll(/```js\n(\/\/ (counter\S+)\n[^]*?)```/g))
    project().write({ [name]: code });
});

const vitest = (environment) => ['npx', 'vitest', 'run', '--globals', '--environment', environment];
const jest = (config) => ['node_modules/jest/bin/jest.js', '--runInBand', '--config', JSON.stringify(config)];
const jestAsModules = (testEnvironment) => [
  'node',
  '--experimental-vm-modules',
  ...jest({ testEnvironment, transform: {} }),
];

const RUNS = {
  'Vitest in jsdom': vitest('jsdom'),
  'Vitest in happy-dom': vitest('happy-dom'),
  'Jest in jsdom': jestAsModules('jsdom'),
  'Jest in happy-dom': jestAsModules('@happy-dom/jest-environment'),
  'Jest through Babel': [
    'node',
    ...jest({
      testEnvironment: 'jsdom',
      transform: { '\\.js$': ['babel-jest', { plugins: ['@babel/plugin-transform-modules-commonjs'] }] },
      transformIgnorePatterns: ['/node_modules/(?!.*hasa/)'],
    }),
  ],
};

for (const [name, command] of Object.entries(RUNS)) {
  test(`behaviors can be tested with ${name}`, () => {
    const report = command.includes('vitest') ? ['--reporter=default', '--reporter=json'] : ['--json'];
    project().run(...command, ...report, '--outputFile=report.json');
    const { testResults } = JSON.parse(readFileSync(project().path('report.json'), 'utf8'));
    expect(testResults.map(({ status }) => status)).toEqual(['passed', 'passed', 'passed', 'passed']);
  });
}
