import { expect, test } from '@playwright/test';
import fc from 'fast-check';
import { parseDescriptors } from '../../../packages/core/dist/actions/descriptor.js';

const RUNS = { seed: 13, numRuns: 500 };

const maybe = (...values) => fc.constantFrom(undefined, ...values);
const event = fc.oneof(
  fc.record({ type: maybe('click', 'turbo:load', 'shown.bs.modal', 'a-b:c-d') }),
  fc.record({ type: fc.constantFrom('resize', 'x:y.z'), target: maybe('window', 'document') }),
  fc.record({
    type: fc.constantFrom('keydown', 'keyup'),
    key: maybe('enter', 'mod+shift+k', 'ctrl++', '.', '-', '>', '#', ':', '@'),
    target: maybe('window', 'document'),
  }),
);
const descriptor = fc.record({
  event,
  name: fc.constantFrom('a', 'users--list', '@shop/menu', 'ui:tabs', 'été'),
  method: fc.constantFrom('go', 'selectNext', '$x_1'),
  flags: fc.shuffledSubarray(['prevent', 'stop', 'once', 'self', 'capture', 'outside']),
  debounce: fc.option(fc.nat(5000), { nil: undefined }),
});

function write({ event: { type, key, target }, name, method, flags, debounce }) {
  const start = type ? `${type}${key ? `.${key}` : ''}${target ? `@${target}` : ''}->` : '';
  const options = debounce === undefined ? flags : [...flags, `debounce-${debounce}`];
  return [`${start}${name}#${method}`, ...options].join(':');
}

test('descriptors are read as they were written, whatever stands between them', () => {
  const parts = fc.array(fc.tuple(descriptor, fc.constantFrom(' ', '\n\t', ' #-> ', ' a#b:: ')));
  fc.assert(
    fc.property(parts, (written) => {
      const attribute = written.map(([each, gap]) => write(each) + gap).join('');
      expect(parseDescriptors(attribute).filter(({ problem }) => !problem)).toEqual(
        written.map(([each]) => {
          const { event, flags, ...rest } = each;
          return {
            text: write(each),
            ...event,
            ...rest,
            ...Object.fromEntries(flags.map((flag) => [flag, true])),
          };
        }),
      );
    }),
    RUNS,
  );
});

test('any text gives one descriptor for each word, which is either whole or has a problem', () => {
  const unit = fc.constantFrom('a', 'keydown', 'window', 'once', '->', ...'#:.@+->!, '.split(''));
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 14 }), (text) => {
      const descriptors = parseDescriptors(text);
      expect(descriptors.map((each) => each.text)).toEqual(text.split(' ').filter(Boolean));
      for (const { problem, name, method, type, key } of descriptors) {
        if (!problem) expect([name, method, type, key]).not.toContain('');
      }
    }),
    { ...RUNS, numRuns: 3000 },
  );
});

// In quadratic time, any one of these would take minutes, and all of them far more than a test is given.
test('200,000 characters of any part of the grammar is read', () => {
  for (const unit of ['a', 'a->', 'a#', '@a', '@', 'a:', '.', 'ctrl+', ' ', 'up+']) {
    const run = unit.repeat(2e5 / unit.length);
    for (const text of [`${run}#,`, `keydown.${run}!->a#b`, `a#${run},`, `a#b:${run}`, `x@${run}->a#b`]) {
      expect(parseDescriptors(text).length).toBeGreaterThan(0);
    }
  }
});
