import type { PathPart, Variable } from './route-key.js';

/** `{*name}` and `{**name}` (Spring, ASP.NET), `{name*}`, `{name=**}` (Google), `{name:.*}`, `{name...}` (Go). */
const STARRED_NAME = /^\*{1,2}(?=[^*])|(?<=[^*])(?:=\*\*|: ?\.?\*|(?<![=:.])\*|\.\.\.)$/;
/** `{name}*` and `{name}(*)`, as express-openapi-validator has them. */
const STAR_AFTER = /^(?:\*|\(\*\))(?=\/|$)/;

/**
 * The parts of a path in an OpenAPI document. `multiSegment` names the variable that may span segments; by default
 * that is the first one with a star.
 */
export function documentParts(path: string, multiSegment?: string): PathPart[] {
  // Some documents tell operations apart by a query or a fragment, which no router looks at.
  const tokens = path.replace(/\{?[?#].*/s, '').split(/\{([^{}/]+)\}/);
  const parts = tokens.map((token, i) => (i % 2 === 0 ? token : bracedVariable(token)));
  if (parts.some((part) => typeof part !== 'string' && part.wildcard)) return parts;
  const isMeant = (name: string, after: string) =>
    multiSegment === undefined ? isStarred(name, after) : [name, unstarred(name)].includes(multiSegment);
  const index = tokens.findIndex((token, i) => i % 2 === 1 && isMeant(token, tokens[i + 1]));
  if (index < 0) return parts;
  const [star = ''] = STAR_AFTER.exec(tokens[index + 1]) ?? [];
  parts[index] = { name: multiSegment ?? unstarred(tokens[index]), wildcard: 'fallback', star };
  parts[index + 1] = tokens[index + 1].slice(star.length);
  return parts;
}

/** API gateways write a wildcard as `{name+}`, and URI templates as `{+name}`. */
export function bracedVariable(text: string): Variable {
  const name = text.replace(/^\+|\+$/, '');
  return name === text ? { name } : { name, wildcard: 'some' };
}

export const unstarred = (name: string): string => name.replace(STARRED_NAME, '');

/** `after` is the text that follows the braces. Fastify's wildcard is `{*}`. */
export function isStarred(name: string, after: string): boolean {
  return name === '*' || STARRED_NAME.test(name) || STAR_AFTER.test(after);
}

/** The parts as the standard reads them: a `'fallback'` wildcard is one segment, and a star after it is text. */
export function standardParts(parts: readonly PathPart[]): PathPart[] {
  return parts.flatMap((part) => {
    if (typeof part === 'string' || part.wildcard !== 'fallback') return part;
    const { wildcard: _, star, ...variable } = part;
    return star ? [variable, star] : variable;
  });
}
