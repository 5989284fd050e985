import type { Request } from 'express';

/** Targets that go to `url.parse`, which moves and escapes parts of them. */
const ODD_TARGET = /^[^/]|[#\s]/;
const TARGET = /^(?:([^/?#]+:\/\/)([^/?#]*))?[^?#]*([^#]*)/;

const respelt = new WeakSet<Request>();

/** What Express routes by, below the mount. It comes from the same URL parser, so odd spellings agree. */
export function pathOf(req: Request): string {
  // A mount that was cut too long may have taken the odd part with it.
  if (ODD_TARGET.test(req.url) || (isCutTooLong(req) && !respelt.has(req))) respell(req);
  return req.path;
}

/** What the routers above have cut off, as it was sent. */
export function mountOf(req: Request): string {
  return req.baseUrl;
}

/**
 * Writes the parsed path back, so that later routers see the path that was validated. They cut a mount off the target
 * by its escaped length and parse the rest anew: `/o'h/x/people#` would be `/people` below `/:tenant`, and
 * `/api///a@b/people#` would be `/people` on the host `b`.
 * RFC 9112, section 3.2, would have such a target refused, but Express routes it, also to routes that have no contract.
 */
function respell(req: Request): void {
  const [, scheme = '', authority = '', query] = TARGET.exec(req.url) as RegExpExecArray;
  const path = escapeBlanks(req.path);
  const rest = path + escapeBlanks(query);
  // The mount may have been cut too long already. Express then takes a slash back on leaving it; this one stays.
  const slash = scheme === '' && isCutTooLong(req) ? '/' : '';
  respelt.add(req);
  req.url = scheme + authority + slash + rest;
  // A port that is no number counts as path. Express has measured the authority by now, so its length must stay.
  if (scheme && req.path !== path) req.url = scheme + authority.replace(/[^\w.]/g, '-') + rest;
}

/** The parser has escaped something in the mount, which made it longer than it is in the target. */
function isCutTooLong({ baseUrl, originalUrl }: Request): boolean {
  return baseUrl.includes('%') && ODD_TARGET.test(originalUrl) && !originalUrl.includes(baseUrl);
}

/** Node.js gives each byte of a target as one character. */
function escapeBlanks(text: string): string {
  return text.replace(/\s/g, (blank) => (blank === '\xa0' ? '%A0' : encodeURIComponent(blank)));
}
