import type { Project } from './project.js';

export const VIRTUAL = 'virtual:hasa';
export const CLIENT = 'virtual:hasa/client';

/** The source of the module that defines a project's behaviors. A `hot` one takes every update to them. */
export function virtualModule(project: Project, hot: boolean): string {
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
  const call = hot
    ? 'import.meta.hot?.accept();\ndefineHot(entries, import.meta.hot?.data ?? {});'
    : `defineAll(entries${lazy ? ', defineLazy' : ''});`;
  return [...imports, 'const entries = [', ...entries, '];', call, ''].join('\n');
}
