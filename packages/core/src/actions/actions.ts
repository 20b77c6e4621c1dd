import { engine } from '../runtime/api/engine.js';
import { lifecycle } from '../runtime/api/lifecycle.js';
import type { ActionHandlers, ActionMethod } from './types.js';
import { watchDoes } from './watch.js';

// Before any instance exists, so that a `does` with no host is reported too. Bundlers drop this with the file.
watchDoes();

/**
 * Lets markup call these methods: `<input does="keydown.esc->search#clear">` calls `clear(event, { element, params })`
 * on the nearest `search`. No other method can be called so.
 *
 * @example
 * actions(this, 'run', 'clear');
 */
export function actions<Name extends string>(
  behavior: NoInfer<Record<Name, ActionMethod>>,
  ...methods: Name[]
): void;
/**
 * Lets markup call these functions. Use it for a method that is private, or whose first parameter is no event.
 *
 * @example
 * actions(this, { goTo: (_event, { params }) => this.goTo(Number(params.page)) });
 */
export function actions(behavior: object, handlers: ActionHandlers): void;
export function actions(behavior: object, ...listed: (string | ActionHandlers)[]): void {
  // Throws outside a constructor.
  lifecycle(behavior);
  const { attachment } = engine.state.constructing!;
  attachment.actions = attachment.actions?.concat(listed) ?? listed;
}
