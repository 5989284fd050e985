import type { FrameworkAdapter } from '@routepact/core/internal';
import type { Request, Response } from 'express';
import { isMisparsed, mountOf, pathOf } from './request-path.js';

export const frameworkAdapter: FrameworkAdapter<Request> = {
  request: (req) => req,
  response: (req) => req.res as Response,
  path: pathOf,
  mount: mountOf,
  isMisparsed,
  params: (req) => req.params,
  parsed: (req) => req as never,
  markRead(req) {
    // body-parser 1 looks at nothing else.
    (req as { _body?: boolean })._body = true;
  },
  setQuery(req, value) {
    // In Express 5 it is a getter, which parses the URL again on every read.
    Object.defineProperty(req, 'query', { value, writable: true, enumerable: true, configurable: true });
  },
};
