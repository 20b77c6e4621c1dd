import { fold } from '../../core/dist/runtime/base/names.js';
import { readyMadeNames } from './custom-data.js';
import { namesInHtml } from './names-in-html.js';
import type { Project } from './project.js';
import { suggestion } from './suggestion.js';

/**
 * A warning for each name in a page that nothing defines, at its first mention.
 * `imported` has the ready-made behaviors that count as defined.
 */
export function checkNames(
  project: Project,
  path: string,
  html: string,
  imported: readonly string[],
): string[] {
  const own = [...project.files.map(({ name }) => name), ...project.options.names];
  const settled = new Set([...own, ...imported].map(fold));
  const warnings: string[] = [];
  for (const { attribute, name, line, column } of namesInHtml(html)) {
    if (settled.has(fold(name))) continue;
    settled.add(fold(name));
    const advice = readyMadeNames.includes(fold(name))
      ? ` Import "hasa/define/${fold(name)}" or "hasa/auto".`
      : suggestion(name, [...own, ...readyMadeNames]) ||
        ' Add a file for it, or list it in the "names" option.';
    const verb = attribute === 'has' ? 'has' : 'calls';
    warnings.push(
      `undefined-name: ${project.show(path)}:${line}:${column} ${verb} "${name}", which nothing defines.${advice}`,
    );
  }
  return warnings;
}
