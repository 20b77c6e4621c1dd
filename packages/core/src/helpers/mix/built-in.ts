/** Keys the built-in names on the prototype of a class that `mix()` made, in any copy of Hasa. */
export const BUILT_IN = Symbol.for('hasa.builtIn');

/** The names that an element, or a prototype, has without its attribute. */
export function builtInNames(target: object): readonly string[] {
  return (target as { [BUILT_IN]?: string[] })[BUILT_IN] ?? [];
}
