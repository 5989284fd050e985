// Reads, saves and restores the status and headers of a Node.js response.
import type { OutgoingHttpHeader, ServerResponse } from 'node:http';

/** Headers by lower-case name. */
export type HeaderMap = ReadonlyMap<string, OutgoingHttpHeader>;

export const NO_HEADERS: HeaderMap = new Map();

/** A response's headers as they are now. Lists are copied, since cookie libraries add to them in place. */
export function headersOf(response: ServerResponse): HeaderMap {
  const names = response.getHeaderNames();
  if (names.length === 0) return NO_HEADERS;
  const headers = new Map<string, OutgoingHttpHeader>();
  for (const name of names) {
    const value = response.getHeader(name) as OutgoingHttpHeader;
    headers.set(name, Array.isArray(value) ? [...value] : value);
  }
  return headers;
}

/** Takes the headers back to `earlier`, but for those that `stays` picks. */
export function restoreHeaders(response: ServerResponse, earlier: HeaderMap, stays?: (name: string) => boolean): void {
  for (const name of response.getHeaderNames()) {
    if (!earlier.has(name) && !stays?.(name)) response.removeHeader(name);
  }
  for (const [name, value] of earlier) {
    if (response.getHeader(name) !== value && !stays?.(name)) response.setHeader(name, value);
  }
}

export function headerText(response: ServerResponse, name: string): string | undefined {
  const value = response.getHeader(name);
  return typeof value === 'string' ? value : value?.toString();
}

/** Does what `writeHead` does with its arguments, short of fixing the head for good. */
export function applyHead(response: ServerResponse, [status, second, third]: unknown[]): void {
  response.statusCode = status as number;
  if (typeof second === 'string') response.statusMessage = second;
  const headers = typeof second === 'string' ? third : (third ?? second);
  if (!Array.isArray(headers)) {
    for (const [name, value] of Object.entries(headers ?? {})) if (name) response.setHeader(name, value);
    return;
  }
  const list = Array.isArray(headers[0]) ? headers.flat() : headers;
  for (let i = 0; i < list.length; i += 2) response.removeHeader(list[i]);
  for (let i = 0; i < list.length; i += 2) {
    const earlier = response.getHeader(list[i]);
    const value: OutgoingHttpHeader = earlier === undefined ? list[i + 1] : [earlier, list[i + 1]].flat();
    response.setHeader(list[i], value);
  }
}

/** Makes a response that is held back look sent, so that the framework does not start another. */
export function overrideFlag(response: ServerResponse, flag: 'headersSent' | 'writableEnded'): void {
  Object.defineProperty(response, flag, { value: true, configurable: true });
}

/** Makes the head look sent. The function that it returns undoes that, and all that was done to the head meanwhile. */
export function freezeHead(response: ServerResponse): () => void {
  const [status, headers] = [response.statusCode, headersOf(response)];
  overrideFlag(response, 'headersSent');
  return () => {
    restoreFlags(response);
    response.statusCode = status;
    restoreHeaders(response, headers);
  };
}

export function restoreFlags(response: ServerResponse): void {
  Reflect.deleteProperty(response, 'headersSent');
  Reflect.deleteProperty(response, 'writableEnded');
}
