import { getOrCreate } from '../../json/get-or-create.js';
import { pointer } from '../../json/pointer.js';
import { isObject, isPlainObject, type JsonObject } from '../../json/value.js';
import { isStackOverflow } from '../../schema/evaluation/overflow.js';
import { DocumentCursor, type SourceDocument } from '../reading/cursor.js';
import { DocumentError } from '../reading/diagnostics.js';
import { type OpenApiSource, Sources } from '../reading/sources.js';

const FILES = 'x-referenced-files';

/** A document with the local files that it refers to inside it, since a browser can't read those. */
export function bundled(document: OpenApiSource): JsonObject {
  const sources = new Sources(document);
  const { root } = sources;
  if (!isObject(root.value) || (root.get('openapi') ?? root.get('swagger')) === undefined) {
    throw new TypeError('docs takes an OpenAPI document, the path of its file, or a function that returns one.');
  }
  const numbers = new Map<SourceDocument, number>();

  function rewriteReference(from: DocumentCursor, reference: string): string {
    try {
      const target = sources.resolve(from, reference);
      const isOwn = (cursor: DocumentCursor) => cursor.source === root.source;
      if (typeof target === 'string' || (isOwn(from) && isOwn(target) && reference.startsWith('#'))) return reference;
      const file =
        target.source === root.source ? [] : [FILES, getOrCreate(numbers, target.source, () => numbers.size)];
      return pointer.format([...file, ...target.tokens], { fragment: true });
    } catch (error) {
      // It may stand in an example. If not, the page shows the issue.
      if (error instanceof DocumentError) return reference;
      throw error;
    }
  }

  function copy(cursor: DocumentCursor): unknown {
    const { value, token } = cursor;
    if (token === '$ref' && typeof value === 'string') return rewriteReference(cursor, value);
    if (Array.isArray(value)) return cursor.items().map(copy);
    if (!isPlainObject(value)) return value;
    return Object.fromEntries(
      cursor.properties().flatMap(([name, property]) => (value[name] === undefined ? [] : [[name, copy(property)]])),
    );
  }

  try {
    const whole = { ...(copy(root) as JsonObject), ...versionsOf(root) };
    const files: unknown[] = [];
    for (const source of numbers.keys()) files.push(copy(new DocumentCursor(source)));
    return files.length > 0 ? { ...whole, [FILES]: files } : whole;
  } catch (error) {
    throw isStackOverflow(error)
      ? new TypeError('The document contains itself, or is nested too deeply. Write a recursion with "$ref".')
      : error;
  }
}

/** Swagger UI shows nothing unless the versions are text, and OpenAPI's has three parts. */
function versionsOf(root: DocumentCursor): JsonObject {
  const info = { ...(root.get('info') as object), version: root.at('info').text('version') };
  const openapi = root
    .text('openapi')
    ?.replace(/^\d$/, '$&.0')
    .replace(/^\d\.\d+$/, '$&.0');
  return openapi === undefined ? { info, swagger: '2.0' } : { info, openapi };
}
