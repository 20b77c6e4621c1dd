// Vite's scanner cannot see into the virtual module, and it reloads the page for each dependency that it finds late.

import { createRequire } from 'node:module';
import { posix, resolve as resolvePath } from 'node:path';
import { normalizePath, type ResolvedConfig, type UserConfig } from 'vite';

const SCRIPTS = '**/!(*.d|*.test|*.spec|*.stories).{js,jsx,mjs,ts,tsx,mts}';
const PAGES = ['**/*.html', '!**/__tests__/**', '!**/coverage/**'];

/** What the virtual module imports, for `optimizeDeps.include`. Vite serves a linked package as source instead. */
export function entriesToInclude(config: UserConfig, entries: readonly string[]): string[] {
  const excluded = config.optimizeDeps?.exclude ?? [];
  if (excluded.includes('hasa') || !isInstalledIn(config.root ?? '.')) return [];
  return entries.filter((name) => !excluded.includes(name));
}

function isInstalledIn(root: string): boolean {
  try {
    const manifest = createRequire(resolvePath(root, 'package.json')).resolve('hasa/package.json');
    return normalizePath(manifest).includes('/node_modules/');
  } catch {
    // The project reaches Hasa in another way, such as by an alias.
    return false;
  }
}

/** Has the scanner read the behaviors too. Any patterns replace its defaults, so those are spelt out. */
export async function scanFolders(config: ResolvedConfig, folders: readonly string[]): Promise<void> {
  const { optimizeDeps } = config.environments['client']!;
  const others = optimizeDeps.entries ?? (await defaultPatterns(config));
  optimizeDeps.entries = [others, folders.map((folder) => `${patternFor(folder, config)}/${SCRIPTS}`)].flat();
}

async function defaultPatterns(config: ResolvedConfig): Promise<string[]> {
  const client = config.environments['client']!;
  // Before Vite 8, only the last of these exists.
  const input = client.input ?? client.build.rolldownOptions?.input ?? client.build.rollupOptions.input;
  if (!input) return PAGES;
  // An input is an import, which may start at the root, use an alias or lack its extension.
  const resolve = config.createResolver({ scan: true });
  const inWorkingFolder = `${normalizePath(process.cwd())}/*`;
  const paths = await Promise.all(
    (typeof input === 'string' ? [input] : Object.values(input)).map(
      async (id) => (await resolve(id)) ?? resolve(id, inWorkingFolder),
    ),
  );
  return paths.flatMap((path) => (path ? patternFor(path, config) : []));
}

/** A pattern that matches just this path. */
function patternFor(path: string, { root }: ResolvedConfig): string {
  return (posix.relative(root, path) || '.').replace(/[()[\]{}*?|!+@]/g, '\\$&');
}
