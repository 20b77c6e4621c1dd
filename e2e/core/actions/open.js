import { open as openWithDefine } from '../helpers/open.js';

export { codes, messages } from '../helpers/open.js';

/**
 * Opens a page, and gives it `recorder(...methods)`, a class whose actions log `host.method element event`, and
 * `send(target, type, init)`, which dispatches an event and gives whether it was prevented.
 */
export async function open(app, body, options) {
  await openWithDefine(app, body, options);
  await app.run(() => {
    window.recorder = (...methods) =>
      class {
        constructor(host) {
          for (const method of methods) {
            this[method] = (event, { element }) =>
              log.push(`${host.id}.${method} ${element.id} ${event.type}`);
          }
          hasa.actions(this, ...methods);
        }

        secret() {
          log.push('secret');
        }
      };
    window.record = (name, ...methods) => {
      hasa.registry.define(name, recorder(...methods));
      hasa.registry.flush();
    };
    window.send = (target, type, init) => {
      const Kind = type.startsWith('key') ? KeyboardEvent : CustomEvent;
      return !target.dispatchEvent(new Kind(type, { bubbles: true, cancelable: true, ...init }));
    };
  });
}

/** Makes `setTimeout` wait for `elapse(ms)`. */
export function stopTheClock(app) {
  return app.run(() => {
    const timers = new Map();
    let now = 0;
    let ids = 0;
    window.setTimeout = (callback, ms) => (timers.set(++ids, { callback, at: now + ms }), ids);
    window.clearTimeout = (id) => timers.delete(id);
    window.elapse = (ms) => {
      now += ms;
      for (const [id, { callback, at }] of timers) if (at <= now && timers.delete(id)) callback();
    };
  });
}
