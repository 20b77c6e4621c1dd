import { engine } from '../../runtime/api/engine.js';
import { lifecycle } from '../../runtime/api/lifecycle.js';
import { errorOf } from '../shared/errors.js';
import { kebabCase } from '../shared/kebab-case.js';
import { fillInCommands } from './command-fallback.js';
import { on } from './on.js';

declare module '../../runtime/base/attachment.js' {
  interface Attachment {
    /** What `commands` listed, as markup writes it. */
    commands?: readonly string[];
  }
}

type Handlers = Record<string, (button: HTMLButtonElement) => unknown>;

/**
 * Lets markup call these methods, with no arguments: `<button commandfor="id" command="--select-next">` calls
 * `selectNext()`. It also works where the browser lacks `commandfor`. No other method can be called so.
 *
 * @example
 * commands(this, 'play', 'pause');
 */
export function commands<Name extends string>(
  behavior: NoInfer<Record<Name, () => unknown>>,
  ...methods: Name[]
): void;
/**
 * Lets markup call these functions, each with the button that was pressed.
 *
 * @example
 * commands(this, { close: (button) => this.close(button.value) });
 */
export function commands(behavior: object, handlers: Handlers): void;
export function commands(behavior: object, ...listed: (string | Handlers)[]): void {
  const owner = lifecycle(behavior);
  const methods = behavior as Record<string, () => unknown>;
  const handlers = new Map<string, Handlers[string]>();
  for (const entry of listed) {
    const named = typeof entry === 'string' ? { [entry]: () => callMethod(entry) } : entry;
    for (const [name, handler] of Object.entries(named)) handlers.set(`--${kebabCase(name)}`, handler);
  }
  const { attachment } = engine.state.constructing!;
  attachment.commands = [...(attachment.commands ?? []), ...handlers.keys()];

  // Checked at the call, as a method may be a field that is not set yet.
  function callMethod(name: string): unknown {
    if (typeof methods[name] === 'function') return methods[name]();
    throw errorOf(
      owner,
      'invalid-command',
      `has "${owner.name}", which lists "${name}" but has no such method.`,
    );
  }

  on(behavior, 'command', (event) => {
    const { command, source } = event as Event & { command: string; source: HTMLButtonElement };
    // In some browsers, a command for an element in the host's shadow root also reaches the host.
    if (event.defaultPrevented || event.composedPath()[0] !== owner.element) return;
    return handlers.get(command)?.(source);
  });
  if (!('commandForElement' in HTMLButtonElement.prototype)) fillInCommands(behavior);
}
