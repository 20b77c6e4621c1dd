import { expect, test } from '../../support/portable.js';
import { loadZod, messages, open } from './open.js';

/** Gives the page `read(schema, text)`: the value of a prop with that schema and that attribute. */
async function start(app) {
  await open(app, '');
  await loadZod(app);
  await app.run(() => {
    define('a', (self) => (window.values = hasa.props(self, { x: window.entry })));
    window.read = (entry, text) => {
      window.entry = entry;
      const host = (window.host = document.createElement('p'));
      host.setAttribute('has', 'a');
      if (text !== null) host.setAttribute('a-x', text);
      hasa.behaviorsOf(host);
      return values.x;
    };
  });
}

test('plain zod schemas read attribute text with no coerce', async ({ app }) => {
  await start(app);
  /** @type {[string, string | null, unknown][]} */
  const cases = [
    ['z.number()', '1.5', 1.5],
    ['z.number().default(7)', null, 7],
    ['z.string()', '1.50', '1.50'],
    ['z.string()', 'false', 'false'],
    ['z.string()', '"quoted"', '"quoted"'],
    ['z.string()', '', ''],
    ['z.boolean()', '', true],
    ['z.boolean()', 'a-x', true],
    ['z.boolean()', 'false', false],
    ['z.boolean()', null, false],
    ['z.boolean().default(true)', null, true],
    ['z.boolean().transform((on) => (on ? "on" : "off"))', '', 'on'],
    ['z.enum(["1", "two"])', '1', '1'],
    ['z.object({ a: z.number().default(2) })', '{}', { a: 2 }],
    ['z.array(z.string())', '["a"]', ['a']],
    ['z.union([z.number(), z.literal("auto")])', 'auto', 'auto'],
    ['z.union([z.boolean(), z.number()])', '5', 5],
    ['z.number().nullable()', 'null', null],
    ['z.number().catch(1)', '5', 5],
    ['z.string().catch("x")', '5', '5'],
    ['z.coerce.string()', '1.50', '1.50'],
    ['z.string().transform((text) => text.split(","))', '1', ['1']],
    ['z.stringbool()', 'no', false],
  ];
  const source = cases.map(([schema, text]) => `read(${schema}, ${JSON.stringify(text)})`).join();
  const values = await app.run(`[${source}]`);
  expect(cases.map(([schema, text], index) => [schema, text, values[index]])).toEqual(cases);
});

test("a bad value is reported with the schema's own reason, and its default applies", async ({ app }) => {
  await start(app);
  const values = await app.run(() => [
    read(z.number().positive().default(1), '-2'),
    read(z.coerce.number().default(2), 'fast'),
    read(z.string().min(3).default('abc'), '12'),
    read({ type: z.object({ a: z.number() }), default: { a: 0 } }, '{"a":"b"}'),
  ]);
  expect(values).toEqual([1, 2, 'abc', { a: 0 }]);
  expect(await messages(app)).toEqual([
    expect.stringMatching(/<p has="a"> has a-x="-2", but "x" .*>0.* Using 1\.$/),
    expect.stringMatching(/a-x="fast".*expected number/),
    expect.stringMatching(/a-x="12".*3 characters/),
    expect.stringMatching(/\(a: .*expected number/),
  ]);
});

test('a required prop with no attribute is reported, and an optional one is not', async ({ app }) => {
  await start(app);
  await app.run(() => [read(z.number(), null), read(z.number().optional(), null)]);
  expect(await messages(app)).toEqual([expect.stringContaining('has no a-x, but "x"')]);
});

test('an asynchronous schema is reported', async ({ app }) => {
  await start(app);
  await app.run(() => read({ type: z.string().refine(async () => true), default: '' }, 'a'));
  expect(await messages(app)).toEqual([expect.stringContaining('asynchronous')]);
});

test('a write is checked by the schema', async ({ app }) => {
  await start(app);
  const result = await app.run(() => {
    read({ type: z.number().max(5), reflect: true }, '1');
    values.x = 5;
    return [thrown(() => (values.x = 6)), values.x, host.getAttribute('a-x')];
  });
  expect(result).toEqual([expect.stringMatching(/was given 6, but "x" .*<=5/), 5, '5']);
});

test('any Standard Schema will do, also one that is a function', async ({ app }) => {
  await start(app);
  const value = await app.run(() => {
    const validate = (input) => (input % 2 === 0 ? { value: input } : { issues: [{ message: 'odd' }] });
    return read(
      Object.assign(() => {}, { '~standard': { version: 1, vendor: 'test', validate } }),
      '4',
    );
  });
  expect(value).toBe(4);
});

test('a clone of the host reads the date and the bigint that were reflected', async ({ app }) => {
  await start(app);
  const copies = await app.run(() => {
    const copyOf = (type, value) => {
      read({ type: type.optional(), reflect: true }, null);
      values.x = value;
      hasa.behaviorsOf(host.cloneNode());
      return values.x;
    };
    return [
      copyOf(z.date(), new Date(5)).getTime(),
      copyOf(z.coerce.date(), new Date(6)).getTime(),
      copyOf(z.bigint(), 2n ** 64n) === 2n ** 64n,
      warnings,
    ];
  });
  expect(copies).toEqual([5, 6, true, []]);
});
