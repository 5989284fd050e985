import { streamFormatOf } from '../../contract/streams/format.js';
import { Kind } from '../../json/value.js';
import type { Notation } from './notation.js';
import { JSON_LINES, JSON_SEQUENCE } from './sequences.js';
import { YAML } from './yaml-body.js';

/** How events are read depends on their schema. */
export const SEQUENCES = { lines: JSON_LINES, sequence: JSON_SEQUENCE, events: undefined };

// The types in contract/inference.ts know the same names.
const YAML_TYPE = /^(?:application|text)\/(?:.*\+)?(?:x-)?(?:yaml|yml|vnd\.yaml)$/;

/** How to parse a body of this type for a schema that takes `kinds`. One that takes a string gets the body unparsed. */
export function notationFor(type: string, kinds: number): Notation | undefined {
  if (kinds & Kind.string) return undefined;
  const format = streamFormatOf(type);
  if (format) return SEQUENCES[format];
  return YAML_TYPE.test(type) ? YAML : undefined;
}
