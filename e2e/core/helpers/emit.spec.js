import { expect, test } from '../../support/portable.js';
import { open } from './open.js';

async function start(app, host) {
  await open(app, `<form id="f">${host}</form>`);
  await app.run(() => {
    for (const type of ['change', 'a:change'])
      f.addEventListener(type, ({ target, detail }) =>
        log.push(`${type} ${target.id} ${detail?.type ?? detail}`),
      );
  });
}

test('a form hears a plain change from emit', async ({ app }) => {
  await start(app, '<p id="p" has="a"></p>');
  const log = await app.logOf(() => {
    define('a', () => {});
    hasa.emit(p.behaviors.a, 'change', 1, { prefix: false });
    hasa.emit(p.behaviors.a, 'change', 2, { prefix: undefined });
  });
  expect(log).toEqual(['change p 1', 'a:change p 2']);
});

test('a form hears, once, the change of an input in a shadow root from relay', async ({ app }) => {
  await start(
    app,
    '<div id="h" has="a"><template shadowrootmode="open"><input type="checkbox"></template></div>',
  );
  const log = await app.logOf(() => {
    define('a', (self) => hasa.relay(self, 'change', { target: h.shadowRoot, prefix: false }));
    h.shadowRoot.firstChild.click();
  });
  expect(log).toEqual(['change h change']);
});
