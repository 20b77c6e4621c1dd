// A library may read the types of arguments as well as write them, so these cannot grow wider.

import { type PropOptions, refs, type Refs, type RefsSpec } from 'hasa';

export const format = (options: PropOptions, value: never): string | null =>
  options.format ? options.format(value) : null;

export const isOfType = (entry: RefsSpec[string], element: Element): boolean =>
  'type' in entry && element instanceof entry.type;

export const wrapped = <const Spec extends RefsSpec>(behavior: object, spec: Spec): Refs<Spec> =>
  refs(behavior, spec);

export const listed: readonly HTMLLIElement[] = refs(
  {},
  { items: { type: [HTMLLIElement], selector: 'li' } },
).items;
