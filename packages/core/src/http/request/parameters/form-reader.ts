import { decodeText } from '../../../json/text.js';
import { isPlainObject, type JsonObject } from '../../../json/value.js';
import { asItIs, decodeEscapes, decodeIn, withSpaces } from './escapes.js';
import { DecodedValue, issueAt, type ParameterTree } from './fields.js';
import { Pairs } from './pairs.js';
import { ParameterReader, type ReaderSettings, type Reading } from './parameter-reader.js';
import { decodeUtf8Pair, readUrlEncoded } from './query-reader.js';

export interface FormReader {
  /** An `application/x-www-form-urlencoded` body. */
  fromBytes(bytes: Uint8Array, charset: string | undefined): Reading;
  /** The parts of a multipart body. Text is converted; anything else is placed as it is. */
  fromFields(fields: readonly (readonly [name: string, value: unknown])[]): Reading;
  /** What an earlier parser made, flat or nested. */
  fromParsed(body: JsonObject): Reading;
}

const decodeTextPair = withSpaces(decodeEscapes);

export function formReader(settings: ReaderSettings): FormReader {
  const part = new ParameterReader(settings, 'form', true);
  const pairs = new Pairs(part);

  function add(tree: ParameterTree, path: readonly string[], value: unknown): void {
    if (typeof value === 'string') pairs.add(tree, path, value, asItIs);
    else if (value !== undefined) tree.add(path, new DecodedValue(value));
  }

  /** Adds the leaves of a value as the fields that they were. Gives their number, and stops counting past `room`. */
  function flatten(tree: ParameterTree, path: string[], value: unknown, room: number): number {
    const children = path.length > part.limits.depth ? [] : childrenOf(value, part.styles.has(path[0]));
    if (children.length === 0) add(tree, path, value);
    let count = 0;
    for (const [name, child] of children) {
      if (name !== undefined) path.push(name);
      count += flatten(tree, path, child, room - count);
      if (name !== undefined) path.pop();
      if (count > room) break;
    }
    return Math.max(count, 1);
  }

  return {
    fromBytes(bytes, label = 'utf-8') {
      const marked = hasMark(bytes);
      if (!marked && /^utf-?8$/i.test(label)) return readUrlEncoded(part, pairs, bytesOf(bytes), decodeUtf8Pair);
      // In UTF-16 even "&" and "=" are other bytes, so the whole text is decoded first.
      const isWide = marked || /^(?:utf-?(?:16|32)|ucs-2|unicode)/i.test(label);
      const decoded = decodeText(isWide ? bytes : new Uint8Array(), label);
      if (!decoded.ok) return { value: {}, issues: [issueAt([], 'encoding', { charset: decoded.charset })] };
      if (isWide) return readUrlEncoded(part, pairs, withoutLineEnd(decoded.text), decodeTextPair);
      return readUrlEncoded(part, pairs, bytesOf(bytes), withSpaces(decodeIn(label)), label);
    },
    fromFields(fields) {
      if (fields.length > part.limits.parameters) return part.tooMany();
      const tree = part.start();
      for (const [name, value] of fields) add(tree, pairs.pathOf(name), value);
      return part.finish(tree);
    },
    fromParsed(body) {
      const tree = part.start();
      let room = part.limits.parameters;
      for (const [name, value] of Object.entries(body)) {
        for (const [fullName, child] of undoNesting(part, name, value)) {
          room -= flatten(tree, pairs.pathOf(fullName), child, room);
          if (room < 0) return part.tooMany();
        }
      }
      return part.finish(tree);
    },
  };
}

/** A parser that nests has taken apart declared names such as `page[size]` and `ids[]`. This puts them together. */
function undoNesting(part: ParameterReader, name: string, value: unknown): [string, unknown][] {
  const { names } = part.root;
  if (names.has(name) || typeof value !== 'object') return [[name, value]];
  if (Array.isArray(value)) return [[names.has(`${name}[]`) ? `${name}[]` : name, value]];
  const start = `${name}[`;
  if (!isPlainObject(value) || ![...names].some((declared) => declared.startsWith(start))) return [[name, value]];
  return Object.entries(value).flatMap(([property, child]) => undoNesting(part, `${start}${property}]`, child));
}

/** Texts in an array were one name repeated, which has no name of its own here; or `t[]`, where there is only one. */
function childrenOf(value: unknown, isStyled: boolean): [name: string | undefined, child: unknown][] {
  if (!Array.isArray(value)) return isPlainObject(value) ? Object.entries(value) : [];
  if (value.some((item) => typeof item === 'object')) return Object.entries(value);
  return value.map((item) => [value.length === 1 && !isStyled ? '' : undefined, item]);
}

function hasMark(bytes: Uint8Array): boolean {
  if (bytes[0] > 0 && bytes[0] < 0xef) return false;
  return /^(?:efbbbf|fffe|feff|0000feff)/.test(Buffer.from(bytes.subarray(0, 4)).toString('hex'));
}

/** One character for each byte. */
function bytesOf(bytes: Uint8Array): string {
  return withoutLineEnd(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1'));
}

/** Encoders escape line breaks, so bare ones at the end are those of a file that the form was kept in. */
function withoutLineEnd(text: string): string {
  let end = text.length;
  for (let at = end - 1; at >= 0 && ' \t\r\n'.includes(text[at]); at--) {
    if (text[at] === '\r' || text[at] === '\n') end = at;
  }
  return text.slice(0, end);
}
