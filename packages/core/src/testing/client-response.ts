import { parseMediaType } from '../contract/media-type.js';
import { isJsonType } from '../contract/media-type-names.js';
import type { MaybePromise } from '../http/response/maybe-promise.js';
import { isObject, type JsonObject } from '../json/value.js';
import type { Received } from './response-validator.js';
import { readBriefly } from './stream-start.js';

/** A response of supertest, fetch or axios. */
export interface ClientResponse {
  readonly status: number;
  readonly headers: unknown;
}

/** What any client's response says, and of the request for it. */
export interface Exchange {
  /** `undefined` for fetch, which does not tell. */
  method: string | undefined;
  /** What `method` must have been, by the look of the response. */
  impliedMethod?: string;
  path: string;
  status: number;
  headers: Received['headers'];
  /** `undefined` where there is none, or where it is a stream that the test reads itself. */
  body(): MaybePromise<Received['body']>;
  /** There is no body at all, as opposed to one that is left unread. */
  lacksBody?: boolean;
  /** Made by `new Response`, with no request behind it. Its `path` is "/". */
  lacksUrl?: boolean;
}

/** fetch gives these no body, whatever the method. */
export const BODILESS_STATUSES = [101, 103, 204, 205, 304];

/** `undefined` for what is no response. Clients are known by their form, since test runners load them in other realms. */
export function exchangeOf(response: unknown): Exchange | undefined {
  if (!isObject(response) || typeof response.status !== 'number' || !isObject(response.headers)) return undefined;
  if (typeof response.clone === 'function' && typeof response.arrayBuffer === 'function')
    return ofFetch(response as never);
  if (isObject(response.config) && 'data' in response) return ofAxios(response, response.config);
  return isObject(response.req) && 'body' in response ? ofSupertest(response, response.req) : undefined;
}

export function requireExchange(response: unknown, caller: string): Exchange {
  const exchange = exchangeOf(response);
  if (exchange) return exchange;
  const hint = isObject(response) && typeof response.then === 'function' ? ' This is a promise: await it first.' : '';
  throw new TypeError(`${caller} takes a response of supertest, fetch or axios.${hint}`);
}

/** Fills in the method of a response of fetch: the one given, or else the one implied. */
export function withMethod(exchange: Exchange, given: string | undefined): Exchange {
  return { ...exchange, method: exchange.method ?? given?.toUpperCase() ?? exchange.impliedMethod };
}

function ofFetch(response: Response): Exchange {
  const headers = Object.fromEntries(response.headers);
  const cookies = response.headers.getSetCookie?.() ?? [];
  const lacksBody = response.body === null;
  // From the network, even an empty body is a stream, except after HEAD. What `new Response` makes is of type "default".
  const answersHead = lacksBody && response.type !== 'default' && !BODILESS_STATUSES.includes(response.status);
  return {
    method: undefined,
    impliedMethod: answersHead ? 'HEAD' : undefined,
    lacksBody,
    lacksUrl: !response.url,
    path: pathOf(response.url),
    status: response.status,
    headers: cookies.length > 0 ? { ...headers, 'set-cookie': cookies } : headers,
    async body() {
      if (lacksBody) return undefined;
      if (typeOf(headers) === 'text/event-stream') {
        const isTaken = response.bodyUsed || response.body?.locked;
        return isTaken ? undefined : readBriefly(response.clone().body as ReadableStream, 'events');
      }
      if (response.bodyUsed) {
        throw new TypeError('The body of this response has been read. Match it first, or match a response.clone().');
      }
      return new Uint8Array(await response.clone().arrayBuffer());
    },
  };
}

function ofSupertest(response: JsonObject, sent: JsonObject): Exchange {
  const { status, headers, text, body, request } = response;
  const asked = isObject(request) ? request : {};
  return {
    method: String(sent.method ?? asked.method),
    path: pathOf(sent.path ?? asked.url),
    status: status as number,
    headers: headers as Exchange['headers'],
    body: () => bytesOf(body) ?? (typeof text === 'string' ? text : undefined),
  };
}

function ofAxios({ status, headers: given, data, request }: JsonObject, config: JsonObject): Exchange {
  const sent = isObject(request) ? request : {};
  const headers = { ...(given as Exchange['headers']) };
  const url = /^\w+:\/\//.test(`${config.url}`)
    ? config.url
    : [config.baseURL, config.url].join('/').replace(/([^:])\/{2,}/g, '$1/');
  return {
    method: String(sent.method ?? config.method).toUpperCase(),
    path: pathOf(sent.path ?? sent.url ?? url),
    status: status as number,
    headers,
    body() {
      if (config.responseType === 'stream' || config.responseType === 'blob') return undefined;
      if (typeof data !== 'string') return bytesOf(data) ?? textAgain(data);
      const isRaw = data === '' || config.responseType === 'text' || !isJsonType(typeOf(headers));
      return isRaw || isUnparsed(data, headers) ? data : JSON.stringify(data);
    },
  };
}

function textAgain(data: unknown): string {
  try {
    return JSON.stringify(data);
  } catch (cause) {
    const remedy = "Ask axios for it with responseType: 'text'.";
    throw new TypeError(`The data of this response is nested too deeply, or is no JSON. ${remedy}`, { cause });
  }
}

/** axios gives a string both for a JSON string and for text that it could not parse. The length tells them apart. */
function isUnparsed(data: string, headers: Exchange['headers']): boolean {
  const length = headers['content-length'];
  return length === undefined ? /^\s*[[{<]/.test(data) : Number(length) === Buffer.byteLength(data);
}

function bytesOf(body: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(body)) return new Uint8Array(body.buffer, body.byteOffset, body.byteLength);
  return Object.prototype.toString.call(body) === '[object ArrayBuffer]'
    ? new Uint8Array(body as ArrayBuffer)
    : undefined;
}

export function typeOf(headers: Exchange['headers']): string {
  return parseMediaType(`${headers['content-type'] ?? ''}`).type;
}

function pathOf(url: unknown): string {
  return /^(?:[^/?#]+:\/\/[^/?#]*)?([^?#]*)/.exec(`${url}`)?.[1] || '/';
}
