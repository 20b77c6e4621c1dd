/** Opens a page where `a`, `b` and `c` are plain behaviors, and `ids(rows)` gives the ids of rows' elements. */
export async function open(app, body = '') {
  await app.open(body);
  await app.run(() => {
    for (const name of ['a', 'b', 'c']) customElements.mixin(name, class {});
    window.ids = (rows) => Array.from(rows, ([element]) => element.id).join('');
    return settle();
  });
}

/** Like `open`, with animation frames that run only on `frame(milliseconds)`. `requests` has those asked for. */
export async function openWithFrames(app, body = '<p id="p" has="a"></p>') {
  await open(app, body);
  await app.run(() => {
    let now = 1000;
    window.requests = [];
    window.requestAnimationFrame = (callback) => requests.push(callback);
    window.frame = (milliseconds = 16) => {
      now += milliseconds;
      for (const callback of requests.splice(0)) callback(now);
      return take();
    };
    window.logging = (name, options) =>
      hasa.system(hasa.query('a'), () => log.push(name), { name, ...options });
  });
}
