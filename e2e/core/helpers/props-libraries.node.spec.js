// Reading and writing text needs no DOM, so the schema libraries are tried here, on the built module that does it.

import { expect, test } from '@playwright/test';
import { type } from 'arktype';
import * as v from 'valibot';
import { z } from 'zod';
import { fromText, toText } from '../../../packages/core/dist/helpers/props/convert.js';

const LONG = '9007199254740993';
const DAY = new Date('2031-05-06T07:08:09.010Z');

/** The same schema in each library. */
const SCHEMAS = {
  string: [z.string(), v.string(), type('string')],
  number: [z.number(), v.number(), type('number')],
  boolean: [z.boolean(), v.boolean(), type('boolean')],
  bigint: [z.bigint(), v.bigint(), type('bigint')],
  date: [z.date(), v.date(), type('Date')],
  dates: [z.array(z.date()), v.array(v.date()), type('Date[]')],
  order: [z.object({ id: z.bigint() }), v.object({ id: v.bigint() }), type({ id: 'bigint' })],
  'string or number': [
    z.union([z.string(), z.number()]),
    v.union([v.string(), v.number()]),
    type('string | number'),
  ],
  'string or boolean': [
    z.union([z.string(), z.boolean()]),
    v.union([v.string(), v.boolean()]),
    type('string | boolean'),
  ],
  'string or null': [z.string().nullable(), v.nullable(v.string()), type('string | null')],
  pixels: [
    z.number().transform((size) => `${size}px`),
    v.pipe(
      v.number(),
      v.transform((size) => `${size}px`),
    ),
    type('number').pipe((size) => `${size}px`),
  ],
};

function messageOf(schema, text) {
  try {
    return `read as ${String(fromText(schema, text))}`;
  } catch (error) {
    return error.message;
  }
}

test('each library gets the value that the text spells if it takes that type, and else the text', () => {
  /** @type {[string, string, unknown][]} */
  const cases = [
    ['string', '007', '007'],
    ['string', 'null', 'null'],
    ['string', '"5"', '"5"'],
    ['string', '2031-05-06', '2031-05-06'],
    ['number', '007', 7],
    ['number', '0.1000000000000000055', 0.1],
    ['boolean', '', true],
    ['boolean', 'False', false],
    ['boolean', 'open', true],
    ['bigint', '5', 5n],
    ['bigint', LONG, BigInt(LONG)],
    ['date', '2031-05-06', new Date('2031-05-06')],
    ['order', `{ "id": ${LONG} }`, { id: BigInt(LONG) }],
    ['string or number', '5', 5],
    ['string or number', '5%', '5%'],
    ['string or number', '007', '007'],
    ['string or number', '1.50', '1.50'],
    ['string or number', LONG, LONG],
    ['string or null', 'null', null],
    ['pixels', '5', '5px'],
  ];
  for (const [name, text, value] of cases) {
    expect(
      SCHEMAS[name].map((schema) => fromText(schema, text)),
      `${name}: ${text}`,
    ).toEqual([value, value, value]);
  }
});

test('a schema that coerces gets the text, and one with a fallback uses it only for what it cannot read', () => {
  /** @type {[object, string, unknown][]} */
  const cases = [
    [z.coerce.bigint(), LONG, BigInt(LONG)],
    [z.coerce.date(), '2031', new Date('2031')],
    [z.coerce.date(), '1700000000000', new Date(1_700_000_000_000)],
    [z.coerce.boolean(), 'false', false],
    [z.coerce.boolean(), '', true],
    [z.coerce.string().transform((text) => [text]), '1.50', ['1.50']],
    [z.object({ id: z.coerce.string() }), `{"id":${LONG}}`, { id: LONG }],
    [
      v.pipe(
        v.unknown(),
        v.transform((input) => new Date(input)),
      ),
      '2031',
      new Date('2031'),
    ],
    [type('string.date.parse'), '2031', new Date('2031')],
    [z.object({ a: z.number() }).catch({ a: 0 }), '{"a":1}', { a: 1 }],
    [z.number().transform(String).catch('none'), '5', '5'],
    [
      z
        .string()
        .transform((text) => text.length)
        .catch(0),
      '55',
      2,
    ],
    [z.boolean().catch(false), '', true],
    [v.fallback(v.number(), 1), '5', 5],
    [v.fallback(v.number(), 1), 'fast', 1],
    [v.fallback(v.date(), new Date(0)), DAY.toJSON(), DAY],
  ];
  expect(cases.map(([schema, text]) => [text, fromText(schema, text)])).toEqual(
    cases.map(([, ...rest]) => rest),
  );
});

test('what is reflected reads back', () => {
  const values = {
    string: ['', '5', 'true', '"quoted"', '{}'],
    number: [0, -1.5, 1e21, 2 ** 60, 1e-7],
    boolean: [true, false],
    bigint: [0n, -BigInt(LONG)],
    date: [DAY, new Date('-000001-01-01')],
    dates: [[], [DAY]],
    order: [{ id: 1n }, { id: BigInt(LONG) }],
    'string or number': [5, '5', '"5"', '007', ''],
    'string or boolean': [true, false, '', 'true', 'False'],
    'string or null': [null, 'null'],
  };
  for (const [name, list] of Object.entries(values)) {
    for (const schema of SCHEMAS[name]) {
      expect(
        list.map((value) => fromText(schema, toText(schema, value))),
        name,
      ).toEqual(list);
    }
  }
});

test("an error is the schema's own, about the reading that it takes", () => {
  /** @type {[object, string, unknown][]} Each with the input whose error is wanted. */
  const cases = [
    [z.string().min(5), '123', '123'],
    [v.pipe(v.string(), v.minLength(5)), '123', '123'],
    [type('string >= 5'), '123', '123'],
    [z.number().max(5), '9', 9],
    [v.pipe(v.number(), v.maxValue(5)), '9', 9],
    [type('number <= 5'), '9', 9],
    [v.object({ a: v.object({}) }), '{}', {}],
    [type({ a: 'number' }), '{"a":"b"}', { a: 'b' }],
    [z.date().max(new Date(0)), DAY.toJSON(), DAY],
    [z.coerce.date().max(new Date('2030')), '2031', '2031'],
    [z.coerce.date(), '', ''],
    [z.union([z.boolean(), z.number().max(5)]), '9', 9],
    ...SCHEMAS.number.flatMap((schema) => ['fast', '', LONG].map((text) => [schema, text, text])),
  ];
  for (const [schema, text, input] of cases) {
    expect(messageOf(schema, text)).toContain(schema['~standard'].validate(input).issues[0].message);
  }
});
