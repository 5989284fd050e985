import { expect, test } from 'vitest';
import { createNode } from '../plan/node.js';
import { ApplicableSchemas } from './applicable.js';

test('past the bound on shapes, no new one is kept by another', () => {
  const [node, other] = [createNode('/loop'), createNode('/other')];
  for (const owner of [node, other]) {
    owner.steps.push({ keyword: 'properties', kind: 'members', named: new Map([['next', owner]]), patterned: [] });
  }
  const first = ApplicableSchemas.of([node]);
  for (let count = 0; count < 5000; count++) first.with(createNode(''));
  const late = first.with(other);
  expect(late.member('next').nodes).toEqual([node, other]);
  expect(late.member('next')).not.toBe(late.member('next'));
});
