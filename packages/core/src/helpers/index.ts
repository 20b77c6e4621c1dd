import './jsx.js';

export { children } from './children/children.js';
export type { Children, ChildrenChange, ChildrenOptions } from './children/types.js';
export { connection, type Connection } from './connection.js';
export { commands } from './events/commands.js';
export { emit, type EmitOptions } from './events/emit.js';
export { on, type OnOptions } from './events/on.js';
export type { EventFor } from './events/types.js';
export { props } from './props/props.js';
export type {
  PropCallbacks,
  PropChange,
  PropChanges,
  PropOptions,
  Props,
  PropsSpec,
  PropType,
} from './props/types.js';
export { watchProps } from './props/watch-props.js';
export { states } from './states.js';
export { styles } from './styles/styles.js';
export type { StyleFile, StyleOptions, StyleSource } from './styles/types.js';
export { relay, type RelayOptions } from './events/relay.js';
export { field } from './forms/field.js';
export { lendInternals } from './forms/internals.js';
export type { Field, FieldCallbacks, FieldOptions, FieldValue } from './forms/types.js';
export { mix } from './mix/mix.js';
export type { MixedClass, MixedElement, Mixer, MixOptions } from './mix/types.js';
export { refs } from './refs/refs.js';
export type { RefCallbacks, Refs, RefsOptions, RefsSpec } from './refs/types.js';
export { type Shadow, shadow, type ShadowOptions } from './shadow/shadow.js';
export { fillSlot, type ShadowTemplate } from './shadow/templates.js';
