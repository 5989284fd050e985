import { fold, wireForm } from '../../contract/paths/segment.js';

/** `routePath` is the path of the key that matches, if one does. */
export type IgnoreTest = (path: string, routePath?: string) => boolean;

const DOT_SEGMENT = /(?:^|[/\\]|%2f|%5c)(?:\.|%2e){2}(?:$|[/\\]|%2f|%5c)/i;

/** Tests paths against `ignorePaths`, so that a sender can't make a route look ignored when it is not. */
export function ignoreTest(ignorePaths: readonly (string | RegExp)[] = []): IgnoreTest {
  if (!Array.isArray(ignorePaths))
    throw new TypeError('ignorePaths must be an array of paths and regular expressions.');
  const tests = ignorePaths.map((rule) => (rule instanceof RegExp ? patternTest(rule) : prefixTest(rule)));
  // A proxy or a file server further on may resolve "..", and so leave the ignored part.
  return (path, routePath) => tests.some((test) => test(path, routePath)) && !DOT_SEGMENT.test(path);
}

function prefixTest(rule: string): IgnoreTest {
  if (typeof rule !== 'string' || !rule.startsWith('/') || /[*?]|\/[:{]/.test(rule)) {
    throw new TypeError(
      `${JSON.stringify(rule)} can't be in ignorePaths: give a plain prefix such as "/health", or a regular expression.`,
    );
  }
  const prefix = `${wireForm(rule).replace(/\/+$/, '')}/`;
  const folded = fold(prefix);
  // A case-sensitive router would hand another case to the route that matches.
  return (path, routePath) =>
    routePath === undefined ? fold(`${path}/`).startsWith(folded) : `${path}/`.startsWith(prefix);
}

function patternTest(rule: RegExp): IgnoreTest {
  // With the flags g and y, a test starts where the last one ended.
  const pattern = new RegExp(rule.source, rule.flags.replace(/[gy]/g, ''));
  const anchored = rule.source.startsWith('^');
  // /\.png$/ must not let /people/1.png past the contract of /people/:id.
  return (path, routePath) => pattern.test(path) && (anchored || routePath === undefined || pattern.test(routePath));
}
