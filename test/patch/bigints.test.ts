import { applyJsonPatch, createMergePatch } from '@routepact/core/patch';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { exchange } from '../http/exchanges.js';
import { object, string } from '../http/serving.js';
import { frameworks } from '../support/frameworks.js';

beforeAll(() => {
  BigInt.prototype.toJSON = function () {
    return `${this}`;
  };
});

afterAll(() => delete BigInt.prototype.toJSON);

const id = { ...string, readOnly: true };
const contract = { patch: object({ id, owner: string, name: string, parts: { items: object({ id, name: string }) } }) };
const stored = { id: 5n, owner: 7n, name: 'a', parts: [{ id: 6n, name: 'b' }] };
const patching = (type: string, json) => ({
  contract,
  stored,
  send: { method: 'PATCH', headers: { 'content-type': `application/${type}+json` }, json },
});

describe.each(frameworks)('a stored bigint is the text that clients were shown, on $name', (framework) => {
  test('to a test operation, and when it is copied', async () => {
    const operations = [
      { op: 'test', path: '/id', value: '5' },
      { op: 'copy', from: '/owner', path: '/name' },
    ];
    const { json } = await exchange(framework, patching('json-patch', operations));
    expect(json).toEqual({ id: '5', owner: '7', name: '7', parts: [{ id: '6', name: 'b' }] });
  });

  test('as the read-only id of an item', async () => {
    const kept = await exchange(framework, patching('merge-patch', { parts: [{ id: '6', name: 'c' }] }));
    expect(kept.json.parts).toEqual([{ id: '6', name: 'c' }]);
    const changed = await exchange(framework, patching('merge-patch', { parts: [{ id: '9', name: 'c' }] }));
    expect(changed.errors).toEqual(['body /parts/0/id readOnly']);
  });
});

test('the patch functions read it alike, and leave it a bigint', () => {
  expect(applyJsonPatch({ id: 5n }, [{ op: 'test', path: '/id', value: '5' }])).toEqual({ id: 5n });
  expect(createMergePatch({ id: 5n }, { id: '5' })).toEqual({});
});
