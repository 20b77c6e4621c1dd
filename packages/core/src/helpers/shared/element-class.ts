/** A class of elements, such as `HTMLInputElement` or that of a custom element. */
export type ElementClass<Instance extends Element = Element> = abstract new (...args: never) => Instance;

/** Like `instanceof`, but a built-in class also stands for its namesake in every other frame. */
export function isOfClass(element: Element, Class: ElementClass): boolean {
  const builtIn = Reflect.get(globalThis, Class.name) === Class;
  for (let at: object | null = element; (at = Object.getPrototypeOf(at) as object | null);) {
    if (at === Class.prototype || (builtIn && at.constructor.name === Class.name)) return true;
  }
  return false;
}
