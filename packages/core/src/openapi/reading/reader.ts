import { isObject } from '../../json/value.js';
import type { DocumentCursor } from './cursor.js';
import { type Diagnostics, DocumentError } from './diagnostics.js';
import type { SchemaNormaliser } from './normalise-schemas.js';
import type { Sources } from './sources.js';

/** What every part of a document is read with. */
export interface Reader {
  readonly isSwagger: boolean;
  /** Parameters for `Accept`, `Content-Type` and `Authorization` count, though the standard says to ignore them. */
  readonly keepsAllHeaders?: boolean;
  readonly sources: Sources;
  readonly diagnostics: Diagnostics;
  readonly schemas: SchemaNormaliser;
}

/** The object at a place, or the one that it refers to. `noun` names it in the issue where it is none. */
export function objectAt(cursor: DocumentCursor, noun: string, { sources }: Pick<Reader, 'sources'>): DocumentCursor {
  const target = sources.followed(cursor);
  if (!isObject(target.value)) throw new DocumentError(target, `${noun} must be an object.`);
  return target;
}

/** A property as text, where there is one, ready to be spread. */
export function textProperty<Name extends string>(cursor: DocumentCursor, name: Name): { [Key in Name]?: string } {
  const text = cursor.text(name);
  return text === undefined ? {} : ({ [name]: text } as { [Key in Name]: string });
}
