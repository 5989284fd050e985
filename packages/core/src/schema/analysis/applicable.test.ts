import { expect, test } from 'vitest';
import { createNode } from '../plan/node.js';
import { ApplicableSchemas } from './applicable.js';

test('past the bound on shapes, no new one is kept by another', () => {
  const [node, other] = [createNode('/loop'), createNode('/other')];
  for (const owner of [node, other]) {
    owner.steps.push({ keyword: 'properties', kind: 'properties', named: new Map([['next', owner]]), patterned: [] });
  }
  const first = ApplicableSchemas.of([node]);
  for (let count = 0; count < 5000; count++) first.with(createNode(''));
  const late = first.with(other);
  expect(late.property('next').nodes).toEqual([node, other]);
  expect(late.property('next')).not.toBe(late.property('next'));
});
