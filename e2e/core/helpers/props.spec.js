import { expect, test } from '../../support/portable.js';
import { codes, messages, open } from './open.js';

/** Defines `list` with the spec that an expression gives, and makes the first host's props the global `values`. */
async function withProps(app, attributes, spec) {
  await open(app, `<p id="p" has="list" ${attributes}></p>`);
  await app.run(`define('list', (self) => { window.values = hasa.props(self, (${spec})()); })`);
  return app.run(() => ({ ...values }));
}

test('each built-in type is read from its attribute, or from the data- one', async ({ app }) => {
  const attributes = `list-label="007" data-list-max-items=" 1e3" list-open list-config='{"a":1}' list-tags="[1]" list-axis="y"`;
  const spec = () => ({
    label: String,
    maxItems: Number,
    open: Boolean,
    config: Object,
    tags: Array,
    axis: ['x', 'y'],
  });
  expect(await withProps(app, attributes, spec)).toEqual({
    label: '007',
    maxItems: 1000,
    open: true,
    config: { a: 1 },
    tags: [1],
    axis: 'y',
  });
});

test('the plain attribute comes before the data- one, and an option names another', async ({ app }) => {
  const spec = () => ({ size: Number, title: { attribute: 'title' } });
  await withProps(app, 'list-size="1" data-list-size="2" title="a" list-title="b"', spec);
  expect(
    await app.run(() => [values.size, values.title, (p.removeAttribute('list-size'), values.size)]),
  ).toEqual([1, 'a', 2]);
});

test('a boolean is true when present, unless it says false', async ({ app }) => {
  const spec = () => ({
    a: Boolean,
    b: Boolean,
    c: Boolean,
    d: Boolean,
    e: { type: Boolean, default: true },
  });
  const values = await withProps(app, 'list-a="0" list-b="FALSE" list-c=""', spec);
  expect(values).toEqual({ a: true, b: false, c: true, d: false, e: true });
});

test('props are readable in the constructor, and on the line after a change', async ({ app }) => {
  await open(app, '<p id="p" has="list" list-size="3"></p>');
  const log = await app.logOf(() => {
    define('list', (self) => log.push((window.values = hasa.props(self, { size: Number })).size));
    p.setAttribute('list-size', '4');
    log.push(values.size);
    const host = p;
    host.remove();
    host.setAttribute('list-size', '5');
    log.push(values.size);
  });
  expect(log).toEqual([3, 4, 5]);
});

test('a bad value is reported once, with all that its author needs, and the default applies', async ({
  app,
}) => {
  expect(
    await withProps(app, 'data-list-step="fast"', () => ({ step: { type: Number, default: 1 } })),
  ).toEqual({ step: 1 });
  expect(await messages(app)).toEqual([
    '[hasa] invalid-prop: <p id="p" has="list"> has data-list-step="fast", but "step" must be a number. Using 1.',
  ]);
});

test('each type refuses what is not of it', async ({ app }) => {
  const spec = () => ({ a: Number, b: Number, c: Object, d: Object, e: Array, f: ['x', 'y'], g: Object });
  const values = await withProps(
    app,
    'list-a="" list-b="1px" list-c="[]" list-d="{" list-e="{}" list-f="z" list-g="null"',
    spec,
  );
  expect(Object.values(values).filter((value) => value != null)).toEqual([]);
  expect((await messages(app)).map((message) => message.match(/must be (.*)\. Using/)[1])).toEqual([
    'a number',
    'a number',
    'a JSON object',
    'a JSON object',
    'a JSON array',
    'one of "x", "y"',
    'a JSON object',
  ]);
});

test('a written value holds until the attribute changes, and undefined brings back the default', async ({
  app,
}) => {
  await withProps(app, 'list-size="1"', () => ({ size: { type: Number, default: 9 } }));
  const log = await app.logOf(async () => {
    p.setAttribute('list-size', '2');
    values.size = 3;
    await settle();
    log.push(values.size, p.getAttribute('list-size'));
    p.setAttribute('list-size', '4');
    log.push(values.size);
    values.size = undefined;
    log.push(values.size);
  });
  expect(log).toEqual([3, '2', 4, 9]);
});

test('a bad write throws, and the value stays', async ({ app }) => {
  await withProps(app, 'list-size="1"', () => ({ size: { type: Number, reflect: true } }));
  expect(
    await app.run(() => [thrown(() => (values.size = '2')), values.size, p.getAttribute('list-size')]),
  ).toEqual([
    '[hasa] invalid-prop: <p id="p" has="list"> was given "2", but "size" must be a number.',
    1,
    '1',
  ]);
});

test('a reflected prop writes the attribute that is in use, in a form that reads back', async ({ app }) => {
  await withProps(app, 'data-list-size="1" list-open', () => ({
    size: { type: Number, reflect: true },
    open: { type: Boolean, reflect: true },
    wrap: { type: Boolean, reflect: true, default: true },
    tags: { type: Array, reflect: true },
  }));
  const attributes = await app.run(() => {
    Object.assign(values, { size: 2, open: false, wrap: false, tags: ['a'] });
    return [...p.attributes].slice(2).map(({ name, value }) => `${name}=${value}`);
  });
  expect(attributes).toEqual(['data-list-size=2', 'list-wrap=false', 'list-tags=["a"]']);
});

