import { type Decode, decodeBytes, withSpaces } from './escapes.js';
import { Pairs } from './pairs.js';
import { ParameterReader, type ReaderSettings, type Reading } from './parameter-reader.js';
import { splitPair } from './splitting.js';

export const decodeUtf8Pair = withSpaces(decodeBytes);

/** Reads the query string itself, without its `?`, so that no framework's parser has a say. */
export function queryReader(settings: ReaderSettings, apiKeys?: readonly string[]): (rawQuery: string) => Reading {
  const part = new ParameterReader(settings, 'form');
  const pairs = new Pairs(part, { apiKeys });
  return (rawQuery) => readUrlEncoded(part, pairs, rawQuery, decodeUtf8Pair);
}

export function readUrlEncoded(
  part: ParameterReader,
  pairs: Pairs,
  text: string,
  decode: Decode,
  charset?: string,
): Reading {
  const tree = part.start();
  let room = part.limits.parameters;
  for (let start = 0, end = 0; start < text.length; start = end + 1) {
    end = text.indexOf('&', start);
    if (end < 0) end = text.length;
    if (end === start) continue;
    if (room-- <= 0) return part.tooMany();
    const pair = text.slice(start, end);
    const [rawName, raw] = splitPair(pair);
    const name = decode(rawName);
    if (name === undefined) part.add(tree, [rawName], undefined, undefined, charset);
    else if (rawName === pair && name.endsWith('[]')) pairs.addEmptyList(tree, pairs.pathOf(name));
    else pairs.add(tree, pairs.pathOf(name), raw, decode, charset);
  }
  return part.finish(tree);
}
