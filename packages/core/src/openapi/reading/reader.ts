import { isObject } from '../../json/value.js';
import type { Place } from './cursor.js';
import { Fault, type Findings } from './diagnostics.js';
import type { Mender } from './normalise-schemas.js';
import type { Sources } from './sources.js';

/** What every part of a document is read with. */
export interface Reader {
  readonly isSwagger: boolean;
  readonly sources: Sources;
  readonly findings: Findings;
  readonly schemas: Mender;
}

/** The object at a place, or the one that it refers to. `noun` names it in the fault where it is none. */
export function objectAt(place: Place, noun: string, { sources }: Pick<Reader, 'sources'>): Place {
  const target = sources.followed(place);
  if (!isObject(target.value)) throw new Fault(target, `${noun} must be an object.`);
  return target;
}

/** A member as text, where there is one, ready to be spread. */
export function textMember<Name extends string>(place: Place, name: Name): { [Key in Name]?: string } {
  const text = place.text(name);
  return text === undefined ? {} : ({ [name]: text } as { [Key in Name]: string });
}
