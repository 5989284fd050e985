import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { publicData } from '../../../../../test/support/public-data.js';
import { kindOf } from '../../json/value.js';
import { findFormat } from './formats.js';

const suite = publicData('json-schema-test-suite');
const drafts = [
  ['draft2020-12', '2020-12'],
  ['draft2019-09', '2019-09'],
  ['draft7', 'draft-07'],
  ['draft6', 'draft-06'],
  ['draft4', 'draft-04'],
  ['draft3', 'draft-03'],
] as const;

describe.skipIf(!suite)('the format tests of the official suite', () => {
  it.each(drafts)('pass for %s', (draft, dialect) => {
    const folder = join(suite as string, 'tests', draft, 'optional/format');
    const groups = readdirSync(folder).flatMap((file) => JSON.parse(readFileSync(join(folder, file), 'utf8')));
    const wrong = [];
    for (const { schema, tests } of groups) {
      const format = findFormat(schema.format, dialect);
      for (const { description, data, valid } of tests) {
        const result = !format?.test || !(kindOf(data) & format.appliesTo) || format.test(data as never);
        if (result !== valid) wrong.push(`${schema.format}: ${description}`);
      }
    }
    expect(groups.length).toBeGreaterThan(5);
    expect(wrong).toEqual([]);
  });
});
