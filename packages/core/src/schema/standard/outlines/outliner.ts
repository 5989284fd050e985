import type { JsonObject } from '../../../json/value.js';

/** Gives the keywords for one schema of a library, or `undefined` where it can't tell which properties that has. */
export type Describe<Source> = (source: Source, outline: (part: Source) => JsonObject) => JsonObject | undefined;

/** The structure of a schema that offers no JSON Schema: its properties, lists, tags and marks, but not its rules. */
export interface Outline {
  schema: JsonObject;
  /** No part of the schema was left out that may have properties. */
  isComplete: boolean;
}

/** A function that makes a new schema at each level has no end. */
const MAX_DEPTH = 100;
const MAX_PARTS = 20_000;

export function outlineBy<Source>(describe: Describe<Source>, root: Source): Outline {
  const references = new Map<Source, string>();
  const $defs: JsonObject = {};
  let isComplete = true;
  let depth = 0;

  function outline(source: Source): JsonObject {
    const known = references.get(source);
    if (known) return { $ref: known };
    const name = `part${references.size}`;
    references.set(source, `#/$defs/${name}`);
    depth++;
    const keywords = depth < MAX_DEPTH && references.size < MAX_PARTS ? describe(source, outline) : undefined;
    depth--;
    isComplete &&= keywords !== undefined;
    $defs[name] = keywords ?? {};
    return outline(source);
  }

  const schema = { ...outline(root), $defs };
  return { schema, isComplete };
}

/** `rest` is for an object that is declared to take other properties. */
export function objectOf<Source>(
  fields: Record<string, Source>,
  outline: (part: Source) => JsonObject,
  rest?: JsonObject,
  isRequired?: (field: Source) => boolean,
): JsonObject {
  const entries = Object.entries(fields);
  return {
    type: 'object',
    properties: Object.fromEntries(entries.map(([name, field]) => [name, outline(field)])),
    required: entries.filter(([, field]) => isRequired?.(field)).map(([name]) => name),
    ...(rest && { additionalProperties: rest }),
  };
}

export function listOf(prefixItems: JsonObject[], items: JsonObject = {}): JsonObject {
  return { type: 'array', ...(prefixItems.length > 0 && { prefixItems }), items };
}

export function orNull(schema: JsonObject): JsonObject {
  return { anyOf: [schema, { type: 'null' }] };
}

export function literalOf(value: unknown): JsonObject {
  return value === null || ['string', 'number', 'boolean'].includes(typeof value) ? { const: value } : {};
}

export function marksIn(...metadata: unknown[]): JsonObject {
  const { readOnly, writeOnly } = Object.assign({}, ...metadata);
  return { ...(readOnly === true && { readOnly }), ...(writeOnly === true && { writeOnly }) };
}
