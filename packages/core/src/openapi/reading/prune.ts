import { getOrCreate } from '../../json/get-or-create.js';
import { childOf } from '../../json/pointer.js';
import { type Container, isContainer, type JsonObject, setProperty } from '../../json/value.js';
import type { DocumentCursor } from './cursor.js';
import { scopeOf } from './sources.js';
import { sparseObject } from './sparse.js';

/** What is wanted of a container, by property. */
interface Selection {
  whole: boolean;
  properties: Map<string, Selection>;
}

const nothing = (): Selection => ({ whole: false, properties: new Map() });

/**
 * A document with only these places, each at its old pointer. A server keeps it for as long as it runs, and most of a
 * large document is examples, prose and schemas that no operation uses.
 */
export function pruneDocument(document: unknown, cursors: readonly DocumentCursor[]): unknown {
  const root = nothing();
  for (const cursor of cursors) {
    // An id above a schema, and the anchors within its scope, bear on the schema's references.
    const { tokens } = scopeOf(cursor) ?? cursor;
    tokens.reduce((above, token) => getOrCreate(above.properties, `${token}`, nothing), root).whole = true;
  }
  return selected(document, root);
}

function selected(value: unknown, { whole, properties }: Selection): unknown {
  if (whole || !isContainer(value)) return value;
  const part = emptyLike(value, [...properties.keys()]) as JsonObject;
  // In the document's order, in which messages list a discriminator's tags.
  for (const name of Object.keys(value)) {
    const selection = properties.get(name);
    if (selection) setProperty(part, name, selected(childOf(value, name), selection));
    else if (bearsOnProperties(name)) setProperty(part, name, childOf(value, name));
  }
  return part;
}

function emptyLike(value: Container, names: string[]): Container {
  if (Array.isArray(value)) return [];
  const hasStatus = names.some((name) => /^\d{3}$/.test(name));
  return hasStatus ? sparseObject() : {};
}

function bearsOnProperties(name: string): boolean {
  return name === '$schema' || name === 'jsonSchemaDialect' || name === '$defs';
}
