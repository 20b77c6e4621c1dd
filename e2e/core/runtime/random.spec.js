import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from '../../support/portable.js';

const ACTIONS =
  'insert remove move shadow has has has attribute attribute define replace undefine read flush'.split(' ');

const step = (...extra) =>
  fc.record({
    action: fc.constantFrom(...ACTIONS, ...extra),
    element: fc.nat(5),
    other: fc.nat(5),
    name: fc.constantFrom('a', 'b', 'c'),
    names: fc.shuffledSubarray(['a', 'b', 'c']),
  });

const scenario = fc.record({
  steps: fc.array(step('check', 'check', 'check'), { maxLength: 80, size: 'max' }),
  // What the first callbacks do, in the order that they run.
  reactions: fc.array(fc.option(step('throw', 'read'), { freq: 2 }), { maxLength: 80, size: 'max' }),
});

test('random changes, also from callbacks, always end where the model says', async ({ app }) => {
  const source = readFileSync(new URL('random-world.js', import.meta.url));
  app.serve('/world.js', source, { 'content-type': 'text/javascript' });
  await app.open();
  let total = 0;
  // Ten to a trip, as trips to the browser are what takes the time.
  const property = fc.asyncProperty(fc.array(scenario, { minLength: 10, maxLength: 10 }), async (batch) => {
    const { faults, calls } = await app.run(async (each) => (await import('/world.js')).playAll(each), batch);
    total += calls;
    expect(faults).toEqual([]);
  });
  await fc.assert(property, { seed: 20_261_221, numRuns: 30 });
  expect(total).toBeGreaterThan(3000);
});
