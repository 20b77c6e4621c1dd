import type { Plugin } from 'vite';
import { checkPlugin } from './check-plugin.js';
import { definePlugin } from './define-plugin.js';
import { type HasaOptions, parseOptions } from './options.js';
import { Project } from './project.js';
import { entriesToInclude, scanFolders } from './scan-entries.js';
import { refuseOldVite, warnOfNewVite } from './vite-version.js';

/**
 * Defines every file in a `behaviors` folder under its name, swaps live instances when one is edited, warns of
 * names in HTML that nothing defines, and writes types and completions for editors.
 *
 * @example
 * export default defineConfig({ plugins: [hasa({ load: { chart: 'visible' } })] });
 */
export function hasa(options: HasaOptions = {}): Plugin[] {
  refuseOldVite();
  const parsed = parseOptions(options);
  let project: Project;
  const configure: Plugin = {
    name: 'hasa:config',
    // After the other plugins, which may exclude Hasa.
    config: {
      order: 'post',
      handler: (config) => ({
        optimizeDeps: {
          include: entriesToInclude(config, parsed.global ? ['hasa', 'hasa/global'] : ['hasa']),
        },
      }),
    },
    async configResolved(config) {
      warnOfNewVite(config.logger);
      project = new Project(config.root, parsed);
      if (config.command === 'serve') await scanFolders(config, project.folders);
    },
  };
  return [configure, definePlugin(() => project), checkPlugin(() => project)];
}
