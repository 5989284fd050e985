// The objects of node-mocks-http hold parsed values where real ones hold text. These functions fill in the difference.
import type { Request, Response } from 'express';

const ADAPTED = Symbol('routepact.adapted');

/** Does nothing to a real request. */
export function adaptMocks(req: Request, res: Response): void {
  if (typeof req.read === 'function' || ADAPTED in req) return;
  Object.assign(req, { [ADAPTED]: true });
  const query = new URLSearchParams(Object.entries(req.query ?? {}).flatMap(([name, value]) => fieldsOf(name, value)));
  if (query.size > 0 && !req.url?.includes('?')) req.url = `${req.url ?? ''}?${query}`;
  const cookies = Object.entries<string>(req.cookies ?? {}).map(
    ([name, text]) => `${name}=${encodeURIComponent(text)}`,
  );
  if (cookies.length > 0) req.headers.cookie ??= cookies.join('; ');
  if (!('_getData' in res)) return;
  res.req ??= req;
  req.res ??= res;
  storeJsonAsText(res);
}

function fieldsOf(name: string, value: unknown): [string, string][] {
  if (typeof value !== 'object' || value === null) return value === undefined ? [] : [[name, `${value}`]];
  return Object.entries(value).flatMap(([key, inner]) =>
    fieldsOf(Array.isArray(value) && typeof inner !== 'object' ? name : `${name}[${key}]`, inner),
  );
}

/** Routepact writes JSON as bytes, which the mock keeps where `_getJSONData` does not look. */
function storeJsonAsText(res: Response): void {
  const { write, end } = res;
  res.end = (...args: unknown[]) => {
    const isJson = Buffer.isBuffer(args[0]) && `${res.getHeader('content-type')}`.includes('json');
    if (isJson) Reflect.apply(write, res, [`${args[0]}`]);
    return Reflect.apply(end, res, args);
  };
}

/**
 * The mock's `json` and `send` store their body and then call `end` without it, so the check would see an empty
 * response. These pass it to `end`, as Express does.
 */
export function makeMockCheckable(res: Response): void {
  if (typeof res.getHeaderNames !== 'function') {
    throw new TypeError("Routepact can't check a response on this mock. Send a real request, as supertest does.");
  }
  if ('_getData' in res && !(ADAPTED in res)) Object.assign(res, { json, send, [ADAPTED]: true });
}

function json(this: Response, value: unknown): Response {
  return end(this, JSON.stringify(value), 'application/json');
}

function send(this: Response, body: unknown): Response {
  if (body === undefined || body === null) return this.end();
  if (typeof body === 'string') return end(this, body, 'text/html');
  return Buffer.isBuffer(body) ? end(this, body, 'application/octet-stream') : this.json(body);
}

function end(res: Response, body: string | Buffer, type: string): Response {
  if (!res.getHeader('content-type')) res.setHeader('Content-Type', type);
  res.end(body);
  return res;
}
