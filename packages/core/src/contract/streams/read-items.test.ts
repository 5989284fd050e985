import { createParser } from 'eventsource-parser';
import fc from 'fast-check';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { fuzzRuns, fuzzSeed } from '../../../../../test/support/fuzz.js';
import { writeEvent } from './events.js';
import { type StreamFormat, streamFormatOf } from './format.js';
import { type ReadOptions, readItems } from './read-items.js';
import { RecordSplitter } from './splitter.js';

async function read(text: string, format: StreamFormat, size = 1, options?: ReadOptions) {
  const bytes = Buffer.from(text);
  const body = new ReadableStream<Uint8Array>({
    start(controller) {
      for (let at = 0; at < bytes.length; at += size) controller.enqueue(bytes.subarray(at, at + size));
      controller.close();
    },
  });
  const items = [];
  for await (const item of readItems(body, format, options)) items.push(item);
  return items;
}

const pieces = ['data', 'data:', 'data: ', 'event: ', 'id:', ':', ' ', '\n', '\n', '\r', '\r\n', 'a', 'é😀', '\0'];
const noise = fc.array(fc.constantFrom(...pieces), { maxLength: 40, size: 'max' }).map((parts) => parts.join(''));
const runs = { seed: fuzzSeed, numRuns: fuzzRuns(200) };
const size = fc.integer({ min: 1, max: 9 });

test.each([
  ['text/event-stream', 'events'],
  ['application/x-ndjson', 'lines'],
  ['application/jsonl', 'lines'],
  ['application/geo+json-seq', 'sequence'],
  ['application/json', undefined],
])('%s is framed as %s', (type, format) => {
  expect(streamFormatOf(type)).toBe(format);
});

test('events are read as eventsource-parser reads them, however the bytes are cut', async () => {
  await fc.assert(
    fc.asyncProperty(noise, size, async (text, length) => {
      const expected: unknown[] = [];
      createParser({ onEvent: (event) => expected.push(event) }).feed(`${text}\n\n`);
      expect(await read(`\ufeff${text}\n\n`, 'events', length)).toEqual(expected);
    }),
    runs,
  );
});

test('the records put together are the text again', () => {
  fc.assert(
    fc.property(fc.array(noise), fc.constantFrom('events', 'lines', 'sequence'), (chunks, format) => {
      const splitter = new RecordSplitter(format);
      const given = chunks.map((chunk) => chunk.replaceAll('\0', '\x1e'));
      expect(given.flatMap((chunk) => splitter.push(chunk)).join('') + splitter.end()).toBe(given.join(''));
    }),
    runs,
  );
});

test('no data makes more than one event', async () => {
  await fc.assert(
    fc.asyncProperty(noise, size, async (data, length) => {
      const events = await read(writeEvent({ event: ' a', data, retry: 5 }), 'events', length);
      expect(events).toEqual([{ event: ' a', data: data.replace(/\r\n?/g, '\n'), retry: 5 }]);
    }),
    runs,
  );
});

test.each([{ event: 'a\nb' }, { id: 'a\rb' }, { id: '\0' }, { retry: -1 }, { retry: '1\ndata: x' as never }])(
  '%j is not written',
  (fields) => expect(() => writeEvent(fields)).toThrow("can't be written"),
);

test('an unfinished event is dropped, and an unfinished line is read', async () => {
  expect(await read('data: a\n\ndata: b\n', 'events')).toEqual([{ data: 'a' }]);
  expect(await read('0\r\n\nnull\n""', 'lines')).toEqual([0, null, '']);
});

test('a text of a sequence may span lines, and is given without waiting for the next', () => {
  const text = '\x1e{\n "a": "}\\"}"\n}\n';
  expect(new RecordSplitter('sequence').push(`${text}\x1e1\n\x1e[`)).toEqual([text, '\x1e1\n']);
});

const named = (event: string, data: object) => ({ properties: { event: { const: event }, data }, required: ['event'] });
const branches = [named('log', { type: 'string' }), named('count', { type: 'integer' })];

test.each<[string, ReadOptions]>([
  ['a union', { schema: { type: 'array', items: { oneOf: branches } } }],
  ['a condition', { schema: { items: { if: named('count', {}), then: { properties: { data: { enum: [1, 2] } } } } } }],
  [
    'references',
    {
      schema: { items: { $ref: 'a.json#/b~1c' } },
      schemas: { 'a.json': { 'b/c': { $ref: '#/d' }, d: { anyOf: branches } } },
    },
  ],
  [
    'Zod',
    {
      schema: z.array(
        z.union([
          z.object({ event: z.literal('log'), data: z.string() }),
          z.object({ event: z.literal('count'), data: z.number() }),
        ]),
      ),
    },
  ],
  [
    'Valibot',
    {
      schema: v.array(
        v.union([
          v.object({ event: v.literal('log'), data: v.string() }),
          v.object({ event: v.literal('count'), data: v.number() }),
        ]),
      ),
    },
  ],
])('data is JSON where the schema takes no string for that event: %s', async (_, options) => {
  expect(await read('event: log\ndata: 1\n\nevent: count\nid: 7\ndata: 1\n\n', 'events', 64, options)).toEqual([
    { event: 'log', data: '1' },
    { event: 'count', id: '7', data: 1 },
  ]);
});

test('leaving the loop cancels the body', async () => {
  let cancelled = false;
  const body = new ReadableStream<Uint8Array>({
    pull: (controller) => controller.enqueue(Buffer.from('1\n')),
    cancel() {
      cancelled = true;
    },
  });
  for await (const _ of readItems(body, 'lines')) break;
  expect(cancelled).toBe(true);
});
