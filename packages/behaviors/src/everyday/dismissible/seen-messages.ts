// Back can load a page's old HTML from the browser's cache, with the messages that were in it. So the tab remembers
// which ones are done with. It keeps a number for each, and not its text.

const KEY = 'hasa-dismissed';
const MOST = 100;
/** A behavior may be downloaded after the page has loaded. A message that comes later than this is a new one. */
const LOADING_GRACE = 1000;

/** Notes that a message is not to return with Back. */
export function remember(document: Document, text: string): void {
  const hash = hashOf(document, text);
  write(document, [...read(document).filter((each) => each !== hash), hash].slice(-MOST));
}

export function forget(document: Document, text: string): void {
  const [hashes, hash] = [read(document), hashOf(document, text)];
  const others = hashes.filter((each) => each !== hash);
  if (others.length < hashes.length) write(document, others);
}

/** Whether Back or Forward has just loaded the page again, with a message that was remembered. */
export function hasReturned(document: Document, text: string): boolean {
  const { performance } = document.defaultView!;
  const [visit] = (performance.getEntriesByType?.('navigation') ?? []) as PerformanceNavigationTiming[];
  if (visit?.type !== 'back_forward') return false;
  const isLoading = !visit.loadEventEnd || performance.now() < visit.loadEventEnd + LOADING_GRACE;
  return isLoading && read(document).includes(hashOf(document, text));
}

/** FNV-1a, of the page's address and the text. */
function hashOf({ location }: Document, text: string): string {
  let hash = 0x811c9dc5;
  for (const character of `${location.pathname}${location.search} ${text}`)
    hash = Math.imul(hash ^ character.codePointAt(0)!, 0x1000193);
  return (hash >>> 0).toString(36);
}

function read(document: Document): string[] {
  try {
    return document.defaultView!.sessionStorage.getItem(KEY)?.split(' ') ?? [];
  } catch {
    return [];
  }
}

function write(document: Document, hashes: string[]): void {
  try {
    document.defaultView!.sessionStorage.setItem(KEY, hashes.join(' '));
  } catch {
    // With storage blocked or full, the message can return. Nothing is lost.
  }
}
