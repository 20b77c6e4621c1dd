import { readFileSync } from 'node:fs';
import type { Plugin, ResolvedConfig } from 'vite';
import { importersToRetry, isAbandoned } from './hot-update.js';
import type { Project } from './project.js';
import { CLIENT, VIRTUAL, virtualModule } from './virtual-module.js';

/** By Rollup's convention, a null byte tells other plugins that an id is no file. */
const ROOT_ID = `\0${VIRTUAL}`;
const CLIENT_ID = `\0${CLIENT}`;

/** Defines a project's behaviors in its pages, and follows their files. */
export function definePlugin(project: () => Project): Plugin {
  let config: ResolvedConfig;

  /** The dev server goes on without a bad file, which may be in mid-rename. A build does not. */
  const publish = (): void => {
    const problems = project().problems.map((problem) => `[hasa] ${problem}`);
    if (config.command === 'build' && problems.length) throw new Error(problems.join('\n'));
    for (const problem of problems) config.logger.warn(problem);
    project().writeEditorFiles();
  };

  return {
    name: 'hasa:define',

    configResolved(resolved) {
      config = resolved;
    },

    configureServer({ watcher }) {
      // Vite watches only its root.
      watcher.add(project().folders.filter((folder) => !folder.startsWith(`${config.root}/`)));
    },

    buildStart() {
      project().scan();
      publish();
    },

    transformIndexHtml: {
      order: 'pre',
      handler(_html, { server }) {
        // The URL that an import of it gets, so that a page that also imports it runs it once.
        const src = server ? `/@id/__x00__${VIRTUAL}` : VIRTUAL;
        return project().options.inject ? [{ tag: 'script', attrs: { type: 'module', src } }] : [];
      },
    },

    // Vite ignores a hook's filter before 6.3, so the handlers check too.
    resolveId: {
      filter: { id: /^virtual:hasa(?:\/client)?$/ },
      handler: (id) => (id === VIRTUAL || id === CLIENT ? `\0${id}` : undefined),
    },

    load: {
      filter: { id: [new RegExp(`^${ROOT_ID}$`), new RegExp(`^${CLIENT_ID}$`)] },
      handler(id) {
        if (id === CLIENT_ID) return readFileSync(new URL('client.js', import.meta.url), 'utf8');
        if (id !== ROOT_ID) return undefined;
        const { mode, config } = this.environment;
        if (mode === 'build') for (const folder of project().folders) this.addWatchFile(folder);
        // A file may have gone since the watcher last spoke, and importing it would fail the whole module.
        if (mode === 'dev' && project().scan()) publish();
        return virtualModule(project(), mode === 'dev' ? config.consumer : 'build');
      },
    },

    watchChange(path, { event }) {
      if (config.command === 'serve' && event !== 'update' && project().holds(path) && project().scan())
        publish();
    },

    hotUpdate({ type, file, modules }) {
      const root = this.environment.moduleGraph.getModuleById(ROOT_ID);
      if (!root) return modules;
      // Vite forgets this when one of the module's imports is missing for a moment, and would then reload the page.
      if (root.isSelfAccepting === false && this.environment.config.consumer === 'client')
        root.isSelfAccepting = true;
      const cameOrWent = type !== 'update' && project().holds(file);
      const due = cameOrWent
        ? [...modules.filter((module) => !isAbandoned(module, project())), root]
        : modules;
      return [...new Set([...due, ...importersToRetry(modules, root)])];
    },

    async buildEnd(error) {
      for (const { path, exportName } of error || config.command !== 'build' ? [] : project().files) {
        // Behind a symbolic link, a module's id is its real path.
        const exports = this.getModuleInfo((await this.resolve(path))?.id ?? path)?.exports;
        if (!exports || ['default', exportName, '*'].some((name) => exports.includes(name))) continue;
        this.error(
          `[hasa] invalid-class: ${project().show(path)} must export a class, as the default or as ${exportName}. ` +
            'If it is no behavior, start its name with "_".',
        );
      }
    },
  };
}
