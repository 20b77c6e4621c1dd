import { lifecycle } from 'hasa';

/** Gets every node that something has changed in, at any depth. */
type Listener = (changed: ReadonlySet<Node>) => unknown;

interface Watch {
  readonly observer: MutationObserver;
  readonly listeners: Set<Listener>;
}

/** The attributes by which these behaviors find an element, or by which a server gives a field its value. */
const ATTRIBUTES = ['id', 'name', 'value', 'checked', 'selected'];

const watches = new WeakMap<Node, Watch>();

/**
 * Calls `update` once the host is connected and its page is parsed, and again when elements come or go in its root.
 * It is for a behavior that works on elements beside its host. All of them share one observer for each root.
 * `scope` gives the part of the root whose changes matter, where that is less than all of it.
 */
export function followPage(behavior: object, update: () => void, scope?: () => Node | undefined): void {
  let stop: AbortController | undefined;
  lifecycle(behavior, {
    connectedCallback(host) {
      const { signal } = (stop = new AbortController());
      const document = host.ownerDocument;
      const root = Node.prototype.getRootNode.call(host);
      listen(root, (changed) => changed.has(scope?.() ?? root) && update(), signal);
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

function listen(root: Node, listener: Listener, signal: AbortSignal): void {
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
  const listeners = new Set<Listener>();
  const observer = new MutationObserver((records) => {
    const changed = new Set(records.map(({ target }) => target));
    for (const node of changed) if (node.parentNode) changed.add(node.parentNode);
    for (const listener of listeners) listener(changed);
  });
  observer.observe(root, { subtree: true, childList: true, attributeFilter: ATTRIBUTES });
  const watch = { observer, listeners };
  watches.set(root, watch);
  return watch;
}
