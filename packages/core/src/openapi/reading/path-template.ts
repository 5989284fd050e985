import { merged, separated } from '../../contract/paths/adjacent-variables.js';
import { isStarred, standardParts, unstarred } from '../../contract/paths/document-path.js';
import { MULTI_SEGMENT_EXTENSION } from '../../contract/paths/path-traits.js';
import { type PathPart, pathVariants, variablesOf } from '../../contract/paths/route-key.js';
import type { DocumentCursor } from './cursor.js';
import { DocumentError } from './diagnostics.js';
import { declaredStyle } from './fields.js';
import type { Parameters } from './parameters.js';
import type { Reader } from './reader.js';

/** A path as one operation's parameters have it read. */
export interface PathTemplate {
  variables: string[];
  /** The variable that may span segments, for a request that matches no path otherwise. */
  multiSegment: string | undefined;
  /** The same for two paths that no request can tell apart. */
  signature: string;
}

/** GitHub and Azure each have an extension that lets a path parameter span segments. */
export const isMultiSegment = (parameter: DocumentCursor): boolean =>
  [MULTI_SEGMENT_EXTENSION, 'x-ms-skip-url-encoding'].some((name) => parameter.flag(name));

/** `entry` is where the path stands in the document. */
export function pathTemplateOf(
  path: string,
  entry: DocumentCursor,
  declared: Parameters['path'],
  reader: Reader,
): PathTemplate {
  const advise = (message: string) => reader.diagnostics.advise(entry, message);
  const parameters = new Map(declared);
  // No variable has an empty name, so each keeps its spelling.
  const written = partsOf(path, entry, '');
  const spanning = spanningIn(written, parameters);
  const wildcard = variablesOf(written).find((variable) => variable.wildcard);
  const multiSegment = wildcard ? undefined : spanning[0];
  for (const name of spanning.filter((other) => other !== multiSegment)) {
    advise(`Only {${wildcard?.name ?? multiSegment}} may span segments here; {${name}} is one segment.`);
  }
  const styles = Object.fromEntries(declared.map(([name, cursor]) => [name, declaredStyle(cursor, reader) ?? {}]));
  const parts = separated(partsOf(path, entry, multiSegment), styles, (first, second) => {
    const both = merged(first, second);
    const issue = `Nothing shows where {${first.name}} ends and {${second.name}} begins, so neither is checked`;
    const remedy = 'Put text between them, or give the second the style "label" or "matrix".';
    reader.diagnostics.warn(entry, `${issue}; "params" has their text as "${both.name}". ${remedy}`);
    return both;
  });
  const names = variablesOf(parts).map(({ name }) => name);
  for (const name of names.filter((one, index) => names.indexOf(one) !== index)) {
    advise(`{${name}} stands in the path more than once; only the last value is checked.`);
  }
  if (parts.some((part) => typeof part === 'string' && /\/\*\*?(?:\/|$)/.test(part))) {
    advise('A "*" with no name matches only a "*". For any text with slashes, write {name+}.');
  }
  return { variables: [...new Set(names)], multiSegment, signature: signatureOf(parts) };
}

/** The variables that may span segments. A name loses its star only if a parameter is declared without it. */
function spanningIn(parts: readonly PathPart[], parameters: ReadonlyMap<string, DocumentCursor>): string[] {
  return parts.flatMap((part, index) => {
    if (typeof part === 'string' || part.wildcard) return [];
    const name = !parameters.has(part.name) && parameters.has(unstarred(part.name)) ? unstarred(part.name) : part.name;
    const [parameter, after] = [parameters.get(name), parts[index + 1]];
    const isMarked = parameter !== undefined && isMultiSegment(parameter);
    return isMarked || isStarred(part.name, typeof after === 'string' ? after : '') ? name : [];
  });
}

function partsOf(path: string, entry: DocumentCursor, multiSegment: string | undefined): PathPart[] {
  try {
    return pathVariants(path, 'openapi', path, multiSegment)[0];
  } catch (error) {
    throw new DocumentError(entry, (error as Error).message);
  }
}

function signatureOf(parts: readonly PathPart[]): string {
  return standardParts(parts)
    .map((part) => (typeof part === 'string' ? part : `${part.prefix ?? ''}{${part.wildcard ? '+' : ''}}`))
    .join('')
    .replace(/\/+/g, '/');
}
