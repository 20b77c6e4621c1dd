/** Whether this is happy-dom, in which users run tests. It has members that work wrongly, so no check finds the gaps. */
export const isHappyDOM = 'happyDOM' in (globalThis.document?.defaultView ?? {});

/** The element as the page knows it. In happy-dom, a form or a select is a proxy, and records and getters get its target. */
export function proxyOf(element: Element): Element {
  const key = isHappyDOM && Object.getOwnPropertySymbols(element).find((key) => key.description === 'proxy');
  return (key && (Reflect.get(element, key) as Element | undefined)) || element;
}
