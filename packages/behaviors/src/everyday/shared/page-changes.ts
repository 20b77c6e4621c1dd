import { lifecycle } from 'hasa';

interface Watch {
  readonly observer: MutationObserver;
  readonly listeners: Set<() => void>;
}

/** The attributes by which these behaviors find an element, or by which a server gives a field its value. */
const ATTRIBUTES = ['id', 'name', 'value', 'checked', 'selected'];

const watches = new WeakMap<Node, Watch>();

/**
 * Calls `update` once the host is connected and its page is parsed, and again when elements come or go in its root.
 * It is for a behavior that works on elements beside its host. All of them share one observer for each root.
 */
export function followPage(behavior: object, update: () => void): void {
  let stop: AbortController | undefined;
  lifecycle(behavior, {
    connectedCallback(host) {
      const { signal } = (stop = new AbortController());
      const document = host.ownerDocument;
      listen(host.getRootNode(), update, signal);
      if (!isParsed(host)) document.addEventListener('readystatechange', update, { signal, once: true });
      update();
    },
    disconnectedCallback: () => stop?.abort(),
  });
}

/** Until then, what is missing may still come, and is no error. */
export function isParsed(element: Element): boolean {
  return element.ownerDocument.readyState !== 'loading';
}

function listen(root: Node, listener: () => void, signal: AbortSignal): void {
  const { observer, listeners } = watches.get(root) ?? startWatch(root);
  listeners.add(listener);
  signal.addEventListener('abort', () => {
    listeners.delete(listener);
    if (listeners.size) return;
    observer.disconnect();
    watches.delete(root);
  });
}

function startWatch(root: Node): Watch {
  const listeners = new Set<() => void>();
  const observer = new MutationObserver(() => {
    for (const listener of listeners) listener();
  });
  observer.observe(root, { subtree: true, childList: true, attributeFilter: ATTRIBUTES });
  const watch = { observer, listeners };
  watches.set(root, watch);
  return watch;
}
