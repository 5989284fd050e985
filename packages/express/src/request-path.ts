import { escapeBlanks } from '@routepact/core/internal';
import type { Request } from 'express';

/** Targets that go to `url.parse`, which moves and escapes parts of them. */
const ODD_TARGET = /^[^/]|[#\s]/;
const TARGET = /^(?:([^/?#]+:\/\/)([^/?#]*))?([^?#]*)([^#]*)/;

const normalised = new WeakSet<Request>();

/** What Express routes by, below the mount. It comes from the same URL parser, so odd spellings agree. */
export function pathOf(req: Request): string {
  if (ODD_TARGET.test(req.url) && !isMisparsed(req)) normaliseUrl(req);
  return parsedPath(req) ?? '';
}

/**
 * True where the routers above have left something other than the rest of the path. They cut a mount off the target by
 * its escaped length and parse the rest anew: `/o'h/x/people#` is `/people` below `/:tenant`, and `/api///a@b/people#`
 * is `/people` on the host `b`, if it is a path at all.
 */
export function isMisparsed(req: Request): boolean {
  const { baseUrl, originalUrl } = req;
  if (!ODD_TARGET.test(originalUrl) || normalised.has(req)) return false;
  const isCutTooLong = baseUrl.includes('%') && !partsOf(originalUrl).path.startsWith(baseUrl);
  return isCutTooLong || parsedPath(req) === undefined;
}

function parsedPath(req: Request): string | undefined {
  try {
    return req.path ?? undefined;
  } catch {
    return undefined;
  }
}

/** What the routers above have cut off, as it was sent. */
export function mountOf(req: Request): string {
  return req.baseUrl;
}

/**
 * Writes the parsed path back, so that later routers see the path that was validated, and don't garble it.
 * RFC 9112, section 3.2, would have such a target refused, but Express routes it, also to routes that have no contract.
 */
function normaliseUrl(req: Request): void {
  const { scheme, authority, query } = partsOf(req.url);
  const path = escapeBlanks(req.path);
  const rest = path + escapeBlanks(query);
  normalised.add(req);
  req.url = scheme + authority + rest;
  // A port that is no number counts as path. Express has measured the authority by now, so its length must stay.
  if (scheme && req.path !== path) req.url = scheme + authority.replace(/[^\w.]/g, '-') + rest;
}

function partsOf(target: string) {
  const [, scheme = '', authority = '', path, query] = TARGET.exec(target) as RegExpExecArray;
  return { scheme, authority, path, query };
}
