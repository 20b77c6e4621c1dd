import type { Project } from './project.js';

export const VIRTUAL = 'virtual:hasa';
export const CLIENT = 'virtual:hasa/client';

/** A bundle, or the dev server's modules for a browser or for a server. */
type Target = 'build' | 'client' | 'server';

/** The source of the module that defines a project's behaviors. Outside a build, it runs again after each edit. */
export function virtualModule(project: Project, target: Target): string {
  const hot = target !== 'build';
  const define = hot ? 'defineHot' : 'defineAll';
  const imports = [`import { ${define} } from '${CLIENT}';`];
  if (project.options.global) imports.unshift("import 'hasa/global';");
  const entries = project.files.map((file, index) => {
    const on = project.loadOf(file);
    const path = JSON.stringify(file.path);
    const names = `name: ${JSON.stringify(file.name)}, exportName: ${JSON.stringify(file.exportName)}`;
    if (on !== 'eager') return `  { ${names}, on: '${on}', load: () => import(${path}) },`;
    imports.push(`import * as module${index} from ${path};`);
    return `  { ${names}, module: module${index} },`;
  });
  const lazy = project.files.some((file) => project.loadOf(file) !== 'eager');
  // Passed in, so that a bundle with no lazy behavior leaves it out.
  if (lazy && !hot) imports.push("import { defineLazy } from 'hasa';");
  // A server runs the module anew with no hot data, while Hasa and its definitions last as long as the process.
  const lasting = `(globalThis[Symbol.for(${JSON.stringify(`${VIRTUAL} ${project.root}`)})] ??= {})`;
  const call = {
    build: `defineAll(entries${lazy ? ', defineLazy' : ''});`,
    client: `import.meta.hot?.accept();\ndefineHot(entries, import.meta.hot?.data ?? ${lasting});`,
    server: `defineHot(entries, ${lasting});`,
  }[target];
  return [...imports, 'const entries = [', ...entries, '];', call, ''].join('\n');
}
