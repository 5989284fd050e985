import { getOrCreate } from '../../json/get-or-create.js';
import { childOf } from '../../json/pointer.js';
import { type Container, isContainer, type JsonObject, setMember } from '../../json/value.js';
import type { DocumentCursor } from './cursor.js';
import { scopeOf } from './sources.js';
import { sparseObject } from './sparse.js';

/** What is wanted of a container, by member. */
interface Selection {
  whole: boolean;
  members: Map<string, Selection>;
}

const nothing = (): Selection => ({ whole: false, members: new Map() });

/**
 * A document with only these places, each at its old pointer. A server keeps it for as long as it runs, and most of a
 * large document is examples, prose and schemas that no operation uses.
 */
export function pruneDocument(document: unknown, places: readonly DocumentCursor[]): unknown {
  const root = nothing();
  for (const place of places) {
    // An id above a schema, and the anchors within its scope, bear on the schema's references.
    const { tokens } = scopeOf(place) ?? place;
    tokens.reduce((above, token) => getOrCreate(above.members, `${token}`, nothing), root).whole = true;
  }
  return selected(document, root);
}

function selected(value: unknown, { whole, members }: Selection): unknown {
  if (whole || !isContainer(value)) return value;
  const part = emptyLike(value, [...members.keys()]) as JsonObject;
  // In the document's order, in which messages list a discriminator's tags.
  for (const name of Object.keys(value)) {
    const selection = members.get(name);
    if (selection) setMember(part, name, selected(childOf(value, name), selection));
    else if (bearsOnMembers(name)) setMember(part, name, childOf(value, name));
  }
  return part;
}

function emptyLike(value: Container, names: string[]): Container {
  if (Array.isArray(value)) return [];
  const hasStatus = names.some((name) => /^\d{3}$/.test(name));
  return hasStatus ? sparseObject() : {};
}

function bearsOnMembers(name: string): boolean {
  return name === '$schema' || name === 'jsonSchemaDialect' || name === '$defs';
}
