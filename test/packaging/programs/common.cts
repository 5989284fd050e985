// A CommonJS module in TypeScript, which imports every entry point. ts-jest runs a copy of it as a test.
import { compile } from '@routepact/core';
import { createClient } from '@routepact/core/client';
import { toOpenApi } from '@routepact/core/openapi';
import { pointer } from '@routepact/core/patch';
import { coverage } from '@routepact/core/testing';
import { upgrade } from '@routepact/core/tools';
import { contract, implement } from '@routepact/express';
import * as OpenApiValidator from '@routepact/express/openapi-validator';
import { validate } from '@routepact/koa';

const contracts = { 'GET /n': contract({ responses: { 200: { type: 'integer' } } }) };
const apiSpec = toOpenApi(contracts, { info: { title: 'T', version: '1' } });

export const made = [
  implement(contracts, { 'GET /n': () => ({ status: 200, body: compile({ type: 'integer' }).assert(1) }) }),
  // @ts-expect-error a string is no integer
  implement(contracts, { 'GET /n': () => ({ status: 200, body: '1' }) }),
  OpenApiValidator.middleware({ apiSpec })[0],
  validate(contracts['GET /n']),
  createClient(contracts)['GET /n'],
  coverage,
  pointer.parse,
  upgrade,
].map((one) => typeof one);
