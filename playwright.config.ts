import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig, type Project } from '@playwright/test';
import { CHROMIUM_PERMISSIONS, chromiumOptions, firefoxOptions } from './e2e/support/launch.js';
import { chosenBrowsers } from './scripts/browsers.js';

// A browser words its own messages, such as a field's validation message, in the system's language.
process.env.LANGUAGE = 'en_US';

const NODE_ONLY = '**/*.node.spec.js';
const CHROMIUM_ONLY = '**/*.chromium.spec.js';

const projects: Record<string, () => Project[]> = {
  chromium: () => {
    const use = {
      browserName: 'chromium',
      launchOptions: chromiumOptions(),
      permissions: CHROMIUM_PERMISSIONS,
    } as const;
    const production: Project = {
      name: 'production',
      use: { ...use, build: 'production' } as Project['use'],
      testMatch: /e2e[\\/](core|behaviors|stacks)[\\/].*\.spec\.js/,
      testIgnore: NODE_ONLY,
      grepInvert: /@development/,
    };
    return [
      { name: 'chromium', use, testIgnore: NODE_ONLY },
      ...(process.env.HASA_PRODUCTION ? [production] : []),
    ];
  },
  firefox: () => {
    const { channel, ...options } = firefoxOptions();
    const use = { browserName: 'firefox', channel, launchOptions: options } as const;
    return [{ name: 'firefox', use, testIgnore: [NODE_ONLY, CHROMIUM_ONLY], grepInvert: /@chromium/ }];
  },
  webkit: () => [
    {
      name: 'webkit',
      use: { browserName: 'webkit' },
      testMatch: portableSpecs(join(import.meta.dirname, 'e2e')),
      testIgnore: [NODE_ONLY, CHROMIUM_ONLY],
    },
  ],
};

/** The specs that only run script in a page, which is all that the WebKit driver can do. */
function portableSpecs(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return ['node_modules', 'dist'].includes(entry.name) ? [] : portableSpecs(path);
    const isPortable =
      path.endsWith('.spec.js') && readFileSync(path, 'utf8').includes('support/portable.js');
    return isPortable ? [path] : [];
  });
}

export default defineConfig({
  testDir: 'e2e',
  testMatch: '**/*.spec.js',
  globalSetup: './e2e/support/bundle.js',
  snapshotPathTemplate: '{testDir}/{testFileDir}/{arg}{ext}',
  forbidOnly: !!process.env.CI,
  // These install hundreds of packages from the registry.
  grepInvert: process.env.HASA_INSTALLS ? [] : /@slow-install/,
  workers: 2,
  timeout: 60_000,
  expect: { timeout: 10_000 },
  use: { actionTimeout: 20_000 },
  reporter: [[process.stdout.isTTY ? 'line' : 'dot'], ['./e2e/support/tally.js']],
  projects: [
    { name: 'node', testMatch: NODE_ONLY },
    ...chosenBrowsers().flatMap((name) => projects[name]!()),
  ],
});
