import type { ContractTable } from '../contract/contract.js';
import { writeCookies, writeHeaders } from '../contract/writing/head.js';
import { urlEncoded } from '../contract/writing/parameters.js';
import type { JsonObject } from '../json/value.js';
import { readBody } from './answer.js';
import { bodyOf } from './body.js';
import { checkFields } from './fields.js';
import { outlineOf } from './outline.js';
import { baseOf, pathOf, type Route, routeOf } from './path.js';
import type { CallOptions, Client, ClientOptions } from './types/client.js';
import type { AnyInput } from './types/input.js';
import { unsendable } from './unsendable.js';
import { wireValue } from './wire-value.js';

const PARAMETER_PARTS = ['params', 'query', 'headers', 'cookies'] as const;

/** A function for each operation of a table, under its key and under its `operationId`. */
export function createClient<const Table extends ContractTable, const Options extends ClientOptions = object>(
  contracts: Table,
  options?: Options & { [Name in Exclude<keyof Options, keyof ClientOptions>]: never },
): Client<Table, Options>;
export function createClient(contracts: ContractTable, options: ClientOptions = {}): unknown {
  if (/[?#]/.test(`${options.baseUrl}`)) unsendable(['baseUrl'], 'it has a query');
  const table = Object.entries(contracts).map(routeOf);
  const calls = table.flatMap((route) => {
    const call = (input: AnyInput = {}, init: CallOptions = {}) => send(route, input, init, table, options);
    // A client with a `then` would be taken for a promise.
    return [route.contract.operationId, route.key]
      .filter((name) => name && name !== 'then')
      .map((name) => [name, call]);
  });
  return Object.fromEntries(calls);
}

async function send(route: Route, input: AnyInput, init: CallOptions, table: Route[], options: ClientOptions) {
  const { contract } = route;
  const { styles = {} } = contract;
  // A browser's `fetch` must not be called as a method of another object.
  const { baseUrl = '', fetch = globalThis.fetch } = options;
  const schemas = { ...options.schemas, ...contract.document?.schemas } as JsonObject;
  const method = route.method === 'ALL' ? (init.method ?? unsendable(['method'], 'it is missing')) : route.method;
  const [params, query, own, cookies] = PARAMETER_PARTS.map((part) => {
    const outline = outlineOf(contract[part], schemas);
    const fields = wireValue(input[part] ?? {}, [part], outline);
    checkFields(part, fields, outline, styles[part]);
    return fields;
  });
  const url = baseOf(contract, params, `${baseUrl}`, options.basePath) + pathOf(route, params, table);
  const search = urlEncoded(query, styles.query);
  const [body, contentType] = bodyOf(contract, input, schemas) ?? [];
  const common = typeof options.headers === 'function' ? await options.headers() : options.headers;
  const headers = merged([
    common,
    contentType && { 'content-type': contentType },
    writeHeaders(own, styles.headers),
    init.headers,
  ]);
  addCookies(headers, writeCookies(cookies, styles.cookies));
  const response = await fetch(search ? `${url}?${search}` : url, { ...init, method, headers, body });
  const { status } = response;
  return {
    status,
    body: await readBody(response, contract, schemas, options.unsafeIntegers),
    headers: response.headers,
    response,
  };
}

/** A later header replaces an earlier one. `Headers` itself would send `undefined` as text. */
function merged(sources: unknown[]): Headers {
  const headers = new Headers();
  for (const source of sources as object[]) {
    const entries = source && Symbol.iterator in source ? (source as Headers) : Object.entries(source || {});
    for (const [name, value] of entries) if (value !== undefined) headers.set(name, value);
  }
  return headers;
}

function addCookies(headers: Headers, cookie: string): void {
  if (!cookie) return;
  headers.set('cookie', [headers.get('cookie'), cookie].filter(Boolean).join('; '));
  // A browser drops the header in silence.
  if (!new Request('data:,', { headers }).headers.has('cookie')) unsendable(['cookies'], 'a browser sends its own');
}
