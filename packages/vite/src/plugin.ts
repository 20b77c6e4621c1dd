import type { Plugin } from 'vite';
import { checkPlugin } from './check-plugin.js';
import { definePlugin } from './define-plugin.js';
import { type HasaOptions, parseOptions } from './options.js';
import { DEFAULT_FOLDERS, Project } from './project.js';
import { scanEntries } from './scan-entries.js';

/**
 * Defines every file in a `behaviors` folder under its name, swaps live instances when one is edited, warns of
 * names in HTML that nothing defines, and writes types and completions for editors.
 *
 * @example
 * export default defineConfig({ plugins: [hasa({ load: { chart: 'visible' } })] });
 */
export function hasa(options: HasaOptions = {}): Plugin[] {
  const parsed = parseOptions(options);
  let project: Project;
  const configure: Plugin = {
    name: 'hasa:config',
    // After the other plugins, which may set the input.
    config: {
      order: 'post',
      handler: (config) => ({
        optimizeDeps: { entries: scanEntries(config, parsed.folders ?? DEFAULT_FOLDERS) },
      }),
    },
    configResolved({ root }) {
      project = new Project(root, parsed);
    },
  };
  return [configure, definePlugin(() => project), checkPlugin(() => project)];
}
