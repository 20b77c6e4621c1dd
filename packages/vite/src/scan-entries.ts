import type { UserConfig } from 'vite';

/**
 * Patterns to add to `optimizeDeps.entries`. Vite's scanner cannot see into the virtual module, and it reloads
 * the page for each dependency that it finds late. Any entries replace its defaults, so those are among them.
 */
export function scanEntries(config: UserConfig, folders: readonly string[]): string[] {
  const input = config.input ?? config.build?.rolldownOptions?.input;
  const pages = typeof input === 'string' ? [input] : Object.values(input ?? ['**/*.html']);
  const tests = ['**/__tests__/**', '**/coverage/**'];
  const defaults = config.optimizeDeps?.entries ? [] : [...pages, ...tests.map((pattern) => `!${pattern}`)];
  return [
    ...defaults,
    ...folders.map((folder) => `${folder}/**/!(*.d|*.test|*.spec|*.stories).{js,jsx,mjs,ts,tsx,mts}`),
  ];
}
