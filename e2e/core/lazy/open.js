/**
 * Opens a page where `lazy(name, options)` makes a lazy definition that logs `load name`,
 * and `loads[name].resolve(value)` or `.reject(error)` ends that load.
 */
export async function open(app, body = '') {
  await app.open(body);
  await app.run(() => {
    window.loads = {};
    window.lazy = (name, options) => {
      const load = () =>
        new Promise((resolve, reject) => {
          log.push(`load ${name}`);
          loads[name] = { resolve, reject };
        });
      hasa.defineLazy(name, load, options);
    };
    window.watch = (element, name) =>
      void hasa.whenAttached(element, name).then(
        () => log.push(`${name} attached`),
        (error) => log.push(`${name} ${error.code}`),
      );
  });
}
