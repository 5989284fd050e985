import type { Contract } from '../../../contract/contract.js';
import type { PathPart } from '../../../contract/paths/route-key.js';
import { resolveStyles, type Styles } from '../../../contract/styles.js';
import { writeCookies, writeHeaders, writePath } from '../../../contract/writing/head.js';
import { urlEncoded } from '../../../contract/writing/parameters.js';
import { isObject, type JsonObject, ownProperty } from '../../../json/value.js';
import type { RequestPart } from '../../../problem/request-problem.js';
import type { BodyWriter } from './body-writing.js';

export type Parts = { [Part in RequestPart]?: unknown };

/** A request as values. */
export interface RequestValues {
  parts: Parts;
  writer: BodyWriter | undefined;
}

/** A request as it is sent, but for the fixed headers. Header names are in lower case, and the body goes as UTF-8. */
export interface Wire {
  method: string;
  url: string;
  headers: Record<string, string>;
  body?: string;
}

export type FixedHeaders = Readonly<Record<string, string>>;

/** Why a request can't be put on the wire. */
export class Unsendable {
  constructor(
    readonly part: RequestPart,
    readonly reason: string,
  ) {}
}

/** These steer the connection or describe the body, so made-up values would test Node.js and not the app. */
const RESERVED =
  /^(?:host|connection|keep-alive|upgrade|expect|te|trailer|transfer-encoding|content-(?:length|encoding|type))$/;
const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;
/** Half of what Node.js takes as the head of a request. */
const MAX_HEAD_LENGTH = 8000;

/** Writes generated values as a request, and turns down those that can't be sent. */
export class RequestWriter {
  readonly #method: string;
  readonly #paths: readonly PathPart[][];
  readonly #fixed: FixedHeaders;
  readonly #styles: Styles;

  /** `paths` are the ways to spell the route, the fullest first. */
  constructor(method: string, paths: readonly PathPart[][], { styles = {} }: Contract, fixed: FixedHeaders) {
    this.#method = method;
    this.#paths = paths;
    this.#fixed = fixed;
    this.#styles = styles;
    // The writing functions check nothing, so a mistake in a style is thrown here.
    for (const part of ['params', 'query', 'headers', 'cookies'] as const) resolveStyles(styles[part], 'form');
  }

  write({ parts, writer }: RequestValues): Wire | Unsendable {
    const path = writePath(this.#paths, propertiesOf(parts.params), this.#styles.params);
    if (path === undefined) return new Unsendable('params', 'no path can hold the parameters');
    const query = urlEncoded(propertiesOf(parts.query), this.#styles.query);
    const headers = this.#headers(parts.headers);
    if (!areSendable(headers)) return new Unsendable('headers', 'a header holds more than printable ASCII');
    const cookie = this.#cookies(parts.cookies);
    if (cookie) headers.cookie = [headers.cookie, cookie].filter(Boolean).join('; ');
    if (!areSendable(headers)) return new Unsendable('cookies', 'a cookie holds more than printable ASCII');
    const sizes: [RequestPart, number][] = [
      ['params', path.length],
      ['query', query.length],
      ['cookies', cookie.length],
      ['headers', JSON.stringify(headers).length - cookie.length],
    ];
    if (sizes.reduce((sum, [, size]) => sum + size, 0) > MAX_HEAD_LENGTH) {
      return new Unsendable(sizes.sort((a, b) => b[1] - a[1])[0][0], 'the URL and the headers are too long to send');
    }
    const wire: Wire = { method: this.#method, url: query ? `${path}?${query}` : path, headers };
    if (!writer || parts.body === undefined) return wire;
    const body = writer.write(parts.body);
    if (body === undefined) return new Unsendable('body', 'only a string can be written in this media type');
    return { ...wire, headers: { ...headers, 'content-type': writer.contentType }, body };
  }

  #headers(values: unknown): Record<string, string> {
    const isTaken = (name: string) => RESERVED.test(name) || ownProperty(this.#fixed, name) !== undefined;
    const free = propertiesOf(values, (name) => isTaken(name.toLowerCase()));
    return writeHeaders(free, this.#styles.headers);
  }

  #cookies(values: unknown): string {
    const fixed = (this.#fixed.cookie ?? '').split(';').map((cookie) => cookie.split('=')[0].trim());
    const free = propertiesOf(values, (name) => fixed.includes(name));
    return writeCookies(free, this.#styles.cookies);
  }
}

/** Every header that goes with a request, so that the app and the oracle see the same. */
export function headersOf({ headers, body }: Wire, fixed: FixedHeaders): Record<string, string> {
  return {
    host: '127.0.0.1',
    connection: 'keep-alive',
    ...fixed,
    ...headers,
    ...(fixed.cookie && headers.cookie && { cookie: `${fixed.cookie}; ${headers.cookie}` }),
    ...(body !== undefined && { 'content-length': `${Buffer.byteLength(body)}` }),
  };
}

export function isSendableHeader(name: string, value: string): boolean {
  return TOKEN.test(name) && /^[ -~\t]*$/.test(value);
}

export function isReservedHeader(name: string): boolean {
  return RESERVED.test(name);
}

function areSendable(headers: Record<string, string>): boolean {
  return Object.entries(headers).every(([name, value]) => isSendableHeader(name, value));
}

function propertiesOf(part: unknown, isLeftOut?: (name: string) => boolean): JsonObject {
  return Object.fromEntries(Object.entries(isObject(part) ? part : {}).filter(([name]) => !isLeftOut?.(name)));
}
