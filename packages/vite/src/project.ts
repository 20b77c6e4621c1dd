import { existsSync, statSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import { normalizePath } from 'vite';
import { fold } from '../../core/dist/runtime/base/names.js';
import { type BehaviorFile, findBehaviorFiles } from './behavior-files.js';
import { customDataFor } from './custom-data.js';
import { declarationsFor } from './declarations.js';
import { writeGenerated } from './generated-file.js';
import type { Load, Options } from './options.js';
import { suggestion } from './suggestion.js';

const DEFAULT_FOLDERS = ['behaviors', 'src/behaviors'];

/** The behaviors under one Vite root. */
export class Project {
  readonly root: string;
  readonly options: Options;
  readonly folders: readonly string[];
  files: readonly BehaviorFile[] = [];
  /** What is wrong with the files, or with the options that speak of them. */
  problems: readonly string[] = [];

  constructor(root: string, options: Options) {
    this.root = root;
    this.options = options;
    this.folders = (options.folders ?? DEFAULT_FOLDERS).map((folder) => this.#resolve(folder));
    this.scan();
  }

  /** Reads the folders again. Returns whether anything differs. */
  scan(): boolean {
    const missing = this.folders.filter(
      (folder) => !statSync(folder, { throwIfNoEntry: false })?.isDirectory(),
    );
    const present = this.folders.filter((folder) => !missing.includes(folder));
    const before = JSON.stringify([this.files, this.problems]);
    const { files, problems } = findBehaviorFiles(this.root, present);
    for (const folder of this.options.folders ? missing : []) {
      problems.push(`invalid-options: "folders" has ${this.show(folder)}, which is no folder.`);
    }
    const names = files.map(({ name }) => name);
    for (const name of Object.keys(this.options.load)) {
      if (name === '*' || names.map(fold).includes(fold(name))) continue;
      problems.push(
        `invalid-options: "load" has "${name}", which no file is named.${suggestion(name, names)}`,
      );
    }
    this.files = files;
    this.problems = problems;
    return before !== JSON.stringify([files, problems]);
  }

  loadOf({ name }: BehaviorFile): Load {
    const { load } = this.options;
    return Object.entries(load).find(([key]) => fold(key) === fold(name))?.[1] ?? load['*'] ?? 'eager';
  }

  /** Whether a path is in one of the folders. */
  holds(path: string): boolean {
    return this.folders.some((folder) => normalizePath(path).startsWith(`${folder}/`));
  }

  /** A path as its author would write it. */
  show(path: string): string {
    return posix.relative(this.root, normalizePath(path));
  }

  /** Writes the declarations and the custom data. */
  writeEditorFiles(): void {
    const sources = existsSync(this.#resolve('src')) ? 'src' : '.';
    const { types = `${sources}/hasa-env.d.ts`, customData, names, global } = this.options;
    if (types) {
      const path = this.#resolve(types);
      writeGenerated(path, declarationsFor(this.files, posix.dirname(path), { global }));
    }
    if (customData) {
      const own = this.files.map(({ name, path }) => ({
        name,
        description: `Defined in ${this.show(path)}.`,
      }));
      writeGenerated(this.#resolve(customData), customDataFor([...own, ...names.map((name) => ({ name }))]));
    }
  }

  #resolve(path: string): string {
    return normalizePath(resolve(this.root, path));
  }
}
