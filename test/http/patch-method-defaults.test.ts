import { compile } from '@routepact/core';
import { z } from 'zod';
import { api, array, ok, parts, sent, testExchanges } from './exchanges.js';
import { object, string } from './serving.js';

const hidden = { type: 'boolean', default: false };
const settings = object({ title: string, hidden });
const patched = (body, json, result, options?) => ({
  contract: { body },
  options,
  send: { method: 'PATCH', json },
  expect: ok({ body: result }),
});
const written = (type, send) => ({
  contract: { body: { content: { [type]: settings } } },
  send: { ...send, method: 'PATCH' },
  expect: ok({ body: { title: 'x' } }),
});
const described = (more, result) => ({
  document: api({ '/r': { patch: { requestBody: { content: { 'application/json': { schema: settings } } } } } }, more),
  send: { method: 'PATCH', json: {} },
  expect: ok({ body: result }),
});
const conditional = { ...settings, dependentRequired: { title: ['hidden'] } };
const zodSettings = z.object({ title: z.string().trim().optional(), hidden: z.boolean().default(false) });
const formType = 'application/x-www-form-urlencoded';

testExchanges({
  'a PATCH gets no defaults': described({}, {}),
  'unless they are asked for': patched(settings, {}, { hidden: false }, { defaults: true }),
  'or the document asks for them': described({ 'x-routepact-options': { defaults: true } }, { hidden: false }),
  'or a compiled validator does': patched(compile(settings, { defaults: true }), {}, { hidden: false }),
  'a PUT still gets them': { ...patched(settings, {}, { hidden: false }), send: { method: 'PUT', json: {} } },
  'the query of a PATCH still gets them': {
    contract: { query: settings },
    send: { method: 'PATCH' },
    expect: ok({ query: { hidden: false } }),
  },
  'none at any depth': patched(object({ a: array({ anyOf: [settings, string] }) }), { a: [{}] }, { a: [{}] }),
  'a required property gets its default': patched(
    { allOf: [settings, { required: ['hidden'] }] },
    {},
    { hidden: false },
  ),
  'so does one that another requires': patched(conditional, { title: 'x' }, { title: 'x', hidden: false }),
  'but only where that other is sent': patched(conditional, {}, {}),
  'a required object gets no optional defaults': patched(
    object({ a: { ...settings, default: {} } }, { required: ['a'] }),
    {},
    { a: {} },
  ),
  'none from a Standard Schema': patched(zodSettings, { title: ' x ' }, { title: 'x' }),
  'none from deep in one': patched(z.object({ a: z.array(zodSettings.nullable()) }), { a: [{}] }, { a: [{}] }),
  'none from one within a JSON Schema': patched(object({ a: zodSettings }), { a: {} }, { a: {} }),
  'its defaults can be asked for': patched(zodSettings, {}, { hidden: false }, { defaults: true }),
  'what its transform adds stays': patched(
    zodSettings.transform((given) => ({ ...given, n: 1 })),
    {},
    { n: 1 },
  ),
  'none in a form': written(formType, sent(formType, 'title=x')),
  'none in a multipart form': written('multipart/form-data', parts(['title', 'x'])),
  'none in YAML': written('application/yaml', sent('application/yaml', 'title: x')),
});
