import { decodeBytes, decodeUnescaped } from './escapes.js';
import { Pairs } from './pairs.js';
import { ParameterReader, type ReaderSettings, type Reading } from './parameter-reader.js';
import { splitPair, withoutBlanks } from './splitting.js';

export function cookieReader(settings: ReaderSettings): (cookieHeader: string | undefined) => Reading {
  const part = new ParameterReader(settings, 'form');
  // Libraries keep cookies such as `session.sig` beside `session`.
  const pairs = new Pairs(part, { nestsByDots: false });
  return (header = '') => {
    const tree = part.start();
    let room = part.limits.parameters;
    for (const cookie of header.split(';')) {
      // Without "=", the text is the value of a cookie that has no name (RFC 6265bis).
      if (!cookie.includes('=')) continue;
      const [name, value] = splitPair(cookie).map(withoutBlanks);
      // Names are not unescaped: "%5F_Host-id" must not pass for a cookie that only this host can set.
      const path = pairs.pathOf(name);
      if (!part.mentions(path[0])) continue;
      if (room-- <= 0) return part.tooMany();
      const decode = part.styles.get(path[0])?.name === 'cookie' ? decodeUnescaped : decodeBytes;
      const isQuoted = value.length > 1 && value.startsWith('"') && value.endsWith('"');
      pairs.add(tree, path, isQuoted ? value.slice(1, -1) : value, decode);
    }
    return part.finish(tree);
  };
}
