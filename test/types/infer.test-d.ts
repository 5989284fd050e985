import { Type as Box } from '@sinclair/typebox';
import { type } from 'arktype';
import Type from 'typebox';
import * as v from 'valibot';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';
import type { Infer } from '../../packages/core/src/schema/infer/infer.js';

declare function checked<const Schema>(schema: Schema): Infer<Schema>;
const text = { type: 'string' } as const;
const count = { type: 'integer' } as const;

// Scalars, lists of types, constants
expectTypeOf(checked(count)).toEqualTypeOf<number>();
expectTypeOf(checked({ type: ['boolean', 'null'] })).toEqualTypeOf<boolean | null>();
expectTypeOf(checked({ type: 'string', nullable: true })).toEqualTypeOf<string | null>();
expectTypeOf(checked({ enum: ['a', 1, null] })).toEqualTypeOf<'a' | 1 | null>();
expectTypeOf(checked({ type: 'string', enum: ['a', 1] })).toEqualTypeOf<'a'>();
expectTypeOf(checked({ const: { at: [1] } })).toEqualTypeOf<{ at: [1] }>();
expectTypeOf(checked({ type: 'string', const: { $data: '1/other' } })).toEqualTypeOf<string>();
expectTypeOf(checked(true)).toBeUnknown();
expectTypeOf(checked(false)).toBeNever();

// Objects
const person = checked({
  type: 'object',
  properties: { id: { ...count, readOnly: true }, name: text, role: { ...text, default: 'user' }, gone: false },
  required: ['id', 'name'],
});
expectTypeOf(person).toEqualTypeOf<{ id: number; name: string; role?: string }>();
// @ts-expect-error a misspelt member
person.nmae;
expectTypeOf(checked({ type: 'object', required: ['a'] })).toEqualTypeOf<{ a: unknown }>();
expectTypeOf(checked({ type: 'object', properties: { a: text, b: text }, requiredExcept: ['b'] })).toEqualTypeOf<{
  a: string;
  b?: string;
}>();
expectTypeOf(checked({ type: 'object', properties: { a: { ...text, required: true } } })).toEqualTypeOf<{
  a: string;
}>();

// Maps
expectTypeOf(checked({ type: 'object' })).toEqualTypeOf<Record<string, unknown>>();
expectTypeOf(checked({ type: 'object', additionalProperties: count })).toEqualTypeOf<Record<string, number>>();
expectTypeOf(checked({ type: 'object', patternProperties: { '^x-': text } })).toEqualTypeOf<Record<string, string>>();
const mixed = checked({ type: 'object', properties: { a: text }, required: ['a'], additionalProperties: count });
expectTypeOf(mixed.a).toEqualTypeOf<string>();
expectTypeOf(mixed.other).toEqualTypeOf<string | number>();

// Arrays and tuples
expectTypeOf(checked({ type: 'array' })).toEqualTypeOf<unknown[]>();
expectTypeOf(checked({ type: 'array', items: text })).toEqualTypeOf<string[]>();
expectTypeOf(checked({ type: 'array', prefixItems: [text, count], items: false, minItems: 2 })).toEqualTypeOf<
  [string, number]
>();
expectTypeOf(checked({ type: 'array', prefixItems: [text, count], minItems: 1, maxItems: 2 })).toEqualTypeOf<
  [string, number?]
>();
expectTypeOf(checked({ type: 'array', prefixItems: [text] })).toEqualTypeOf<[string?, ...unknown[]]>();
expectTypeOf(checked({ type: 'array', items: [text], additionalItems: count, minItems: 3 })).toEqualTypeOf<
  [string, ...number[]]
>();

// allOf and unions
expectTypeOf(
  checked({ allOf: [{ type: 'object', properties: { a: text } }, { properties: { b: count } }, { required: ['a'] }] }),
).toEqualTypeOf<{ a: string; b?: number }>();
expectTypeOf(checked({ anyOf: [text, { type: 'null' }] })).toEqualTypeOf<string | null>();
expectTypeOf(checked({ anyOf: [text, count], oneOf: [text, { type: 'null' }] })).toEqualTypeOf<string>();
expectTypeOf(
  checked({
    type: 'object',
    properties: { kind: text },
    required: ['kind'],
    oneOf: [
      { properties: { kind: { const: 'card' }, last4: text }, required: ['last4'] },
      { properties: { kind: { const: 'cash' } } },
    ],
  }),
).toEqualTypeOf<{ kind: 'card'; last4: string } | { kind: 'cash' }>();

