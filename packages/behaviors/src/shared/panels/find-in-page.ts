import { rootsOf } from '../roots.js';
import { originOf } from '../dom.js';

/** Starts the part of an address that has the browser look for a text. */
const TEXT_DIRECTIVE = ':~:';

/**
 * Knows when the browser may be searching the page. Panels can be found only then, so that at other times they are
 * plainly `hidden`, as the page's scripts and CSS expect.
 */
export class FindInPage {
  isSearching: boolean;

  constructor(
    element: Element,
    signal: AbortSignal,
    onChange: () => void,
    onMatch: (found: Element) => void,
  ) {
    const window = element.ownerDocument.defaultView!;
    const start = (): void => {
      this.isSearching = true;
      onChange();
    };
    const end = (): void => {
      this.isSearching = false;
      onChange();
    };
    // The browser keeps the directive out of `location`.
    this.isSearching = !!window.performance
      .getEntriesByType?.('navigation')[0]
      ?.name.includes(TEXT_DIRECTIVE);
    // However the find bar is opened, it takes the focus from the page.
    window.addEventListener('blur', start, { signal });
    window.addEventListener('focus', end, { signal });
    const options = { signal, capture: true };
    window.addEventListener('keydown', (event) => isFindKey(event) && start(), options);
    window.addEventListener('click', (event) => followsTextLink(event) && start(), options);
    for (const root of rootsOf(element))
      root.addEventListener('beforematch', (event) => onMatch(originOf(event)), options);
  }
}

/** Find, or find again, which searches with no bar. */
function isFindKey({ key, code, ctrlKey, metaKey }: KeyboardEvent): boolean {
  return key === 'F3' || ((ctrlKey || metaKey) && (/^[fg]$/i.test(key) || /^Key[FG]$/.test(code)));
}

function followsTextLink(event: Event): boolean {
  return event
    .composedPath()
    .some((node) => String((node as HTMLAnchorElement).href).includes(TEXT_DIRECTIVE));
}
