import { existsSync, readFileSync } from 'node:fs';
import type { Logger, Plugin } from 'vite';
import { checkNames } from './check-names.js';
import { readyMadeNames } from './custom-data.js';
import type { Project } from './project.js';

const DEFINE_ENTRY = /[\\/]packages[\\/]behaviors[\\/]dist[\\/]define[\\/]([\w-]+)\.js$/;

/** Warns of names in HTML that nothing defines: as each page is served, and at the end of a build. */
export function checkPlugin(project: () => Project): Plugin {
  let logger: Logger;
  /** In a build: the source of each page. */
  const pages = new Map<string, string>();
  /** In the dev server: each page's last warnings, which a reload does not repeat. */
  const shown = new Map<string, string[]>();

  return {
    name: 'hasa:check',

    configResolved(config) {
      ({ logger } = config);
    },

    transformIndexHtml: {
      order: 'pre',
      handler(transformed, { filename, server }) {
        // Other plugins may have moved the lines already.
        const html =
          filename.endsWith('.html') && existsSync(filename) ? readFileSync(filename, 'utf8') : transformed;
        if (!server) return void pages.set(filename, html);
        // What a page imports is not known yet. The runtime warns of a ready-made behavior that never comes.
        const warnings = checkNames(project(), filename, html, readyMadeNames);
        for (const warning of warnings)
          if (!shown.get(filename)?.includes(warning)) logger.warn(`[hasa] ${warning}`);
        shown.set(filename, warnings);
      },
    },

    buildEnd(error) {
      if (error || !pages.size) return;
      const imported = [...this.getModuleIds()].flatMap((id) => DEFINE_ENTRY.exec(id)?.[1] ?? []);
      for (const path of [...pages.keys()].sort()) {
        for (const warning of checkNames(project(), path, pages.get(path)!, imported))
          this.warn(`[hasa] ${warning}`);
      }
      pages.clear();
    },
  };
}
