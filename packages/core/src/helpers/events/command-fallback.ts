import { lifecycle } from '../../runtime/api/lifecycle.js';
import { getRootNode, isNode, read } from '../../runtime/base/dom.js';
import { listen } from './listen.js';

/** Marks a click that has sent its command, for every behavior and every copy of Hasa that hears it. */
const SENT = Symbol.for('hasa.command');

/** Sends the host the `command` events that a browser without `commandfor` does not. */
export function fillInCommands(behavior: object): void {
  let unlisten: () => void;
  const { element } = lifecycle(behavior, {
    connectedCallback: (host) => (unlisten = listen(getRootNode.call(host), 'click', onClick)),
    disconnectedCallback: () => unlisten(),
  });

  function onClick(click: Event): void {
    const root = click.currentTarget as Document | ShadowRoot;
    const source = click
      .composedPath()
      .find((node) => isNode(node) && (node as Element).localName === 'button') as
      | HTMLButtonElement
      | undefined;
    if (!source || click.defaultPrevented || SENT in click || getRootNode.call(source) !== root) return;
    const id = source.getAttribute('commandfor');
    const command = source.getAttribute('command');
    if (id !== read(element, 'id') || root.getElementById(id) !== element || !command?.startsWith('--'))
      return;
    if (source.matches(':disabled') || (source.form && source.type !== 'button')) return;
    Object.assign(click, { [SENT]: true });
    const event = Object.assign(new Event('command', { cancelable: true }), { command, source });
    EventTarget.prototype.dispatchEvent.call(element, event);
  }
}
