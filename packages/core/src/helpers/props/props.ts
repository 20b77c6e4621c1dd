import { lifecycle } from '../../runtime/api/lifecycle.js';
import { errorOf, type Owner } from '../shared/errors.js';
import { PropGroup } from './prop-group.js';
import { isSchema } from './schema.js';
import type { CheckedSpec, PropOptions, Props, PropsSpec, PropType } from './types.js';

const BUILT_IN_TYPES: readonly unknown[] = [String, Number, Boolean, Object, Array];

/**
 * Typed values, read from the host's attributes: `maxItems` of `list` reads `list-max-items` or
 * `data-list-max-items`. They are never stale, and writing one checks it. A bad attribute is reported, and the
 * default applies.
 *
 * Changes after the first connect reach `propChangedCallback(name, old, value)` and `propsChangedCallback(changes)`
 * in a microtask. Those made while disconnected arrive just before the next `connectedCallback`.
 *
 * @example
 * readonly props = props(this, {
 *   label: String,
 *   step: z.number().positive().default(1),
 *   axis: { type: ['horizontal', 'vertical'], default: 'vertical' },
 *   open: { type: Boolean, attribute: 'open', reflect: true },
 * });
 */
export function props<const Spec extends PropsSpec>(
  behavior: object,
  spec: Spec & NoInfer<CheckedSpec<Spec>>,
): Props<Spec> {
  const owner = lifecycle(behavior);
  const entries = Object.keys(spec).map((name) => [name, optionsOf(owner, name, spec[name]!)] as const);
  const group = new PropGroup(behavior, owner, entries);
  lifecycle(behavior, group);
  return group.props as Props<Spec>;
}

function optionsOf(owner: Owner, name: string, entry: PropType | PropOptions): PropOptions {
  if (isType(entry)) return { type: entry };
  if (entry && typeof entry === 'object' && (entry.type === undefined || isType(entry.type))) return entry;
  const problem = `needs String, Number, Boolean, Object, Array, a list of words or a schema for "${name}".`;
  throw errorOf(owner, 'invalid-spec', problem);
}

function isType(entry: unknown): entry is PropType {
  return BUILT_IN_TYPES.includes(entry) || Array.isArray(entry) || isSchema(entry);
}
