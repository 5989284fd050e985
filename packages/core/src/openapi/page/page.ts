import { readFileSync } from 'node:fs';
import type { IncomingMessage } from 'node:http';
import { dirname, extname, join } from 'node:path';
import { rawQueryOf } from '../../http/request/parameters/check.js';
import { getOrCreate } from '../../json/get-or-create.js';
import { childOf } from '../../json/pointer.js';
import type { JsonObject } from '../../json/value.js';
import type { OpenApiSource } from '../reading/sources.js';
import { bundled } from './bundle.js';
import { loadSwaggerUi } from './load-swagger-ui.cjs';
import { OAUTH_PAGE, POLICY, pageOf, START_SCRIPT } from './markup.js';

/** A function is called on the first request, when every route is mounted. */
export type DocsSource = OpenApiSource | (() => OpenApiSource);

export interface PageResponse {
  status: number;
  headers: Record<string, string>;
  body?: Buffer;
}

const PACKAGED = ['swagger-ui.css', 'swagger-ui-bundle.js', 'oauth2-redirect.js', 'favicon-32x32.png'];
const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json; charset=utf-8',
  '.png': 'image/png',
};

/** Answers the requests for the page and its files, and gives `undefined` for others. Throws where it can't work. */
export function createPage(source: DocsSource): (request: IncomingMessage) => PageResponse | undefined {
  const folder = swaggerUiFolder();
  let document = typeof source === 'function' ? undefined : bundled(source);
  const current = () => (document ??= bundled((source as () => OpenApiSource)()));
  const makers = new Map<string, () => string | Buffer>([
    ['index.html', () => pageOf(titleOf(current()))],
    ['openapi.json', () => JSON.stringify(current())],
    ['start.js', () => START_SCRIPT],
    ['oauth2-redirect.html', () => OAUTH_PAGE],
    ...PACKAGED.map((name) => [name, () => readFileSync(join(folder, name))] as const),
  ]);
  const responses = new Map<string, PageResponse>();

  return (request) => {
    const name = new URLSearchParams(rawQueryOf(request)).get('file') ?? 'index.html';
    const make = makers.get(name);
    if (!make || (request.method !== 'GET' && request.method !== 'HEAD')) return undefined;
    const response = getOrCreate(responses, name, () => responseOf(name, Buffer.from(make())));
    return request.headers['if-none-match']?.includes(response.headers.ETag)
      ? { status: 304, headers: response.headers }
      : response;
  };
}

function titleOf({ info }: JsonObject): string {
  const title = childOf(info, 'title');
  return typeof title === 'string' || typeof title === 'number' ? `${title}` : 'API';
}

function responseOf(name: string, body: Buffer): PageResponse {
  const headers = {
    'Content-Type': TYPES[extname(name)],
    'Content-Length': `${body.length}`,
    'Content-Security-Policy': POLICY,
    'X-Content-Type-Options': 'nosniff',
    'Cache-Control': 'no-cache',
    ETag: `"${body.length}-${checksumOf(body)}"`,
  };
  return { status: 200, headers, body };
}

/** FNV-1a. It only has to tell one release of a file from the next, which is not worth loading node:crypto. */
function checksumOf(bytes: Uint8Array): number {
  return bytes.reduce((sum, byte) => Math.imul(sum ^ byte, 0x01000193), 0x811c9dc5) >>> 0;
}

function swaggerUiFolder(): string {
  try {
    return dirname(loadSwaggerUi());
  } catch (cause) {
    throw new Error('docs() needs the package swagger-ui-dist. Install it beside Routepact.', { cause });
  }
}
