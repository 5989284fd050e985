import { setTimeout } from 'node:timers/promises';
import { codecs } from '@routepact/core';
import { conformsTo, matchers, probe } from '@routepact/core/testing';
import request from 'supertest';
import { describe, expect, test } from 'vitest';
import { frameworks, listen } from '../support/frameworks.js';

expect.extend(matchers);

const object = (properties) => ({ type: 'object', properties, required: Object.keys(properties) });
const tick = object({ n: { type: 'integer' } });
const formats = [
  { type: 'text/event-stream', items: object({ data: tick }), write: (json) => `data: ${json}\n\n`, at: '/1/data/n' },
  { type: 'application/jsonl', items: tick, write: (json) => `${json}\n`, at: '/1/n' },
];

describe.each(formats)('$type that is written by hand', ({ type, items, write, at }) => {
  const contracts = {
    'GET /r': { responses: { 200: { content: { [type]: { type: 'array', items, minItems: 3 } } } } },
  };
  /** A stream that does not end stops within its third item. */
  const sending = (second, ends) => (_request, response) => {
    const text = ['{"n":1}', `{"n":${second}}`, '{"n":3}'].map(write).join('');
    response.writeHead(200, { 'content-type': type });
    if (ends) response.end(text);
    else response.write(text.slice(0, -5));
  };

  test.each([true, false])('probe checks the items (the stream ends: %s)', async (ends) => {
    const failuresOf = async (second) => (await probe(sending(second, ends), contracts, { runs: 8 })).failures;
    expect(await failuresOf('2')).toEqual([]);
    expect(await failuresOf('"2"')).toMatchObject([{ kind: 'offContract', message: expect.stringContaining(at) }]);
  });

  test('conformsTo checks the items', async () => {
    const get = (second) => request(sending(second, true)).get('/r').buffer().expect(conformsTo(contracts));
    await get('2');
    await expect(get('"2"')).rejects.toThrow(at);
  });

  test.each(type === 'text/event-stream' ? [true, false] : [true])(
    'toMatchContract checks the items of fetch, and leaves them readable (the stream ends: %s)',
    async (ends) => {
      const get = async (second) => fetch(`${(await listen(sending(second, ends))).origin}/r`);
      const good = await get('2');
      await expect(good).toMatchContract(contracts);
      expect(Buffer.from((await good.body.getReader().read()).value).toString()).toContain('{"n":1}');
      await expect(expect(await get('"2"')).toMatchContract(contracts)).rejects.toThrow(at);
    },
  );
});

describe.each(frameworks)('an app of implement with codecs, on $name', ({ adapter, library, kind }) => {
  const options = { codecs: { 'date-time': codecs.dateTime, int64: codecs.bigint }, onViolation() {} };
  const id = { type: 'integer', format: 'int64' };
  const Note = object({ id: { ...id, readOnly: true }, due: { type: 'string', format: 'date-time' } });
  const events = { 'text/event-stream': { type: 'array', items: object({ data: Note }) } };
  const params = object({ id });
  const contracts = {
    'POST /notes': { body: Note, responses: { 201: Note } },
    'PATCH /notes/:id': { params, patch: Note, responses: { 200: Note, 404: null } },
    'GET /notes/:id/events': { params, responses: { 200: { content: events }, 404: null } },
  };

  function createApp(shown = (note) => note) {
    const notes = new Map();
    const save = (note) => notes.set(note.id, note).get(note.id);
    const found = (handle) => (valid) =>
      notes.has(valid.params.id) ? { status: 200, body: handle(notes.get(valid.params.id), valid) } : { status: 404 };
    const handlers = {
      'POST /notes': ({ body }) => ({ status: 201, body: save({ ...body, id: 2n ** 62n + 1n + BigInt(notes.size) }) }),
      'PATCH /notes/:id': found((note, { patch }) => save(patch.apply(note))),
      'GET /notes/:id/events': found(async function* (note) {
        for (let data = note; ; data = shown(note)) {
          yield { data };
          await setTimeout(2);
        }
      }),
    };
    const app = kind === 'koa' ? Object.assign(new library(), { silent: true }) : library();
    return app.use(adapter.implement(contracts, handlers, options));
  }

  test('has ids past 2^53 followed, and an endless stream reached', async () => {
    const result = await probe(createApp(), contracts, { ...options, seed: 1, runs: 20 });
    expect(result).toMatchObject({ failures: [], skipped: [], unreached: [] });
  });

  test('has a stream reported that is cut for a wrong item', async () => {
    const app = createApp((note) => ({ ...note, due: 1 }));
    const { failures } = await probe(app, contracts, { ...options, seed: 1, runs: 5 });
    expect(failures).toMatchObject([{ operation: 'GET /notes/:id/events', kind: 'noResponse' }]);
  });
});
