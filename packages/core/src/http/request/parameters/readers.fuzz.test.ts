import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fuzzRuns, fuzzSeed } from '../../../../../../test/support/fuzz.js';
import { createChecker } from '../../../schema/checkers/checker.js';
import { cookieReader, formReader, pathReader, queryReader } from './readers.js';

const settingsOf = (schema, styles?) => ({
  checker: createChecker(schema, { strict: false }),
  styles,
  limits: { parameters: 1000, depth: 6 },
  unsafeIntegers: 'reject' as const,
});
const holds = (property) => fc.assert(property, { seed: fuzzSeed, numRuns: fuzzRuns(1000) });
const text = fc.string({
  unit: fc.oneof(fc.constantFrom(...'&=+%[],;"|. a'), fc.string({ unit: 'binary', maxLength: 1 })),
});
const soupOf = (...pieces) => fc.string({ unit: fc.constantFrom(...pieces), maxLength: 30 });
const strings = { type: 'array', items: { type: 'string' } };

test('flat queries read as URLSearchParams reads them, or are refused where it would replace or keep a bad escape', () => {
  const read = queryReader(settingsOf({}));
  const decodes = (raw) => {
    try {
      return typeof decodeURIComponent(raw) === 'string';
    } catch {
      return false;
    }
  };
  holds(
    fc.property(soupOf(...'ab&&==+;1', '%26', '%3D', '%25', '%C3%A9', '%C3', '%'), (query) => {
      const { value, issues } = read(query);
      expect(issues.length === 0).toBe(decodes(query));
      if (issues.length > 0) return;
      const params = new URLSearchParams(query);
      const expected = [...params.keys()].map((name) => [name, params.getAll(name)]);
      expect(
        Object.entries(value)
          .map(([name, one]) => [name, [one].flat()])
          .sort(),
      ).toEqual([...new Map(expected)].sort());
    }),
  );
});

test('a typed value survives being written as a query or a form', () => {
  const row = {
    type: 'object',
    properties: { n: { type: 'number' }, on: { type: 'boolean' }, discriminators: strings },
  };
  const settings = settingsOf({ properties: { rows: { type: 'array', items: row }, s: { type: 'string' } } });
  const [query, form] = [queryReader(settings), formReader(settings)];
  const n = fc.double({ noNaN: true, min: -1e15, max: 1e15 }).map((number) => number + 0);
  const rows = fc.array(fc.record({ n, on: fc.boolean(), discriminators: fc.array(text, { minLength: 1 }) }), {
    minLength: 1,
  });
  const fieldsOf = (value, name) =>
    typeof value === 'object'
      ? Object.entries(value).flatMap(([key, child]) => fieldsOf(child, name ? `${name}[${key}]` : key))
      : [[name, `${value}`]];
  holds(
    fc.property(fc.record({ rows, s: text }), (value) => {
      const fields = fieldsOf(value, '');
      const written = `${new URLSearchParams(fields)}`;
      const readings = [query(written), form.fromBytes(Buffer.from(written), undefined), form.fromFields(fields)];
      for (const reading of readings) expect(reading).toEqual({ value, issues: [] });
    }),
  );
});

test('escaped items survive in cookies and paths', () => {
  const schema = { properties: { a: strings, b: strings } };
  const cookies = cookieReader(settingsOf(schema, { b: { explode: false } }));
  const path = pathReader(settingsOf(schema));
  const items = fc.array(text.filter(Boolean), { minLength: 1 });
  holds(
    fc.property(items, items, (a, b) => {
      const [rawA, rawB] = [a, b].map((list) => list.map(encodeURIComponent));
      const expected = { value: { a, b }, issues: [] };
      expect(cookies(`${rawA.map((item) => `a=${item}; `).join('')}x=%; b="${rawB}"`)).toEqual(expected);
      expect(path({ a: `${a}`, b: `${b}` }, `/x/${rawA}/${rawB}/`)).toEqual(expected);
    }),
  );
});

test('any text gives plain JSON within the depth limit, and touches no prototype', () => {
  const self = { $ref: '#' };
  const properties = {
    a: self,
    b: { anyOf: [{ type: 'integer' }, { type: 'array', items: self }, self] },
    c: self,
    j: {},
  };
  const schema = { type: 'object', oneOf: [{ properties }, { properties: { a: strings }, required: ['b'] }] };
  const settings = settingsOf(schema, {
    b: { explode: false },
    c: { style: 'form' },
    j: { mediaType: 'application/json' },
  });
  const [query, cookies, form] = [queryReader(settings), cookieReader(settings), formReader(settings)];
  const soup = soupOf(
    ...'abcj&;=,[]%"{}01\xe9',
    '&a',
    '&b=',
    '[a]',
    '[b]',
    '[]',
    '[0]',
    '=1',
    '__proto__',
    '[__proto__]',
    '[constructor]',
    '[prototype]',
  );
  const depthOf = (value) =>
    typeof value === 'object' && value ? 1 + Math.max(0, ...Object.values(value).map(depthOf)) : 0;
  const inherited = Object.getOwnPropertyNames(Object.prototype);
  holds(
    fc.property(soup, (sent) => {
      for (const { value } of [query(sent), cookies(sent), form.fromBytes(Buffer.from(sent, 'latin1'), 'latin1')]) {
        const json = JSON.stringify(value);
        expect(value).toEqual(JSON.parse(json));
        expect(json).not.toMatch(/[{,]"__proto__":|\ufffd/);
        // A repeat or a lone item adds one array to each level that was sent.
        expect(depthOf(value)).toBeLessThanOrEqual(2 * settings.limits.depth);
      }
    }),
  );
  expect(Object.getOwnPropertyNames(Object.prototype)).toEqual(inherited);
});
