import type { ResponseBody, Valid } from '@routepact/core';
import { expectTypeOf } from 'vitest';

const Note = {
  type: 'object',
  properties: {
    text: { type: 'string' },
    deletedAt: { anyOf: [{ type: 'string', readOnly: true }, { type: 'null' }] },
    owner: { oneOf: [{ $ref: '#/$defs/Id' }, { type: 'null' }] },
    rank: { anyOf: [{ type: 'string', readOnly: true }, { type: 'number' }] },
    pin: { anyOf: [{ type: 'string', writeOnly: true }, { type: 'null' }] },
  },
  required: ['text', 'deletedAt', 'owner', 'rank', 'pin'],
  $defs: { Id: { type: 'integer', readOnly: true } },
} as const;

// A nullable read-only property is never in a request, and one that only some branches mark is optional.
expectTypeOf<Valid<{ body: typeof Note }>['body']>().toEqualTypeOf<{
  text: string;
  pin: string | null;
  rank?: string | number;
}>();

expectTypeOf<ResponseBody<{ responses: { 200: typeof Note } }>>().toEqualTypeOf<{
  text: string;
  deletedAt: string | null;
  owner: number | null;
  rank: string | number;
}>();
