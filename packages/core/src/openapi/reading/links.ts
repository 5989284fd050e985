import type { Contract } from '../../contract/contract.js';
import { tokensOf } from '../../json/pointer.js';
import { isObject } from '../../json/value.js';
import type { DocumentCursor } from './cursor.js';
import { DocumentError } from './diagnostics.js';
import type { Reader } from './reader.js';

type Links = NonNullable<Contract['links']>;

/** The links of an operation's responses. They guard nothing, so one that can't be read is left out. */
export function linksOf(operation: DocumentCursor, { sources }: Reader): Links | undefined {
  const followed = (cursor: DocumentCursor) => {
    try {
      return sources.followed(cursor);
    } catch (error) {
      if (error instanceof DocumentError) return cursor;
      throw error;
    }
  };
  const entries = followed(operation.at('responses'))
    .properties()
    .filter(([status]) => !status.startsWith('x-'))
    .map(([status, response]) => {
      const links = followed(response).at('links').properties();
      return [status.replace(/xx$/, 'XX'), links.flatMap(([, link]) => linkOf(followed(link)))] as const;
    })
    .filter(([, links]) => links.length > 0);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

function linkOf(link: DocumentCursor): Links[string] {
  const operation = link.text('operationId') ?? keyOf(link.text('operationRef') ?? '');
  if (operation === undefined) return [];
  const [parameters, requestBody] = [link.get('parameters'), link.get('requestBody')];
  return [
    { operation, ...(isObject(parameters) && { parameters }), ...(requestBody !== undefined && { requestBody }) },
  ];
}

/** `#/paths/~1people~1{id}/get` is `GET /people/{id}`. */
function keyOf(reference: string): string | undefined {
  const pointer = reference
    .replace(/^[^#]*#/, '')
    .replace(/%7B/gi, '{')
    .replace(/%7D/gi, '}');
  const [root, path, ...rest] = tokensOf(pointer) ?? [];
  return root === 'paths' && rest.length > 0 ? `${rest[rest.length - 1].toUpperCase()} ${path}` : undefined;
}
