// The globals that every test page has, before any other script.

window.$ = (selector) => document.querySelector(selector);
window.$$ = (selector) => [...document.querySelectorAll(selector)];

/** What tests write down. `take()` gives it and starts anew. */
window.log = [];
window.take = () => window.log.splice(0);

/** Resolves in a later task, so after every microtask. */
window.settle = (() => {
  const channel = new MessageChannel();
  const waiting = [];
  channel.port1.onmessage = () => waiting.shift()();
  return () =>
    new Promise((resolve) => {
      waiting.push(resolve);
      channel.port2.postMessage(0);
    });
})();

/** The message of the error that a function throws. */
window.thrown = (action) => {
  try {
    action();
  } catch (error) {
    return error.message;
  }
  return 'nothing was thrown';
};

/** Uncaught and reported errors. A test fails if it leaves any here. */
window.errors = [];
addEventListener('error', (event) => {
  window.errors.push(event.error ?? new Error(event.message));
  event.preventDefault();
});
addEventListener('unhandledrejection', (event) => window.errors.push(event.reason));

window.warnings = [];
console.warn = (message) => {
  // Tests define their behaviors after the page has loaded, and on a busy machine later than Hasa waits for that.
  const isEarly = !window.timers && String(message).startsWith('[hasa] nothing-defined');
  if (!isEarly) window.warnings.push(String(message));
};

/** A behavior class that logs each callback as `name#id callback`. `overrides` run after the logging. */
window.logger = (name, statics = {}, overrides = {}) => {
  const note = (element, text) => {
    window.log.push(`${name}#${Element.prototype.getAttribute.call(element, 'id') ?? ''} ${text}`);
  };
  class Logger {
    constructor(element) {
      this.element = element;
      note(element, 'new');
      overrides.new?.call(this, element);
    }

    attributeChangedCallback(attribute, old, value, element) {
      note(element, `${attribute}: ${old} → ${value}`);
      return overrides.attributeChanged?.call(this, attribute, old, value, element);
    }
  }
  const steps = 'firstConnected connected childrenReady connectedMove disconnected adopted removed';
  for (const step of steps.split(' ')) {
    Logger.prototype[`${step}Callback`] = function (element) {
      note(element, step);
      return overrides[step]?.call(this, element);
    };
  }
  return Object.assign(Logger, statics);
};
