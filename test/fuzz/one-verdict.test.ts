import { codecs } from '@routepact/core';
import { toOpenApi } from '@routepact/core/openapi';
import { matchers } from '@routepact/core/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { stringifyJson } from '../../packages/core/src/json/bigints.js';
import { parseExactly } from '../../packages/core/src/json/parse.js';
import { replying, sent } from '../http/exchanges.js';
import { type Framework, frameworks } from '../support/frameworks.js';
import { fuzzRuns, fuzzSeed } from '../support/fuzz.js';
import { object, type Resource, resources } from './generated-resources.js';

const JSON_TYPE = 'application/json';
const withCodecs = { codecs: { 'date-time': codecs.dateTime, int64: codecs.bigint } };
const FORMS = ['json', 'zod'] as const;

/** The resource as `data` of a wrapper, so that a patch can write all of it. Under `/document`, by the written document. */
async function serve(framework: Framework, resource: Resource) {
  const wrapper = object({ data: { resource, isRequired: false } });
  const last = { received: undefined, reply: '' };
  const tables = {};
  const handler = (...args) => {
    const { method, valid } = args[0];
    if (method === 'GET') return replying(framework, { type: JSON_TYPE, text: last.reply })(...args);
    last.received = method === 'POST' ? valid.body : valid.patch.apply({});
    return replying(framework, { json: last.received })(...args);
  };
  const { validateRoutes, validateOpenApi, problems } = framework.adapter;
  const build = (app) => {
    for (const form of FORMS) {
      const [schema, echo] = [wrapper[form](true), wrapper[form](false)];
      const tableAt = (path) => ({
        [`POST ${path}`]: { body: schema, responses: { 200: echo } },
        [`PATCH ${path}`]: { patch: schema, responses: { 200: echo } },
        [`GET ${path}`]: { responses: { 200: schema } },
      });
      const options = form === 'json' ? withCodecs : {};
      tables[form] = [tableAt(`/${form}`)[`GET /${form}`], options];
      const document = toOpenApi(tableAt(`/document/${form}`), { info: { title: 't', version: '1' }, ...options });
      const quiet = { unmatched: 'next', onViolation() {} };
      app.use(validateRoutes(tableAt(`/${form}`), { ...options, ...quiet }));
      app.use(validateOpenApi(JSON.parse(JSON.stringify(document)), { ...withCodecs, ...quiet }));
    }
    app.use(handler);
  };
  return { last, tables, ...(await framework.serve(build, { problems: problems() })) };
}

async function expectOneVerdict({ send, last, tables }, resource: Resource, data: unknown) {
  const text = stringifyJson({ data });
  const [mayComeIn, mayGoOut] = [resource.accepts(data, 'readOnly'), resource.accepts(data, 'writeOnly')];
  const writes = [
    ['POST', JSON_TYPE, text],
    ['PATCH', JSON_TYPE, text],
    ['PATCH', 'application/json-patch+json', stringifyJson([{ op: 'add', path: '/data', value: data }])],
  ];
  last.reply = text;
  for (const url of FORMS.flatMap((form) => [`/${form}`, `/document/${form}`])) {
    const about = `${url} ${text} ${JSON.stringify(resource.json(true))}`;
    for (const [method, type, body] of writes) {
      const answer = await send({ method, url, ...sent(type, body) });
      expect(answer.status, `${method} ${type} ${about} ${answer.text}`).toBe(mayComeIn ? 200 : 400);
      if (!mayComeIn) continue;
      expect(parseExactly(answer.text), `${method} ${about}`).toEqual({ data });
      // A document has no word for what a z.codec gives.
      if (url !== '/document/zod') expect(last.received, `${method} ${about}`).toEqual({ data: resource.decode(data) });
    }
    expect((await send({ url })).status, `GET ${about}`).toBe(mayGoOut ? 200 : 500);
  }
  for (const [contract, options] of Object.values(tables)) {
    const response = new Response(text, { headers: { 'content-type': JSON_TYPE } });
    expect((await matchers.toMatchContract(response, contract, options)).pass, text).toBe(mayGoOut);
  }
  return mayComeIn;
}

test.each(frameworks)(
  'on $name, a value has one verdict in every direction and form',
  async (framework) => {
    const seed = fuzzSeed + frameworks.indexOf(framework) * 1000;
    const verdicts = new Set();
    for (const [index, resource] of fc.sample(resources, { seed, numRuns: fuzzRuns(8) }).entries()) {
      const served = await serve(framework, resource);
      for (const data of fc.sample(resource.values, { seed: seed + index, numRuns: 5 }))
        verdicts.add(await expectOneVerdict(served, resource, data));
    }
    expect(verdicts).toEqual(new Set([true, false]));
  },
  600_000,
);
