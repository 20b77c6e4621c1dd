import { z } from 'zod';
import { splitNames } from '../../core/dist/runtime/base/names.js';

const LOADS = ['eager', 'seen', 'visible', 'idle', 'interaction'] as const;

/** `eager` is in the page's bundle. Any other makes a chunk of its own, and is `defineLazy`'s `on`. */
export type Load = (typeof LOADS)[number];

/** What the plugin defines, checks and writes. Paths are from Vite's root. */
export interface HasaOptions {
  /** Where the behaviors are, subfolders included. Default: `behaviors` and `src/behaviors`. */
  folders?: readonly string[] | undefined;
  /** When behaviors load: one value for all, or one for each name, with `*` for the rest. Default: `eager`. */
  load?: Load | Readonly<Record<string, Load>> | undefined;
  /** Names that are defined elsewhere, and so get no warning. Default: none. */
  names?: readonly string[] | undefined;
  /** Add the definitions to every HTML page. Otherwise, import `virtual:hasa` yourself. Default: `true`. */
  inject?: boolean | undefined;
  /** Import `hasa/global` before the definitions. Default: `true`. */
  global?: boolean | undefined;
  /** Where to write `BehaviorNameMap`, or `false`. Default: `hasa-env.d.ts`, in `src` if there is one. */
  types?: string | false | undefined;
  /** Where to write HTML custom data for editors, or `false`. Default: `hasa.html-data.json`. */
  customData?: string | false | undefined;
}

const load = z.enum(LOADS);

const output = (ending: string): z.ZodType<string | false> => {
  const error = `Expected false, or a path that ends in ${ending}`;
  return z.union([z.string().endsWith(ending, { error }), z.literal(false)], { error });
};

const schema = z.strictObject({
  folders: z.array(z.string().min(1)).optional(),
  load: z
    .union([load.transform((all): Record<string, Load> => ({ '*': all })), z.record(z.string(), load)], {
      error: `Expected one of ${LOADS.join(', ')}, or an object with one for each name`,
    })
    .default({}),
  names: z.array(z.string().refine(isName, 'Expected one name, without spaces or commas')).default([]),
  inject: z.boolean().default(true),
  global: z.boolean().default(true),
  types: output('.d.ts').optional(),
  customData: output('.json').default('hasa.html-data.json'),
});

export type Options = z.output<typeof schema>;

/** Fills in the defaults, or throws an error that names each bad option. */
export function parseOptions(options: HasaOptions): Options {
  const result = schema.safeParse(options);
  if (result.success) return result.data;
  throw new Error(`[hasa] invalid-options:\n${z.prettifyError(result.error)}`);
}

/** Whether `has` could list this text as one name. */
export function isName(text: string): boolean {
  return splitNames(text)[0] === text;
}
