export { children, type Children, type ChildrenChange } from './children.js';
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
export { type StyleOptions, styles, type StyleSource } from './styles/styles.js';
