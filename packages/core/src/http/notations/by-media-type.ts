import { Kind } from '../../json/value.js';
import type { Notation } from './notation.js';
import { JSON_LINES, JSON_SEQUENCE } from './sequences.js';
import { YAML } from './yaml-body.js';

// The types in ../inference.ts know the same names.
const BY_SUBTYPE = new Map([
  ['yaml', YAML],
  ['yml', YAML],
  ['vnd.yaml', YAML],
  ['ndjson', JSON_LINES],
  ['jsonl', JSON_LINES],
  ['jsonlines', JSON_LINES],
  ['json-lines', JSON_LINES],
  ['ldjson', JSON_LINES],
  ['json-seq', JSON_SEQUENCE],
]);

/** How to parse a body of this type for a schema that takes `kinds`. One that takes a string gets the body unparsed. */
export function notationFor(type: string, kinds: number): Notation | undefined {
  if (kinds & Kind.string || !/^(?:application|text)\//.test(type)) return undefined;
  const name = type.slice(Math.max(type.indexOf('/'), type.lastIndexOf('+')) + 1);
  return BY_SUBTYPE.get(name.replace(/^x-/, ''));
}
