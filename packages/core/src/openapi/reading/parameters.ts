import type { DocumentCursor } from './cursor.js';
import { DocumentError } from './diagnostics.js';
import { fieldOf, type ParameterObject } from './fields.js';
import { adviseOnConflicts, adviseOnParameter } from './parameter-advice.js';
import { objectAt, type Reader } from './reader.js';

const LOCATIONS = ['path', 'query', 'header', 'cookie', 'querystring', 'body', 'formData'] as const;

export type Parameters = Record<(typeof LOCATIONS)[number], [name: string, cursor: DocumentCursor][]>;

/** Those of a path and of one of its operations, by location. The operation's win. */
export function parametersOf(lists: readonly DocumentCursor[], reader: Reader): Parameters {
  const found = LOCATIONS.map(() => new Map<string, [string, DocumentCursor]>());
  const listed = new Map<string, DocumentCursor>();
  for (const entry of lists.flatMap((list) => reader.sources.followed(list).items())) {
    if (entry.isAbsent || Object.keys(entry.value as object).length === 0) continue;
    const cursor = objectAt(entry, 'A parameter', reader);
    const index = LOCATIONS.findIndex((name) => name.toLowerCase() === cursor.text('in')?.toLowerCase());
    const location = LOCATIONS[index];
    if (!location)
      throw new DocumentError(cursor.at('in'), `A parameter's "in" must be one of ${LOCATIONS.join(', ')}.`);
    const name = location === 'body' || location === 'querystring' ? location : cursor.text('name');
    if (name === undefined) throw new DocumentError(cursor.at('name'), 'A parameter needs a "name".');
    if (name === '') {
      // Documents converted from Postman have these, for a blank row of its table.
      reader.diagnostics.warn(cursor, 'The name of the parameter is empty; it is ignored.');
    } else if (location === 'header' && isSaidElsewhere(name, reader)) {
      reader.diagnostics.warn(cursor, `A header parameter named ${name} is ignored, as the standard says.`);
    } else {
      const key = location === 'header' ? name.toLowerCase() : name;
      const twin = listed.get(`${location} ${key}`);
      if (twin && twin.parent === entry.parent) {
        reader.diagnostics.advise(twin, 'The list has this parameter again further on; the last one counts.');
      }
      listed.set(`${location} ${key}`, entry);
      adviseOnParameter(cursor, location, reader);
      found[index].set(key, [name, cursor]);
    }
  }
  const parameters = Object.fromEntries(
    LOCATIONS.map((name, index) => [name, [...found[index].values()]]),
  ) as Parameters;
  adviseOnConflicts(parameters, reader);
  return parameters;
}

/** Swagger 2.0 has no bearer scheme, so there a parameter is the way to ask for `Authorization`. */
function isSaidElsewhere(header: string, { isSwagger, keepsAllHeaders }: Reader): boolean {
  if (keepsAllHeaders) return false;
  return /^(?:accept|content-type)$/i.test(header) || (!isSwagger && /^authorization$/i.test(header));
}

/** One field for each variable of the path, whatever the document declares. */
export function pathFields(
  variables: readonly string[],
  declared: Parameters['path'],
  at: DocumentCursor,
  reader: Reader,
): ParameterObject[] {
  const { diagnostics } = reader;
  const isDeclared = (variable: string) => declared.some(([name]) => name === variable);
  // One variable stands for two that can't be told apart, as `a+b`. The path has a warning for that.
  const merged = variables.filter((variable) => !isDeclared(variable) && variable.includes('+'));
  const known = [...variables, ...merged.flatMap((variable) => variable.split('+'))];
  const unmatched = declared.filter(([name]) => !known.includes(name));
  const missing = variables.filter((variable) => !isDeclared(variable));
  const loosely = (name: string) => name.replace(/[^\p{L}\d]/gu, '').toLowerCase();

  function substituteFor(variable: string): DocumentCursor | undefined {
    const alike = unmatched.findIndex(([name]) => loosely(name) === loosely(variable));
    const index = alike < 0 && unmatched.length === 1 && missing.length === 1 ? 0 : alike;
    const [name, cursor] = (index < 0 ? undefined : unmatched.splice(index, 1)[0]) ?? [];
    if (cursor) diagnostics.warn(cursor, `The path has no {${name}}; this parameter is taken for {${variable}}.`);
    else diagnostics.warn(at, `No parameter describes {${variable}}; any text is allowed there.`);
    return cursor;
  }

  const fields = variables.map((name): ParameterObject => {
    const cursor =
      declared.find(([other]) => other === name)?.[1] ?? (merged.includes(name) ? undefined : substituteFor(name));
    if (!cursor) return { name, required: true, schema: { type: 'string' }, style: undefined };
    return { ...fieldOf(name, cursor, 'simple', reader), required: true };
  });
  for (const [name, cursor] of unmatched)
    diagnostics.warn(cursor, `The path has no {${name}}; this parameter is ignored.`);
  return fields;
}
