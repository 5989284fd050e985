// Legal requests on ordinary schemas, each built to make as much work as one mebibyte can.
import type { Contract } from '@routepact/core';

export interface CostlyCase {
  contract: Contract;
  options?: object;
  mediaType: string;
  body: () => string;
  /** The resource that the handler patches. */
  stored?: () => unknown;
  status: number;
}

const object = (properties: object, more?: object) => ({ type: 'object', properties, ...more });
const array = (items: object, more?: object) => ({ type: 'array', items, ...more });
const range = <Item>(length: number, make: (index: number) => Item) => Array.from({ length }, (_, i) => make(i));
const [integer, string, self] = [{ type: 'integer' }, { type: 'string' }, { $ref: '#' }];
const id = { ...integer, readOnly: true };
const secret = { ...string, writeOnly: true };
const filled = { ...integer, default: 1 };

const tree = object({ id, name: string, children: array(self) });
const looseTree = {
  anyOf: [object({ id, text: string, children: array(self) }), object({ tag: string, secret, children: array(self) })],
};
const treeWithDefaults = {
  anyOf: [
    object({ text: string, d: filled, children: array(self) }, { required: ['text'] }),
    object({ size: filled, children: array(self) }),
  ],
};
const branches = (count: number) =>
  range(count, (i) => object({ [`a${i}`]: integer, d: filled }, { required: [`a${i}`] }));
const needingDefault = (count: number) =>
  range(count, (i) => object({ [`a${i}`]: integer, d: filled }, { required: [`a${i}`, 'd'] }));
const tagged = (count: number) => range(count, (i) => object({ k: { const: i }, d: filled }, { required: ['k'] }));
const conditions = (count: number) =>
  range(count, (i) => ({ if: { required: [`a${i}`] }, then: object({ [`d${i}`]: filled }) }));
const node = { $ref: '#/$defs/Node' };
const formTrees = {
  $defs: { Node: { anyOf: [object({ n: integer, a: node }), object({ s: string, a: node, d: filled })] } },
  additionalProperties: node,
};

const BYTES = 1_030_000;
const many = (item: string) => range(Math.floor(BYTES / (item.length + 1)), () => item).join();
const list = (item: string) => () => `[${many(item)}]`;
const nested = (depth: number, leaves: string) => '{"children":['.repeat(depth) + leaves + ']}'.repeat(depth);
const binaryTree = (depth: number): string =>
  depth === 0 ? '{}' : nested(1, range(2, () => binaryTree(depth - 1)).join());
const manyNames = (value: string) => () =>
  `{${range(Math.floor(BYTES / (value.length + 8)), (i) => `"${i.toString(36).padStart(4, '_')}":${value}`).join()}}`;
const withIds = (count: number) => ({ children: range(count, (i) => ({ id: i, name: 'n' })) });

const posting = (body: object, text: () => string, status: number, options?: object): CostlyCase => ({
  contract: { body },
  options,
  mediaType: 'application/json',
  body: text,
  status,
});

const patching = (patch: object, format: string, text: () => string, more?: Partial<CostlyCase>): CostlyCase => ({
  contract: { patch },
  mediaType: `application/${format}`,
  body: text,
  stored: () => ({ children: [] }),
  status: 200,
  ...more,
});

const submitting = (body: object, name: (index: number) => string, status: number): CostlyCase => ({
  contract: { body: { content: { 'application/x-www-form-urlencoded': body } } },
  mediaType: 'application/x-www-form-urlencoded',
  body: () => range(1000, (i) => `${name(i)}=1`).join('&'),
  status,
});

const STRIP = { unknownProperties: 'strip' };
const REJECT = { unknownProperties: 'reject' };
const MERGE = 'merge-patch+json';
const OPERATIONS = 'json-patch+json';
const operations = (all: object[]) => () => JSON.stringify(all);
const copies = operations([
  { op: 'add', path: '/children/-', value: { children: range(37, () => ({})) } },
  ...range(13, () => ({ op: 'copy', from: '/children/0', path: '/children/0/children/-' })),
]);

