import { describe, expect, test } from 'vitest';
import { frameworks } from '../support/frameworks.js';
import { guarded, integer, object } from './serving.js';

const securitySchemes = { key: { type: 'apiKey', in: 'query', name: 'key' } };
const secured = { security: [{ key: [] }], query: object({ n: integer }) };
const optionsWith = (more?) => ({ securitySchemes, security: { key: () => true }, ...more });
const answer = ({ query, valid }) => ({ query, checked: valid.query });
const kept = { query: { n: 1, key: '007 +' }, checked: { n: 1 } };
const url = '/r?n=1&key=007+%2B';

describe.each(frameworks)('$name', (framework) => {
  test.each([
    ['reject', secured.query],
    ['strip', secured.query],
    ['allow', secured.query],
    ['allow', { ...secured.query, additionalProperties: false }],
    ['allow', { ...secured.query, additionalProperties: integer }],
  ])("an API key stays in the framework's query under %s and %j", async (unknownProperties, query) => {
    const options = optionsWith({ unknownProperties });
    const { send } = await guarded(framework, { ...secured, query }, { options, answer });
    expect((await send({ url })).json).toEqual(kept);
  });

  test('it stays after a second contract', async () => {
    const after = [framework.adapter.validate({ query: secured.query })];
    const { send } = await guarded(framework, secured, { options: optionsWith(), after, answer });
    expect((await send({ url })).json).toEqual(kept);
  });

  test('it is no property of an exploded object', async () => {
    const query = object({ counts: { type: 'object', additionalProperties: integer } });
    const contract = { ...secured, query, styles: { query: { counts: { explode: true } } } };
    const { send } = await guarded(framework, contract, { options: optionsWith(), answer });
    expect((await send({ url })).json.query).toEqual({ counts: { n: 1 }, key: '007 +' });
  });
});
