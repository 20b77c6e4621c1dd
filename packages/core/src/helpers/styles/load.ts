import { reasonOf } from '../../runtime/errors.js';
import { errorOf, type Owner } from '../shared/errors.js';
import { rebase } from './css-text.js';
import type { StyleOptions, StyleSource } from './styles.js';

/** A source that has arrived. */
export interface Loaded extends Omit<StyleOptions, 'css'> {
  readonly css: string;
}

/** The text of each URL, and of each sheet. */
const fetched = new Map<string, Promise<string>>();
const serialized = new WeakMap<object, string>();
/** Many hosts wait for one source, and its failure is reported once. */
const reported = new WeakSet<object>();

/** Brings a source to its text and passes that on: at once if it can, and never if that fails. */
export function load(
  owner: Owner,
  source: StyleSource,
  use: (loaded: Loaded) => void,
  options?: object,
): void {
  const next = (inner: StyleSource): void => load(owner, inner, use, options);
  if (typeof source === 'string') return use({ ...options, css: source });
  const given = Object(source) as Exclude<StyleSource, string>;
  if ('then' in given) {
    Promise.resolve(given)
      .then(next)
      .catch((cause: unknown) => {
        if (reported.has(given)) return;
        reported.add(given);
        reportError(errorOf(owner, 'styles-failed', `could not load its styles: ${reasonOf(cause)}`, cause));
      });
  } else if ('cssRules' in given) {
    if (!serialized.has(given))
      serialized.set(given, Array.from(given.cssRules, (rule) => rule.cssText).join(''));
    next(serialized.get(given)!);
  } else if ('href' in given) {
    if (!fetched.has(given.href)) fetched.set(given.href, download(given.href));
    next(fetched.get(given.href)!);
  } else if ('default' in given) {
    next(given.default);
  } else if ('css' in given) {
    load(owner, given.css, use, { ...options, ...given });
  } else {
    throw errorOf(
      owner,
      'invalid-styles',
      'needs CSS text, a sheet, a URL, { css } or a promise as its styles.',
    );
  }
}

async function download(url: string): Promise<string> {
  try {
    const response = await fetch(url, { headers: { accept: 'text/css' } });
    if (!response.ok) throw new Error(`status ${response.status}`);
    return rebase(await response.text(), response.url || url);
  } catch (cause) {
    // The next instance tries again.
    fetched.delete(url);
    throw new Error(`${url} (${reasonOf(cause)}).`, { cause });
  }
}
