import { DEV, warn } from '#development';
import { lifecycle } from '../../runtime/api/lifecycle.js';
import { getAttribute, getRootNode, ownerDocument } from '../../runtime/base/dom.js';
import type { LifecycleHooks } from '../../runtime/base/types.js';
import type { Owner } from '../shared/errors.js';
import { UNSTYLED } from './css-text.js';
import { load, type Loaded, type Place } from './load.js';
import { adopt, release, type StyleRoot } from './sheets.js';
import type { StyleSource } from './types.js';

/**
 * Adopts CSS in the host's document or shadow root while the behavior is connected. Each source is fetched and
 * parsed once, and leaves a root with its last user. The page's own CSS wins, and `data-unstyled` on the host or
 * an ancestor opts out.
 *
 * @example
 * styles(this, '[aria-sort] { cursor: pointer }', new URL('./theme.css', import.meta.url));
 */
export function styles(behavior: object, ...sources: StyleSource[]): void {
  const owner = lifecycle(behavior);
  // A simulated DOM, such as jsdom, may have nowhere to adopt a sheet.
  if ('adoptedStyleSheets' in ownerDocument.call(owner.element))
    lifecycle(behavior, new StyleList(owner, sources));
}

/** One source of one instance. */
interface Entry {
  loaded?: Loaded;
  adopted?: { readonly root: StyleRoot; readonly sheet: CSSStyleSheet } | undefined;
}

const OBSERVED = [UNSTYLED];

/** Keeps an instance's sources adopted, in their order, however late each arrives. */
class StyleList implements LifecycleHooks {
  readonly observedAttributes = OBSERVED;
  readonly #owner: Owner;
  #entries: readonly Entry[] = [{}];
  #connected = false;

  constructor(owner: Owner, sources: readonly StyleSource[]) {
    this.#owner = owner;
    load(this.#placeOf(this.#entries[0]!), sources);
  }

  attributeChangedCallback(): void {
    this.#update();
  }

  connectedCallback(): void {
    this.#connected = true;
    this.#update();
  }

  disconnectedCallback(): void {
    this.#connected = false;
    this.#update();
  }

  #placeOf(entry: Entry): Place {
    const owner = this.#owner;
    return {
      owner,
      fill: (loaded) => {
        if (DEV && /^[^\s{]+$/.test(loaded.css)) {
          const message = `"${loaded.css}" is taken as CSS text. For a file, pass a URL object or { url }.`;
          warn('styles-not-css', message, owner.element);
        }
        entry.loaded = loaded;
        this.#update();
      },
      split: (count) => {
        const entries = Array.from({ length: count }, () => ({}));
        this.#entries = this.#entries.toSpliced(this.#entries.indexOf(entry), 1, ...entries);
        return entries.map((each) => this.#placeOf(each));
      },
    };
  }

  #update(): void {
    const { element } = this.#owner;
    const wanted = this.#connected && getAttribute.call(element, UNSTYLED) === null;
    for (const [index, entry] of this.#entries.entries()) {
      const { loaded, adopted } = entry;
      if (wanted && loaded && !adopted) {
        const root = loaded.root ?? (getRootNode.call(element) as StyleRoot);
        const later = this.#entries.slice(index).map((other) => other.adopted?.sheet);
        entry.adopted = { root, sheet: adopt(root, loaded, later) };
      } else if (!wanted && adopted) {
        release(adopted.root, adopted.sheet);
        entry.adopted = undefined;
      }
    }
  }
}
