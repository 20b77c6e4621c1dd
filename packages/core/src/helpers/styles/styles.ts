import { DEV, warn } from '#development';
import { getAttribute, getRootNode } from '../../runtime/dom.js';
import { lifecycle } from '../../runtime/lifecycle.js';
import { UNSTYLED } from './css-text.js';
import { load, type Loaded } from './load.js';
import { adopt, release, type StyleRoot } from './sheets.js';

/** A source with options. */
export interface StyleOptions {
  /** The source. */
  readonly css: StyleSource;
  /** Where it is adopted. Default: the document or shadow root that the host is in. */
  readonly root?: Document | ShadowRoot | undefined;
  /** A media query that it is limited to. Default: none. */
  readonly media?: string | undefined;
  /** Put it in the cascade layer `hasa`, which the page's own rules beat at any specificity. Default: `true`. */
  readonly layer?: boolean | undefined;
}

type ReadySource = string | CSSStyleSheet | URL | StyleOptions | { readonly default: StyleSource };

/** CSS text, a sheet, a URL, options, a module whose default export is one of those, or a promise of any. */
export type StyleSource = ReadySource | PromiseLike<ReadySource>;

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
  const { element } = owner;
  // All three are by the index of the source.
  const loaded: (Loaded | undefined)[] = [];
  const roots: StyleRoot[] = [];
  const sheets: (CSSStyleSheet | undefined)[] = [];
  let connected = false;

  const update = (): void => {
    const wanted = connected && getAttribute.call(element, UNSTYLED) === null;
    for (const [index, source] of loaded.entries()) {
      const sheet = sheets[index];
      if (source && wanted && !sheet) {
        roots[index] = source.root ?? (getRootNode.call(element) as StyleRoot);
        sheets[index] = adopt(roots[index], source, sheets.slice(index));
      } else if (!wanted && sheet) {
        release(roots[index]!, sheet);
        sheets[index] = undefined;
      }
    }
  };
  const connect = (value: boolean) => (): void => {
    connected = value;
    update();
  };

  for (const [index, source] of sources.entries()) {
    load(owner, source, (result) => {
      if (DEV && /^[^\s{]+$/.test(result.css)) {
        warn(
          'styles-not-css',
          `"${result.css}" is taken as CSS text. For a file, pass a URL object.`,
          element,
        );
      }
      loaded[index] = result;
      update();
    });
  }
  lifecycle(behavior, {
    observedAttributes: [UNSTYLED],
    attributeChangedCallback: update,
    connectedCallback: connect(true),
    disconnectedCallback: connect(false),
  });
}
