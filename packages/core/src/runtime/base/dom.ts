// A form's fields shadow its members (`<input name="getAttribute">`), and named images do the same to a document.
// So the runtime takes DOM members from the prototype, and calls them on nodes of any frame.

type Getter<Value> = (this: Node, argument?: undefined) => Value;

interface Prototype {
  __lookupGetter__<Name extends keyof Element>(name: Name): Getter<Element[Name]>;
  getAttribute: (this: Element, name: string) => string | null;
  getRootNode: (this: Node) => Node;
  hasAttributes: (this: Element) => boolean;
  matches: (this: Element, selector: string) => boolean;
}

// Node.js has no `Element`. Nothing here is called there.
const prototype = (globalThis.Element ?? Object).prototype as unknown as Prototype;

export const { getAttribute, getRootNode, hasAttributes, matches } = prototype;
export const firstElementChild = prototype.__lookupGetter__('firstElementChild');
export const isConnected = prototype.__lookupGetter__('isConnected');
export const nextElementSibling = prototype.__lookupGetter__('nextElementSibling');
export const nodeType = prototype.__lookupGetter__('nodeType');
export const ownerDocument = prototype.__lookupGetter__('ownerDocument');
export const shadowRoot = prototype.__lookupGetter__('shadowRoot');

/** Selects all but the commonest elements that can have no shadow root. In a table, that leaves out nearly all. */
export const UNCOMMON = ':not(td,tr,th,a,b,br,button,em,i,img,input,label,li,option,path,strong,svg,time)';

export const ELEMENT_NODE = 1;
const DOCUMENT_FRAGMENT_NODE = 11;

/** Reads a member that is not on a hot path. */
export function read<Name extends keyof Element>(node: Node, name: Name): Element[Name] {
  return Reflect.get(prototype, name, node) as Element[Name];
}

/** Reads a member of a document. */
export function readDocument<Name extends keyof Document>(document: Document, name: Name): Document[Name] {
  return Reflect.get(Document.prototype, name, document) as Document[Name];
}

/** The host of a shadow root, and nothing for any other node. */
export function shadowHost(node: Node): Element | undefined {
  return nodeType.call(node) === DOCUMENT_FRAGMENT_NODE ? (node as ShadowRoot).host : undefined;
}

/** The parent of a node, or the host of a shadow root. */
export function parentOf(node: Node): Node | undefined {
  return read(node, 'parentNode') ?? shadowHost(node);
}

/** Whether a value is a node of any frame. */
export function isNode(value: unknown): value is Node {
  try {
    return !!nodeType.call(value as Node);
  } catch {
    return false;
  }
}

/** Makes text safe as a name in a selector, or inside its quotes. It stands for `CSS.escape`, which jsdom lacks. */
export function escapeCSS(text: string): string {
  return text.replace(/^[\d-]|[^\w\x80-\uffff-]/g, (unit) =>
    /[\d\s]/.test(unit) ? `\\${unit.charCodeAt(0).toString(16)} ` : `\\${unit}`,
  );
}
