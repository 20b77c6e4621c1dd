// Hears an open page through Guidepup's virtual screen reader. It works from attributes and computed styles, so it
// knows nothing of shadow roots, ARIA element references, or what a modal `<dialog>` makes inert.

import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const MOST_PHRASES = 200;

/** Starts a reader on the element that `selector` finds. */
export async function screenReader(app, selector = 'body') {
  const file = fileURLToPath(import.meta.resolve('@guidepup/virtual-screen-reader/browser.js'));
  app.serve('/screen-reader.js', readFileSync(file), { 'content-type': 'text/javascript' });
  await app.run(async (container) => {
    const { Virtual } = await import('/screen-reader.js');
    window.reader = new Virtual();
    await reader.start({ container: $(container) });
    await reader.clearSpokenPhraseLog();
  }, selector);

  return {
    /** What it has said since the last call, as focus moved or a live region changed. */
    heard: () =>
      app.run(async () => {
        const phrases = [...(await reader.spokenPhraseLog())];
        await reader.clearSpokenPhraseLog();
        return phrases;
      }),

    /** What it says as its user reads all that can be reached, once round from where its cursor is. */
    read: () =>
      app.run(async (most) => {
        const steps = [];
        while (steps.length < most) {
          await reader.next();
          const step = { node: reader.activeNode, phrase: await reader.lastSpokenPhrase() };
          if (steps.some(({ node, phrase }) => node === step.node && phrase === step.phrase)) break;
          steps.push(step);
        }
        await reader.clearSpokenPhraseLog();
        return steps.map(({ phrase }) => phrase);
      }, MOST_PHRASES),
  };
}
