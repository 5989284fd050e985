import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { z as z40 } from 'zod40';
import * as mini40 from 'zod40/mini';
import { z as z41 } from 'zod41';
import { z as z42 } from 'zod42';
import { z as z43 } from 'zod43';
import { z as z44 } from 'zod44';
import { z as z45 } from 'zod45';
import { checkedValue, faultsOf } from '../../../../../../test/support/schemas.js';
import { compile } from '../../compile.js';
import { jsonSchemaOf } from '../conversion.js';
import { patternOf } from './patterns.js';

const versions = Object.entries({ '4.0': z40, 4.1: z41, 4.2: z42, 4.3: z43, 4.4: z44, 4.5: z45, newest: z });

const samples = (z) => ({
  text: z.string().min(1).max(5).regex(/^a/).describe('Text'),
  format: z.iso.date(),
  number: z.number().gt(0).lte(5).multipleOf(0.5),
  integer: z.int().min(1),
  nullable: z.string().nullable(),
  choice: z.enum(['a', 'b']).default('a'),
  literal: z.literal([1, 2]),
  list: z.array(z.boolean()).min(1),
  tuple: z.tuple([z.string(), z.number().optional()]),
  closed: z.strictObject({ a: z.string(), b: z.string().optional(), c: z.string().catch('c') }),
  record: z.record(z.enum(['a']), z.number()),
  union: z.discriminatedUnion('k', [z.object({ k: z.literal('a') }), z.object({ k: z.literal('b') })]),
  intersection: z.strictObject({ a: z.string() }).and(z.strictObject({ b: z.string() })),
  file: z.file().max(3).mime(['a/b', 'c/d']),
  named: z.object({ a: z.object({}).meta({ id: 'Part' }).optional() }),
  pipe: z.string().transform(Number),
});

const own = samples(z);

describe.each(versions)('Zod %s', (_, old) => {
  z.globalRegistry._idmap.clear();
  const theirs = samples(old);
  test.each(Object.keys(own))('%s has the JSON Schema that the newest Zod writes', (name) => {
    expect(jsonSchemaOf(theirs[name])).toEqual(z.toJSONSchema(own[name], { io: 'input' }));
  });

  describe.each([
    ['readOnly', { direction: 'request' }],
    ['writeOnly', { direction: 'response' }],
  ])('%s', (mark, options) => {
    const z = old;
    const marked = z.number().meta({ [mark]: true });
    const Item = z.object({ id: marked, n: z.number() }).refine(({ n }) => n > 0);
    const Tree = z.object({
      item: Item.optional(),
      get next() {
        return Tree.optional();
      },
    });
    const Chain = z.lazy(() => z.union([Item, z.array(Chain)]));
    const same = (item) => item;

    test.each([
      ['wrappers', Item.nullable().readonly().optional(), same, ''],
      ['a list', z.array(Item), (item) => [item], '/0'],
      ['a tuple', z.tuple([z.string()], Item), (item) => ['a', item], '/1'],
      ['a record', z.record(z.string(), Item), (item) => ({ a: item }), '/a'],
      ['a catchall', z.object({}).catchall(Item), (item) => ({ a: item }), '/a'],
      ['a union', z.union([z.string(), Item]), same, ''],
      [
        'a tagged union',
        z.discriminatedUnion('k', [z.object({ k: z.literal('a'), item: Item })]),
        (item) => ({ k: 'a', item }),
        '/item',
      ],
      ['an intersection', Item.and(z.object({})), same, ''],
      ['a getter', Tree, (item) => ({ next: { next: { item } } }), '/next/next/item'],
      ['lazy', Chain, (item) => [[item]], '/0/0'],
      ['the start of a pipe', Item.transform(same), same, ''],
      ['the end of a pipe', z.unknown().pipe(Item), same, ''],
      ['preprocess', z.preprocess(same, Item), same, ''],
    ])('holds in %s, and so does a refinement', (_, schema, around, at) => {
      expect(checkedValue(schema, around({ n: 1 }), options)).toEqual(around({ n: 1 }));
      expect(faultsOf(schema, around({ id: 1, n: 1 }), options)).toEqual([`${at}/id ${mark}`]);
      expect(compile(schema, options).is(around({ n: 0 }))).toBe(false);
      expect(checkedValue(schema, around({ id: 1, n: 1 }), { ...options, readOnly: 'strip' })).toEqual(
        around({ n: 1 }),
      );
      expect(compile(schema).is(around({ n: 1 }))).toBe(false);
    });

    test.each([
      ['nullable', marked.nullable()],
      ['lazy', z.lazy(() => marked)],
      ['a transform', marked.transform(String)],
      ['a pipe', z.number().pipe(marked)],
      ['a union', z.union([marked, z.null()])],
    ])('is found through %s', (_, id) => {
      expect(checkedValue(z.object({ id }), {}, options)).toStrictEqual({});
      expect(faultsOf(z.object({ id }), { id: 1 }, options)).toEqual([`/id ${mark}`]);
    });

    test('holds in a branch that only Zod can match, and in what preprocess makes', () => {
      const coercing = z.union([z.string(), z.object({ id: marked, n: z.coerce.number() })]);
      expect(faultsOf(coercing, { id: 1, n: '1' }, options)).toEqual([`/id ${mark}`]);
      expect(
        faultsOf(
          z.preprocess((text) => JSON.parse(text), Item),
          '{"id":1,"n":1}',
          options,
        ),
      ).toEqual([`/id ${mark}`]);
    });

    test('may be on the tag of a union', () => {
      const branch = (tag) => z.object({ k: z.literal(tag).meta({ [mark]: true }), [tag]: z.number() });
      expect(checkedValue(z.discriminatedUnion('k', [branch('a'), branch('b')]), { b: 1 }, options)).toEqual({ b: 1 });
    });

    test('holds within a JSON Schema', () => {
      expect(faultsOf({ items: Item }, [{ n: 1 }, { id: 1, n: 1 }], options)).toEqual([`/1/id ${mark}`]);
    });
  });

  test('a read-only property still gets a new default each time', () => {
    let count = 0;
    const { assert } = compile(
      old.object({
        id: old
          .number()
          .default(() => ++count)
          .meta({ readOnly: true }),
      }),
      { direction: 'request' },
    );
    expect(assert({}).id).toBeLessThan(assert({}).id);
  });
});

test('a schema is converted once', () => {
  const schema = z.object({});
  expect(jsonSchemaOf(schema)).toBe(jsonSchemaOf(schema));
});

test('a zod/mini whose marks are out of reach is named in one warning', () => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  for (const direction of ['request', 'response']) compile(mini40.object({}), { direction });
  expect(warn.mock.calls).toEqual([[expect.stringContaining('4.1.13')]]);
  warn.mockRestore();
});

test.each([/^[a-c]+$/i, /^[^a-c-]x$/i, /^é\d\x41$/i, /^\p{Lu}$/iu, /^(?<n>a)b$/i, /^a.b$/s, /^b$/m, /b/y])(
  'the pattern for %s takes the same texts without flags',
  (regex) => {
    const pattern = new RegExp(patternOf(regex), 'u');
    for (const text of ['a', 'AbC', 'Ax', 'dX', '-x', 'É1a', 'aB', 'a\nb', 'ab', 'b', '1'])
      expect(pattern.test(text), text).toBe(new RegExp(regex).test(text));
  },
);
