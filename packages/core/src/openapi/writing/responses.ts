import type { Responses } from '../../contract/contract.js';
import { responseContentOf, statusKeysOf } from '../../contract/responses.js';
import { loadHttp } from '../../http/problems/load-http.cjs';
import type { JsonObject } from '../../json/value.js';
import { ADDED_EXTENSION } from '../vendor-extensions.js';
import { contentOf } from './bodies.js';
import type { OpenLayer } from './layer.js';
import { responseHeadersOf } from './parameters.js';
import { ComponentRef, PendingSchema } from './pending-schema.js';

const PROBLEM_TYPE = 'application/problem+json';

const problem = new ComponentRef(
  PendingSchema.of('Problem', {
    description: 'A refused request (RFC 9457).',
    type: 'object',
    properties: {
      type: { type: 'string', format: 'uri-reference', examples: ['about:blank'] },
      title: { type: 'string', examples: ['Bad Request'] },
      status: { type: 'integer', minimum: 400, maximum: 599 },
      detail: { type: 'string', examples: ['The request has 1 problem.'] },
      errors: {
        type: 'array',
        items: {
          type: 'object',
          properties: {
            in: { type: 'string', enum: ['params', 'query', 'headers', 'cookies', 'body'] },
            pointer: { type: 'string', description: 'A JSON Pointer to what must change.', examples: ['/limit'] },
            code: { type: 'string', examples: ['maximum'] },
            message: { type: 'string', examples: ['must be at most 100'] },
            params: { type: 'object', examples: [{ limit: 100 }] },
          },
          required: ['in', 'pointer', 'code', 'message'],
        },
      },
      truncated: { type: 'boolean', description: 'The request has more faults than are listed.' },
    },
    required: ['type', 'title', 'status', 'detail', 'errors'],
  }),
);

const REQUEST_PARTS = ['params', 'query', 'headers', 'cookies', 'body', 'patch'] as const;

/** The refusals that an operation can meet, and when. */
const REFUSALS: [status: string, description: string, applies: (layer: OpenLayer) => boolean][] = [
  ['400', 'The request is not valid.', ({ contract }) => REQUEST_PARTS.some((part) => contract[part] !== undefined)],
  [
    '401',
    'The credentials are missing or wrong.',
    ({ contract, options }) => options.security !== false && !!contract.security?.length,
  ],
  ['409', 'The patch does not fit the resource as it is now.', ({ contract }) => contract.patch !== undefined],
];

export function responsesOf(layers: readonly OpenLayer[]): JsonObject {
  const declared = layers.flatMap((layer) =>
    statusKeysOf(layer.contract).map((key) => {
      const status = key.replace(/xx$/, 'XX');
      return [status, responseOf(status, layer.contract.responses?.[key] ?? null, layer)] as const;
    }),
  );
  const responses: Record<string, JsonObject> = Object.fromEntries(declared);
  // With `formatProblem`, only the app knows what a refusal looks like.
  const isReshaped = layers.some(({ options }) => options.formatProblem);
  for (const [status, description] of isReshaped ? [] : REFUSALS.filter(([, , applies]) => layers.some(applies))) {
    // A status of its own takes the place of a range, so it must hold what the range did.
    const covering = responses[status] ?? responses['4XX'] ?? responses.default;
    const content = { [PROBLEM_TYPE]: { schema: { $ref: problem } }, ...(covering?.content as JsonObject) };
    const added = !(status in responses) && { description, [ADDED_EXTENSION]: true };
    responses[status] = { ...covering, content, ...added };
  }
  if (declared.length === 0)
    responses.default = { description: 'The response is not described.', [ADDED_EXTENSION]: true };
  return responses;
}

function responseOf(status: string, given: Responses[string], layer: OpenLayer): JsonObject {
  const { content, headers, styles, description } = responseContentOf(given);
  return {
    description:
      description ??
      loadHttp().STATUS_CODES[status] ??
      (status === 'default' ? 'Any other response' : `A ${status} response`),
    headers:
      headers === undefined ? undefined : responseHeadersOf(layer.translate(headers, 'Headers'), styles?.headers),
    content: content && contentOf(content, layer),
  };
}
