import type { DocumentCursor } from './cursor.js';
import type { Reader } from './reader.js';

/** A schema and those that it is composed of. A reference that leads nowhere is for the mender to report. */
export function possibleSchemas(start: DocumentCursor, { sources }: Reader): DocumentCursor[] {
  const found = new Map<unknown, DocumentCursor>();
  const queue = [start];
  for (const schema of queue) {
    if (schema.isAbsent || found.has(schema.value)) continue;
    found.set(schema.value, schema);
    const reference = schema.get('$ref');
    const target = typeof reference === 'string' ? sources.resolve(schema.at('$ref'), reference) : '';
    if (typeof target !== 'string') queue.push(target);
    queue.push(...['allOf', 'anyOf', 'oneOf'].flatMap((keyword) => schema.at(keyword).items()));
  }
  return [...found.values()];
}

/** The `type` of a schema, or of the one that it refers to. */
export function statedType(schemas: readonly DocumentCursor[]): unknown {
  return schemas.find((schema) => schema.get('type') !== undefined || schema.get('$ref') === undefined)?.get('type');
}
