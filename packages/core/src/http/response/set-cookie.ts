import type { OutgoingHttpHeaders } from 'node:http';
import { Kind } from '../../json/value.js';
import { asItIs } from '../request/parameters/escapes.js';
import { ParameterReader, type ReaderSettings, type Reading } from '../request/parameters/parameter-reader.js';
import { pack } from '../request/parameters/splitting.js';

/**
 * `Set-Cookie` has a line for each item, and a comma in it, as in `Expires`, separates nothing (RFC 9110, section 5.3).
 * `undefined` where the schema does not name that header, or a style gives it a media type.
 */
export function setCookieReader(settings: ReaderSettings): ((headers: OutgoingHttpHeaders) => Reading) | undefined {
  const reader = new ParameterReader(settings, 'simple');
  const name = [...reader.root.names].find(isSetCookie);
  const style = [...reader.styles].find(([styled]) => isSetCookie(styled))?.[1];
  if (name === undefined || style?.content) return undefined;
  const schemas = reader.root.child(name);

  function rawValueOf(lines: string[]) {
    const text = lines.join(', ');
    if (schemas.wants(Kind.array | Kind.object)) return pack(text, lines, true, asItIs);
    // A schema for a string may describe one cookie, however many are set.
    return !schemas.passes(text) && lines.every((line) => schemas.passes(line)) ? lines[0] : text;
  }

  return (headers) => {
    const lines = [headers['set-cookie'] ?? []].flat().map(String);
    const tree = reader.start();
    if (lines.length > 0) reader.add(tree, [name], rawValueOf(lines));
    return reader.finish(tree);
  };
}

function isSetCookie(name: string): boolean {
  return name.toLowerCase() === 'set-cookie';
}
