// The URL that a response gives for its resource. It is only read, and never requested.

import { valueAt } from '../../../json/pointer.js';
import type { Answer } from '../wire/loopback.js';
import { normalised } from './names.js';
import type { PathVariable } from './path-shape.js';
import type { Field, Resource } from './resource.js';

/** The field that holds the last segment of a resource's own URL. */
export const ADDRESS_FIELD = '(address)';

/** The variables that a path has as a route of the table, with their values. None where it is no such route. */
export type Addressed = (path: string) => [PathVariable, string][];

interface Address {
  url: string;
  from: NonNullable<Field['from']>;
}

/** As HAL, JSON:API and others write a link to the resource itself. */
const SELF_LINKS = [
  ['_links', 'self', 'href'],
  ['links', 'self'],
  ['data', 'links', 'self'],
  ['self'],
  ['href'],
  ['@id'],
];

export function addressIn({ headers: { location } }: Answer, body: unknown): Address | undefined {
  if (location) return { url: location, from: { header: 'location', lastSegment: true } };
  const path = SELF_LINKS.find((tokens) => typeof valueAt(body, tokens) === 'string');
  return path && { url: valueAt(body, path) as string, from: { body: path, lastSegment: true } };
}

/** `/posts/7/comments/9` is the comment 9 of the post 7, unless the table reads the path in another way. */
export function addAddress(
  resource: Pick<Resource, 'kinds' | 'fields'>,
  scope: Resource['scope'],
  { url, from }: Address,
  addressed: Addressed,
): void {
  const path = url.replace(/^(?:\w+:)?\/\/[^/]*|[?#].*/g, '');
  const [last, kind, ...above] = path.split('/').filter(Boolean).map(decoded).reverse();
  if (last === undefined) return;
  const variables = addressed(path);
  const own = variables.at(-1)?.[1] === last ? variables.at(-1)?.[0] : undefined;
  // The link of a list leads to no single resource.
  if ('body' in from && variables.length > 0 && !own) return;
  resource.fields.set(ADDRESS_FIELD, { value: last, from });
  const ownKind = own ? own.kind : kind && normalised(kind);
  if (ownKind) resource.kinds = [...new Set([ownKind, ...resource.kinds])];
  for (const [place, value] of parentsOf(variables, above)) if (!scope.has(place)) scope.set(place, value);
}

/** Without a route, the segments `above` the resource, nearest first, are read as pairs of an id and its kind. */
function parentsOf(variables: ReturnType<Addressed>, above: readonly string[]): string[][] {
  if (variables.length > 0) return variables.slice(0, -1).map(([{ place }, value]) => [place, value]);
  return above.flatMap((value, i) => (i % 2 === 0 && above[i + 1] ? [[normalised(above[i + 1]), value]] : []));
}

function decoded(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}