test('parse and format convert, and what parse throws is the reason', async ({ app }) => {
  const spec = () => ({
    point: {
      reflect: true,
      format: (point) => point.join(' '),
      parse(text) {
        if (!/^\d+ \d+$/.test(text)) throw new Error('must be two numbers');
        return text.split(' ').map(Number);
      },
    },
  });
  expect(await withProps(app, 'list-point="1 2"', spec)).toEqual({ point: [1, 2] });
  expect(await app.run(() => ((values.point = [3, 4]), p.getAttribute('list-point')))).toBe('3 4');
  await app.run(() => p.setAttribute('list-point', 'x'));
  expect(await messages(app)).toEqual([
    expect.stringContaining('list-point="x", but "point" must be two numbers.'),
  ]);
});

test('a computed default follows the props that it reads, and otherwise keeps its identity', async ({
  app,
}) => {
  await withProps(app, 'list-min="1"', () => ({
    range: { type: Array, default: ({ min, max }) => [min, max] },
    max: { type: Number, default: ({ min }) => min + 10 },
    min: Number,
  }));
  const log = await app.logOf(() => {
    const first = values.range;
    log.push(first, first === values.range);
    p.setAttribute('list-min', '5');
    log.push(values.range);
    values.max = 6;
    log.push(values.range);
  });
  expect(log).toEqual([[1, 11], true, [5, 15], [5, 6]]);
});

test('defaults that need each other are a clear error', async ({ app }) => {
  await open(app, '<p id="p" has="list"></p>');
  await app.run(() =>
    define('list', (self) =>
      hasa.props(self, { a: { default: ({ b }) => b }, b: { default: ({ a }) => a } }),
    ),
  );
  expect(await messages(app)).toEqual([
    expect.stringMatching(/invalid-spec: .* default of "a" that needs itself/),
    expect.stringMatching(/invalid-spec: .* default of "b" that needs itself/),
  ]);
});

test('an entry that is no type is refused', async ({ app }) => {
  await open(app, '<p has="a b c"></p>');
  await app.run(() => {
    define('a', (self) => hasa.props(self, { when: Date }));
    define('b', (self) => hasa.props(self, { size: 5 }));
    define('c', (self) => hasa.props(self, { size: null }));
  });
  expect(await codes(app)).toEqual(['invalid-spec', 'invalid-spec', 'invalid-spec']);
});

test('props work on a form whose fields are named like DOM members', async ({ app }) => {
  await open(
    app,
    '<form has="list" list-size="1"><input name="getAttribute"><input name="setAttribute"></form>',
  );
  const size = await app.run(() => {
    define('list', (self) => hasa.props(self, { size: { type: Number, reflect: true } }).size++);
    return $('form').attributes['list-size'].value;
  });
  expect(size).toBe('2');
});

test('an integer that a number would round is refused, and stays text inside JSON', async ({ app }) => {
  const attributes = `list-id="9007199254740993" list-big="1000000000000000000000" list-ids='[9007199254740993, 1, "9007199254740993"]'`;
  const spec = () => ({ id: { type: Number, default: 0 }, big: Number, ids: Array });
  expect(await withProps(app, attributes, spec)).toEqual({
    id: 0,
    big: 1e21,
    ids: ['9007199254740993', 1, '9007199254740993'],
  });
  expect(await messages(app)).toEqual([expect.stringContaining('"id" is too long for a number. Using 0.')]);
});

test('a format that gives nothing removes the attribute', async ({ app }) => {
  await withProps(app, 'list-a="1" data-list-b="1"', () => ({
    a: { reflect: true, format: () => undefined },
    b: { reflect: true, format: () => null },
  }));
  const result = await app.run(() => [Object.assign(values, { a: 'x', b: 'y' }).a, p.getAttributeNames()]);
  expect(result).toEqual(['x', ['id', 'has']]);
});

test('instances of one behavior keep their own values, also when their specs differ', async ({ app }) => {
  await open(
    app,
    '<p has="list" list-a="1" id="a"></p><p has="list" list-a="2" id="a"></p><p has="list" list-b="3" id="b"></p>',
  );
  const all = await app.run(() => {
    define(
      'list',
      (self, { id }) => (self.props = hasa.props(self, { [id]: Number, n: { default: `${log.push(0)}` } })),
    );
    return $$('p').map((host) => ({ ...new Proxy(host.behaviors.list.props, {}) }));
  });
  expect(all).toEqual([
    { a: 1, n: '1' },
    { a: 2, n: '2' },
    { b: 3, n: '3' },
  ]);
});

test('a reflected value that cannot be read back gets a warning @development', async ({ app }) => {
  await withProps(app, '', () => ({
    when: { type: Object, reflect: true },
    tags: { type: Array, reflect: true },
  }));
  const warned = await app.run(() => (Object.assign(values, { when: new Date(), tags: [1] }), warnings));
  expect(warned).toEqual([expect.stringContaining('prop-not-read-back: The prop "when" of "list"')]);
});
