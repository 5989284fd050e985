// Recognises text that a framework writes by itself: status texts, redirect notices and JSONP padding.
import { loadHttp } from '../problems/load-http.cjs';
import type { ResponseSnapshot } from './snapshot.js';

const REDIRECTION = /^(?:<.{0,160}>)?(?:[\w ]{1,40}\. )?Redirecting to /;

/** The words that `sendStatus`, `redirect` and a bare `ctx.status` send. To the app, such a response has no body. */
export function isDefaultBody(snapshot: ResponseSnapshot, type: string): boolean {
  const { status, body } = snapshot;
  if (type !== 'text/plain' && type !== 'text/html') return false;
  const words = loadHttp().STATUS_CODES[status] ?? `${status}`;
  if (body === undefined)
    return snapshot.method === 'HEAD' && Number(snapshot.headers()['content-length']) === words.length;
  const text = textOf(body);
  if (status >= 300 && status < 400 && REDIRECTION.test(text)) return true;
  return text.toLowerCase() === words.toLowerCase() || text === `${status}`;
}

const PADDING = /^\/\*\*\/ typeof ([\w$.[\]]*) === 'function' && \1\(/;

/** The call that Express's `jsonp` opens before the JSON, and the JSON. The call ends with `);`. */
export function unpadded(body: string | Uint8Array): { opening: string; json: string } | undefined {
  const text = textOf(body);
  const opening = PADDING.exec(text)?.[0];
  return opening && text.endsWith(');') ? { opening, json: text.slice(opening.length, -2) } : undefined;
}

function textOf(body: string | Uint8Array): string {
  return typeof body === 'string' ? body : new TextDecoder().decode(body);
}
