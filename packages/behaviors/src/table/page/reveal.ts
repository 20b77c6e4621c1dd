// What brings a row of another page up: a field in it that is invalid, and a link to it.

/** Calls `reveal` with each element that has to show, before the browser looks for it. */
export function listenForTargets(
  table: Element,
  reveal: (target: Element) => void,
  signal: AbortSignal,
): void {
  const root = table.getRootNode();
  const options = { signal, capture: true };
  /** Set until the end of a task in which the page must not turn, or has turned. */
  let isHeld = false;
  const hold = (): void => {
    if (!isHeld) setTimeout(() => (isHeld = false));
    isHeld = true;
  };
  // Scripts call `checkValidity()` at each key, and that sends `invalid` too.
  root.addEventListener('input', hold, options);
  root.addEventListener('keydown', () => (isHeld = false), options);
  const invalid = ({ target }: Event): void => {
    // The browser goes to the first of them.
    if (!isHeld) reveal(target as Element);
    hold();
  };
  table.addEventListener('invalid', invalid, options);

  const click = (event: Event): void => {
    isHeld = false;
    const link = event
      .composedPath()
      .find((node): node is HTMLAnchorElement => (node as Element).localName === 'a');
    const isHere = link?.hash && link.href.split('#')[0] === table.ownerDocument.URL.split('#')[0];
    const target = isHere && targetIn(table, link.hash);
    if (target) reveal(target);
  };
  root.addEventListener('click', click, options);
  const view = table.ownerDocument.defaultView;
  const hashchange = (): void => {
    const target = targetIn(table, view!.location.hash);
    if (!target?.closest('[hidden]')) return;
    reveal(target);
    target.scrollIntoView();
  };
  view?.addEventListener('hashchange', hashchange, { signal });
}

/** The element in a table that the end of an address names. */
export function targetIn(table: Element, hash: string): Element | undefined {
  const find = (id: string): Element | null => table.ownerDocument.getElementById(id);
  try {
    const target = hash ? (find(hash.slice(1)) ?? find(decodeURIComponent(hash.slice(1)))) : null;
    return target && target !== table && table.contains(target) ? target : undefined;
  } catch {
    return undefined;
  }
}