// References
expectTypeOf(checked({ $ref: '#/definitions/a~1b', definitions: { 'a/b': text } })).toEqualTypeOf<string>();
const tree = checked({
  $ref: '#/$defs/node',
  $defs: {
    node: {
      type: 'object',
      properties: { name: text, children: { type: 'array', items: { $ref: '#/$defs/node' } }, parent: { $ref: '#' } },
      required: ['name', 'children'],
    },
  },
});
expectTypeOf(tree.children[0].children[0].parent?.name).toEqualTypeOf<string | undefined>();
const nested = checked({ anyOf: [count, { type: 'array', items: { $ref: '#' } }] });
expectTypeOf([1, [2, [3]]]).toExtend<typeof nested>();
expectTypeOf([1, ['2']]).not.toExtend<typeof nested>();
const json = checked({ anyOf: [count, { type: 'object', additionalProperties: { $ref: '#' } }] });
expectTypeOf({ a: { b: 1 } }).toExtend<typeof json>();
expectTypeOf({ a: { b: '1' } }).not.toExtend<typeof json>();
expectTypeOf(
  checked({ type: 'array', items: { $id: 'inner', $ref: '#/$defs/a', $defs: { a: text } }, $defs: { a: count } }),
).toEqualTypeOf<string[]>();

// Schemas whose types say too little
const widened = { type: 'object', properties: { a: { type: 'string' } }, required: ['a'] };
expectTypeOf(checked(widened)).toBeUnknown();
expectTypeOf(checked(JSON.parse('{}'))).toBeUnknown();
expectTypeOf<Infer<object | boolean>>().toBeUnknown();
expectTypeOf<Infer<Record<string, unknown>>>().toBeUnknown();
expectTypeOf<Infer<unknown>>().toBeUnknown();
expectTypeOf(checked({ type: 'array', items: JSON.parse('{}') })).toEqualTypeOf<unknown[]>();
expectTypeOf(checked({ $ref: 'https://example.com/other' })).toBeUnknown();
expectTypeOf(checked({ $ref: '#' })).toBeUnknown();
expectTypeOf(checked({ anyOf: [{ $ref: '#' }, text] })).toBeUnknown();
expectTypeOf(checked({ type: 'money' })).toBeUnknown();

// TypeBox 0.34
expectTypeOf(checked(Box.Object({ a: Box.String(), b: Box.Optional(Box.Array(Box.Integer())) }))).toEqualTypeOf<{
  a: string;
  b?: number[];
}>();
expectTypeOf(checked({ type: 'array', items: Box.Union([Box.Literal('a'), Box.Null()]) })).toEqualTypeOf<
  ('a' | null)[]
>();
const boxTree = checked(Box.Recursive((self) => Box.Object({ id: Box.String(), nodes: Box.Array(self) })));
expectTypeOf(boxTree.nodes[0].id).toEqualTypeOf<string>();

// TypeBox 1
expectTypeOf(
  checked(
    Type.Object({
      optional: Type.Optional(Type.Integer()),
      union: Type.Union([Type.Literal('a'), Type.Null()]),
      tuple: Type.Tuple([Type.String(), Type.Boolean()]),
      map: Type.Record(Type.String(), Type.Number()),
      choice: Type.Enum(['x', 'y']),
      both: Type.Intersect([Type.Object({ a: Type.String() }), Type.Partial(Type.Object({ b: Type.String() }))]),
      own: Type.Unsafe<`id-${string}`>({ type: 'string' }),
      anything: Type.Unknown(),
    }),
  ),
).toEqualTypeOf<{
  optional?: number;
  union: 'a' | null;
  tuple: [string, boolean];
  map: Record<string, number>;
  choice: 'x' | 'y';
  both: { a: string; b?: string };
  own: `id-${string}`;
  anything: unknown;
}>();
const cyclic = checked(
  Type.Array(Type.Cyclic({ Node: Type.Object({ id: Type.String(), nodes: Type.Array(Type.Ref('Node')) }) }, 'Node')),
);
expectTypeOf(cyclic[0].nodes[0].id).toEqualTypeOf<string>();

// Standard Schemas give their output
expectTypeOf(checked(z.object({ size: z.string().transform(Number) }))).toEqualTypeOf<{ size: number }>();
expectTypeOf(checked(v.object({ size: v.optional(v.number(), 1) }))).toEqualTypeOf<{ size: number }>();
expectTypeOf(checked(type({ name: 'string' }))).toEqualTypeOf<{ name: string }>();
