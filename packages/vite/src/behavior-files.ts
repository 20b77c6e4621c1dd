import { existsSync, readdirSync, statSync } from 'node:fs';
import { posix } from 'node:path';
import { fold } from '../../core/dist/runtime/base/names.js';
import { isName } from './options.js';

/** A file that holds a behavior. */
export interface BehaviorFile {
  readonly name: string;
  /** Absolute, with forward slashes. */
  readonly path: string;
  /** The export that is used if there is no default one: `DatePicker` for `date-picker`. */
  readonly exportName: string;
}

const SCRIPT = /\.(?:m?[jt]s|[jt]sx)$/;
const NO_BEHAVIOR = /\.(?:d|test|spec|stories)\.\w+$/;
const PRIVATE = /^[_.]|^node_modules$/;

/** The behaviors in some folders, in a steady order, and why any file was left out. */
export function findBehaviorFiles(
  root: string,
  folders: readonly string[],
): { files: BehaviorFile[]; problems: string[] } {
  const files = new Map<string, BehaviorFile>();
  const problems: string[] = [];
  const show = (path: string): string => posix.relative(root, path);
  for (const path of new Set(folders.flatMap(scriptsIn))) {
    const stem = posix.basename(path).replace(SCRIPT, '');
    if (stem === 'index' && folders.includes(posix.dirname(path))) continue;
    const name = stem === 'index' ? posix.basename(posix.dirname(path)) : stem;
    const rival = files.get(fold(name));
    if (!isName(name)) {
      problems.push(
        `invalid-name: ${show(path)} cannot be listed in has. Rename it without spaces or commas.`,
      );
    } else if (rival) {
      problems.push(`name-taken: ${show(rival.path)} and ${show(path)} are both "${name}". Rename one.`);
    } else {
      const exportName = name.replace(/(?:^|[-_.]+)(.)/gu, (_, letter: string) => letter.toUpperCase());
      files.set(fold(name), { name, path, exportName });
    }
  }
  return { files: [...files.values()], problems };
}

function scriptsIn(folder: string): string[] {
  const entries = existsSync(folder) ? readdirSync(folder).filter((entry) => !PRIVATE.test(entry)) : [];
  return entries.toSorted().flatMap((entry) => {
    const path = posix.join(folder, entry);
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats?.isDirectory()) return scriptsIn(path);
    return stats && SCRIPT.test(entry) && !NO_BEHAVIOR.test(entry) ? [path] : [];
  });
}
