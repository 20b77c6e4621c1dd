import { expect, violations } from '../../support/test.js';

const NAMES = ['auto-submit', 'conditional', 'copy-button', 'disclosure', 'dismissible', 'repeatable'];

/** Keeps a page out of the back-forward cache, so that Back loads its HTML again. */
export const LOAD_ANEW = '<script>onunload = () => {}</script>';

/** Opens a page with the six defined. `also` has more imports. */
export function open(app, body, { also = [], ...options } = {}) {
  const imports = ['hasa/global', ...NAMES.map((name) => `hasa/define/${name}`), ...also];
  return app.open(body, { imports, ...options });
}

/** What a form would submit, as `name=value`. */
export function formData(app, selector = 'form') {
  return app.run(async (form) => {
    await settle();
    return [...new FormData($(form))].map((entry) => entry.join('='));
  }, selector);
}

/** Morphs the body's first element, as a server's refresh would. */
export function morph(app, html) {
  return app.run(async (markup) => {
    const { Idiomorph } = await import('idiomorph');
    await Idiomorph.morph(document.body.firstElementChild, markup);
    await settle();
  }, html);
}

/** Puts a copy in place of the body's first element, as Turbo and htmx do for Back. */
export function copyPage(app) {
  return app.run(() => {
    const page = document.body.firstElementChild;
    page.replaceWith(page.cloneNode(true));
    return settle();
  });
}

/** Stops the page's timers. The function that it gives lets some milliseconds pass, and gives what was logged. */
export async function stopTime(app) {
  await app.run(() => {
    const timers = new Map();
    let now = performance.now();
    let lastId = 1e6;
    performance.now = () => now;
    window.setTimeout = (action, delay = 0) => {
      timers.set(++lastId, { action, time: now + delay });
      return lastId;
    };
    window.clearTimeout = (id) => timers.delete(id);
    window.passTime = async (duration) => {
      const end = now + duration;
      for (;;) {
        await settle();
        const [id, timer] = [...timers].sort(([, one], [, other]) => one.time - other.time)[0] ?? [];
        if (!timer || timer.time > end) break;
        timers.delete(id);
        now = Math.max(now, timer.time);
        timer.action();
      }
      now = end;
    };
  });
  return (duration) => app.logOf((time) => passTime(time), duration);
}

export async function errorCodes(app) {
  return (await app.takeErrors()).map(({ code }) => code);
}

export async function expectAccessible(page) {
  expect(await violations(page)).toEqual([]);
}