export const costlyCases: Record<string, CostlyCase> = {
  'a wide tree': posting(tree, () => nested(1, many('{}')), 200),
  'a union with defaults that no item matches': posting(array({ anyOf: branches(30) }), list('{}'), 400),
  'the same with 200 exclusive branches': posting(array({ oneOf: branches(200) }), list('{}'), 400),
  'the same past maxItems': posting(array({ anyOf: branches(10) }, { maxItems: 100 }), list('{}'), 400),
  'items that no default can make match': posting(
    array({ anyOf: range(10, (i) => object({ d: filled }, { minProperties: 2 + i })) }),
    list('{}'),
    400,
  ),
  'every item matches the last of 30 branches': posting(array({ anyOf: branches(30) }), list('{"a29":1}'), 200),
  'and only with its default': posting(array({ oneOf: needingDefault(30) }), list('{"a29":1}'), 200),
  'and only the last item fails': posting(array({ anyOf: branches(30) }), () => `[${many('{"a29":1}')},{}]`, 400),
  'a tagged union with defaults': posting(array({ oneOf: tagged(100) }), list('{"k":99}'), 200),
  'a default in every item': posting(array(object({ d: filled, e: filled })), list('{}'), 200),
  'conditions with defaults': posting(array({ type: 'object', allOf: conditions(10) }), list('{}'), 200),
  'defaults in a tree of unions': posting(treeWithDefaults, () => nested(120, many('{}')), 200),
  'defaults in a binary tree of unions': posting(treeWithDefaults, () => binaryTree(15), 200),
  'unevaluated properties under a union': posting(
    array({ anyOf: [object({ a: integer }), object({ b: filled })], unevaluatedProperties: false }),
    list('{"a":1}'),
    200,
  ),
  'an escaped key beside a wide tree': posting(tree, () => `{"\\\\":1,"children":[${many('{}')}]}`, 200),
  'stripping a tree of unions': posting(looseTree, () => nested(120, `${many('{}')},{"x":0}`), 200, STRIP),
  'stripping every item of one': posting(looseTree, () => nested(120, many('{"x":0}')), 200, STRIP),
  'stripping under 30 branches': posting(array({ anyOf: branches(30) }), list('{"a29":1,"x":0}'), 200, STRIP),
  'stripping a union that no item matches': posting(array({ anyOf: branches(30) }), list('{"x":0}'), 400, STRIP),
  'stripping read-only properties': posting(looseTree, () => nested(120, many('{"id":0}')), 200, { readOnly: 'strip' }),
  'a union of scalars': posting(array({ anyOf: [string, object({ id }), integer] }), list('0'), 200, STRIP),
  'refusing every item of a tree of unions': posting(looseTree, () => nested(120, many('{"x":0}')), 400, REJECT),
  'refusing a hundred thousand names': posting(tree, manyNames('0'), 400, REJECT),
  'a wrong leaf at the end of a tree of unions': posting(looseTree, () => nested(120, `${many('{}')},0`), 400),
  'a merge patch on a wide tree': patching(tree, MERGE, () => nested(1, many('{}'))),
  'a merge patch on a tree of unions': patching(looseTree, MERGE, () => nested(120, many('{}'))),
  'a plain patch that is stripped': patching(looseTree, 'json', () => nested(120, many('{"x":0}')), { options: STRIP }),
  'a merge patch of a hundred thousand names': patching({ additionalProperties: true }, MERGE, manyNames('{}')),
  'a merge patch that invents ids': patching(tree, MERGE, () => nested(1, many('{"id":0}')), { status: 400 }),
  'a merge patch that keeps every id': patching(tree, MERGE, () => JSON.stringify(withIds(40_000)), {
    stored: () => withIds(40_000),
  }),
  'a merge patch that reverses a list with ids': patching(
    tree,
    MERGE,
    () => JSON.stringify({ children: withIds(40_000).children.reverse() }),
    { stored: () => withIds(40_000) },
  ),
  'a kilobyte of copies': patching(looseTree, OPERATIONS, copies),
  'one operation with a wide value': patching(
    looseTree,
    OPERATIONS,
    () => `[{"op":"add","path":"/children/-","value":${nested(120, many('{}'))}}]`,
  ),
  'a small patch on a large resource': patching(looseTree, MERGE, () => '{"text":"a"}', {
    stored: () => JSON.parse(nested(120, many('{}'))),
  }),
  'a small patch on a resource full of secrets': patching(looseTree, MERGE, () => '{"text":"a"}', {
    stored: () => ({ children: range(40_000, () => ({ tag: 't', secret: 's' })) }),
  }),
  'a small patch on a resource full of old issues': patching(tree, MERGE, () => '{"name":"a"}', {
    stored: () => ({ children: range(90_000, () => ({ name: 1 })) }),
  }),
  'a thousand moves in a large resource': patching(
    tree,
    OPERATIONS,
    operations(range(1000, () => ({ op: 'move', from: '/children/0', path: '/children/-' }))),
    { stored: () => withIds(40_000) },
  ),
  'a form of deep names': submitting({ additionalProperties: true }, (i) => `k${i}${'[a]'.repeat(250)}`, 200),
  'a deep form under unions': submitting(formTrees, (i) => `k${i}${'[a]'.repeat(250)}[n]`, 200),
};
