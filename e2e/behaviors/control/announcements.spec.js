import { expect, test } from '../../support/portable.js';
import { screenReader } from '../../support/screen-reader.js';
import { modalPage, open } from './support.js';

test('a screen reader hears buttons, and which are disabled', async ({ app }) => {
  await open(
    app,
    `<span has="button">Archive</span><span id="it" has="submit-button" disabled>Save</span>
    <div has="disableable" disableable-subtree disabled><a href="#">Terms</a><input aria-label="Code"></div>`,
  );
  const reader = await screenReader(app);
  expect(await reader.read()).toEqual(
    expect.arrayContaining([
      'button, Archive',
      'button, Save, disabled',
      'link, Terms, disabled',
      'textbox, Code, disabled',
    ]),
  );
  await app.logOf(() => it.removeAttribute('disabled'));
  await app.run(() => it.focus());
  expect(await reader.heard()).toEqual(['button, Save']);
});

for (const tag of ['dialog', 'div']) {
  test(`a screen reader hears a ${tag} by its heading, and its opener afterwards`, async ({ app }) => {
    await open(app, modalPage(tag));
    const reader = await screenReader(app);
    await app.logOf(() => $('#open-it').click());
    expect(await reader.heard()).toEqual([expect.stringMatching(/^dialog, Title/), 'textbox, Field']);
    if (tag === 'div') expect((await reader.read()).join()).not.toContain('Near');
    await app.logOf(() => box.behaviors.modal.close());
    expect(await reader.heard()).toEqual(['button, Open']);
  });
}
