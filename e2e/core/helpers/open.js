/**
 * Opens a page, and gives it `define(name, setUp, members)`: a behavior whose constructor calls `setUp` with
 * `this` and the host.
 */
export async function open(app, body, options) {
  await app.open(body, options);
  await app.run(() => {
    window.define = (name, setUp, members = {}) => {
      class Behavior {
        constructor(element) {
          this.element = element;
          setUp(this, element);
        }
      }
      Object.defineProperties(Behavior.prototype, Object.getOwnPropertyDescriptors(members));
      hasa.registry.define(name, Behavior);
      hasa.registry.flush();
    };
  });
}

/** Makes zod the global `z`. */
export function loadZod(app) {
  return app.run(async () => {
    window.z = (await import('zod')).z;
  });
}

/** Takes the reported errors, and gives their messages. */
export async function messages(app) {
  return (await app.takeErrors()).map(({ message }) => message);
}

/** Takes the reported errors, and gives their codes. */
export async function codes(app) {
  return (await app.takeErrors()).map(({ code }) => code);
}
