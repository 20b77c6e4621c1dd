// A library may read the types of arguments as well as write them, so these cannot grow wider.

import { type PropOptions, refs, type Refs, type RefsSpec } from 'hasa';
import type { TableChange } from 'hasa/behaviors';
import { typeOf } from './same.js';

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

// The global maps have type parameters, which no program has to give.
typeOf(null! as GlobalEventHandlersEventMap['table:change']).is<CustomEvent<TableChange>>(true);
typeOf(null! as ElementEventMap['disclosure:toggle']).is<CustomEvent<{ open: boolean }>>(true);
typeOf(null! as BehaviorEventMap['disclosure:toggle']).is<CustomEvent<{ open: boolean }>>(true);
typeOf(null! as BehaviorRequiresMap['arrow-keys']).is<'selectable'>(true);

export interface PanelEventMap extends HTMLElementEventMap, GlobalEventHandlersEventMap {
  'panel:pin': CustomEvent<null>;
}
