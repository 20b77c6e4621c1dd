import { posix } from 'node:path';
import type { BehaviorFile } from './behavior-files.js';
import { NOTICE } from './generated-file.js';

/**
 * A global declaration file, for `folder`, that adds the behaviors to `BehaviorNameMap`.
 * The compiler picks each file's export, so the text changes only when a file comes or goes.
 */
export function declarationsFor(
  files: readonly BehaviorFile[],
  folder: string,
  { global }: { global: boolean },
): string {
  const members = files.map(({ name, path, exportName }) => {
    const relative = posix.relative(folder, path).replace(/\.(m?)tsx?$/, '.$1js');
    const module = `typeof import(${JSON.stringify(relative.startsWith('../') ? relative : `./${relative}`)})`;
    const type = `import("virtual:hasa").InstanceIn<${module}, ${JSON.stringify(exportName)}>`;
    return `  ${JSON.stringify(name)}: ${type};\n`;
  });
  return `// ${NOTICE}

declare module "virtual:hasa" {${global ? '\n  import "hasa/global";' : ''}
  /** What a module's default export constructs, or else its export of this name. */
  export type InstanceIn<Module, Name> =
    Module[keyof Module & ("default" extends keyof Module ? "default" : Name)] extends
      new (element: never) => infer Instance ? Instance : never;
}

interface BehaviorNameMap {
${members.join('')}}
`;
}
