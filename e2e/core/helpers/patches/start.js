import { open } from '../open.js';

/** Opens a page whose hosts may list `a` and `b`. The latest patches of each are the globals of those names. */
export async function start(app, body, options) {
  await open(app, body, options);
  await app.run(async () => {
    const { Idiomorph } = await import('idiomorph');
    window.source = $('main')?.innerHTML;
    window.morph = (html = source) => (
      Idiomorph.morph($('main'), html, { morphStyle: 'innerHTML' }),
      settle()
    );
    window.news = [];
    const authorChanged = (element, name) => news.push(`${name}=${window.a.authored(element, name)}`);
    for (const name of ['a', 'b'])
      define(name, (self) => (window[name] = hasa.patches(self, { authorChanged })));
  });
}
