import { read } from '../../runtime/base/dom.js';
import { reasonOf, reportError } from '../../runtime/base/errors.js';
import { errorOf, type Owner } from '../shared/errors.js';
import { rebase } from './rebase.js';
import type { StyleSettings, StyleSource } from './types.js';

/** A source that has arrived. */
export interface Loaded extends StyleSettings {
  readonly css: string;
}

/** The place of a source in the order of a behavior's styles. */
export interface Place {
  readonly owner: Owner;
  /** Takes the source's text. */
  fill(loaded: Loaded): void;
  /** Gives way to as many places as a list has sources. */
  split(count: number): Place[];
}

/** The text of each URL, and of each sheet. */
const fetched = new Map<string, Promise<string>>();
const serialized = new WeakMap<object, string>();
/** Many hosts wait for one source, and its failure is reported once. */
const reported = new WeakSet<object>();

/** Brings a source to its text and puts that in its place: at once if it can, and never if that fails. */
export function load(place: Place, source: StyleSource, settings?: StyleSettings): void {
  const { owner } = place;
  const next = (inner: StyleSource): void => load(place, inner, settings);
  if (typeof source === 'string') return place.fill({ ...settings, css: source });
  const given = Object(source) as Exclude<StyleSource, string>;
  if (isList(given)) {
    for (const [index, inner] of place.split(given.length).entries()) load(inner, given[index]!, settings);
  } else if ('then' in given) {
    Promise.resolve(given)
      .then(next)
      .catch((cause: unknown) => {
        if (reported.has(given)) return;
        reported.add(given);
        reportError(errorOf(owner, 'styles-failed', `could not load its styles: ${reasonOf(cause)}`, cause));
      });
  } else if ('cssRules' in given) {
    next(textOfSheet(given));
  } else if ('href' in given) {
    next(textAt(given.href));
  } else if ('default' in given) {
    next(given.default);
  } else if ('css' in given) {
    load(place, given.css, { ...settings, ...given });
  } else if (given.url) {
    load(place, textAt(resolve(owner, given.url)), { ...settings, ...given });
  } else {
    const problem = 'needs CSS text, a sheet, a URL, { css }, { url }, a list or a promise as its styles.';
    throw errorOf(owner, 'invalid-styles', problem);
  }
}

function isList(source: StyleSource): source is readonly StyleSource[] {
  return Array.isArray(source);
}

function resolve(owner: Owner, url: string | URL): string {
  try {
    return new URL(url, read(owner.element, 'baseURI')).href;
  } catch (cause) {
    throw errorOf(
      owner,
      'invalid-styles',
      `has "${String(url)}" as the url of its styles, which is no URL.`,
      cause,
    );
  }
}

function textOfSheet(sheet: CSSStyleSheet): string | Promise<string> {
  const { href } = sheet;
  try {
    if (!serialized.has(sheet)) {
      const css = Array.from(sheet.cssRules, (rule) => rule.cssText).join('');
      serialized.set(sheet, href ? rebase(css, href) : css);
    }
    return serialized.get(sheet)!;
  } catch (error) {
    // The rules of a sheet from another origin are closed to script, but its file may be open.
    if (href) return textAt(href);
    throw error;
  }
}

function textAt(url: string): Promise<string> {
  if (!fetched.has(url)) fetched.set(url, download(url));
  return fetched.get(url)!;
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
