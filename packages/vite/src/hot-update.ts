import type { EnvironmentModuleNode } from 'vite';
import type { Project } from './project.js';

/**
 * The modules to update besides those of a changed file. Vite stops at a module that it has never compiled,
 * so the fix of a file that was broken from the start would not reach `root`, the virtual module.
 */
export function importersToRetry(
  modules: readonly EnvironmentModuleNode[],
  root: EnvironmentModuleNode,
): EnvironmentModuleNode[] {
  return modules
    .filter((module) => module.isSelfAccepting === undefined)
    .flatMap((module) => [...module.importers])
    .filter((importer) => withImporters(importer).has(root));
}

/**
 * Whether only behaviors that the page has dropped lead to a module. A rename is two events, and the first
 * already drops the old file. At the second, Vite would find nothing to take the update, and reload the page.
 */
export function isAbandoned(module: EnvironmentModuleNode, project: Project): boolean {
  return [...withImporters(module)].every(({ file }) => file && project.holds(file));
}

function withImporters(module: EnvironmentModuleNode): Set<EnvironmentModuleNode> {
  const reached = new Set([module]);
  for (const each of reached) for (const importer of each.importers) reached.add(importer);
  return reached;
}
