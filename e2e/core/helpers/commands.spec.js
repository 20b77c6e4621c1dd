import { expect, test } from '../../support/shared-tab.js';
import { open } from './open.js';

const button = (label, command, rest = '') =>
  `<button commandfor="p" command="${command}" ${rest}><b>${label}</b></button>`;

const BODY = `<p id="p" has="a b"></p><p id="other" has="a"></p>
  ${button('next', '--select-next')} ${button('close', '--close', 'value="ok"')}
  ${button('secret', '--secret')} ${button('constructor', '--constructor')}
  ${button('canceled', '--select-next', 'onclick="return false"')}
  <form onsubmit="return false">${button('in form', '--select-next', 'type="button"')}
  ${button('submit', '--select-next', 'type="submit"')}</form>`;

for (const native of [true, false]) {
  test(`markup calls listed methods only, ${native ? 'with' : 'without'} native commands`, async ({
    app,
    page,
  }) => {
    // Without support, the browser has no such property, and sends no trusted event.
    const head = `<script>delete HTMLButtonElement.prototype.commandForElement;
      addEventListener('command', (event) => event.isTrusted && event.stopPropagation(), true)</script>`;
    await open(app, BODY, native ? {} : { head });
    await app.run(() => {
      define('a', (self) => hasa.commands(self, 'selectNext'), {
        selectNext(...args) {
          log.push(`next ${this.element.id} ${args.length}`);
        },
        secret: () => log.push('secret'),
      });
      define('b', (self) => hasa.commands(self, { close: ({ value }) => log.push(`close ${value}`) }));
    });
    for (const name of ['next', 'secret', 'constructor', 'canceled', 'submit', 'in form']) {
      await page.getByRole('button', { name }).click();
    }
    await page.getByRole('button', { name: 'close' }).press('Enter');
    expect(await app.run(() => take())).toEqual(['next p 0', 'next p 0', 'close ok']);

    await app.run(() => p.removeAttribute('has'));
    await page.getByRole('button', { name: 'next' }).click();
    expect(await app.run(() => take())).toEqual([]);
  });
}
