import type { EnvironmentModuleNode } from 'vite';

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
    .filter((importer) => leadsTo(root, importer));
}

function leadsTo(root: EnvironmentModuleNode, module: EnvironmentModuleNode): boolean {
  const reached = new Set([module]);
  for (const each of reached) for (const importer of each.importers) reached.add(importer);
  return reached.has(root);
}
