import { childOf, type Token, tokensOf, valueAt } from '../../../json/pointer.js';
import { itemOf, propertyOf } from '../../../schema/analysis/static.js';
import { pathsIn } from '../edits.js';
import type { Operation, PartSource } from '../operation.js';
import type { RequestValues } from '../wire/request-writer.js';
import { ADDRESS_FIELD } from './addresses.js';
import { VALUE_FIELD } from './discovery.js';
import { linkField } from './links.js';
import { ACCOUNTS, IDENTIFIERS, normalised, splitName } from './names.js';
import type { PathVariable } from './path-shape.js';
import { isScalar, type Scalar } from './resource.js';

/** A place in a request whose value may name a resource. */
export interface Reference {
  /** The same in every request of the operation. */
  key: string;
  /** The key without the positions in lists. */
  group: string;
  /** From the request's parts. */
  path: Token[];
  name: string;
  stem: string;
  identifier: string | undefined;
  /** The kinds of resource that the name and the path point to. */
  kinds: string[];
  variable: PathVariable | undefined;
  /** It is a property of the operation's own resource, not of another one within it. */
  isOwn: boolean;
  /** Its schema takes only text of some form, such as a UUID, so that a value which fits is seldom there by chance. */
  isSelective(): boolean;
  linkFields: string[];
  /** The value in a form that the schema of this place takes, if there is one. */
  fitted(value: Scalar): Scalar | undefined;
}

const ROLES = /^(?:owner|assignee|author|creator|reviewer|manager|recipient|sender|reporter|member|.*edby|.*edto)$/;
const MAX_REFERENCES = 200;
const PLAIN_VALUES = ['a', 'some words', 1, 1000];

/** The variables of the path come first, from the last one back, since a resource knows its parents. */
export function referencesIn(operation: Operation, { parts, writer }: RequestValues): Reference[] {
  const body = operation.bodies.find((one) => one.writer === writer) ?? operation.bodies[0];
  const [params, ...others] = operation.texts;
  const inPath = operation.shape.variables
    .filter(({ name }) => childOf(parts.params, name) !== undefined)
    .map((variable) => referenceAt(operation, params, [variable.name], [variable.name], variable));
  const elsewhere = [...others, ...(body ? [body] : [])].flatMap((source) => {
    const value = parts[source.part];
    const isJsonPatch = source === body && body.mediaType === 'application/json-patch+json' && Array.isArray(value);
    return [...pathsIn(value)]
      .filter((path) => isScalar(valueAt(value, path)) && (!isJsonPatch || path[1] === 'value'))
      .slice(0, MAX_REFERENCES)
      .map((path) => referenceAt(operation, source, path, isJsonPatch ? patchTarget(value, path) : path));
  });
  return [...inPath.reverse(), ...elsewhere];
}

function patchTarget(patch: unknown, [index, , ...rest]: Token[]): Token[] {
  const tokens = tokensOf(`${valueAt(patch, [index, 'path'])}`) ?? [];
  return [...tokens.map((token) => (/^(?:\d+|-)$/.test(token) ? Number(token) || 0 : token)), ...rest];
}

/** `target` is the place in the schema, which differs from `path` in a JSON Patch. */
function referenceAt(
  { key, contract, method, shape }: Operation,
  { part, maker, nodes }: PartSource,
  path: Token[],
  target: Token[],
  variable?: PathVariable,
): Reference {
  const names = target.filter((token) => typeof token === 'string');
  const [name = '', ...above] = names.toReversed();
  // JSON:API writes a reference as `order: { data: { id } }`.
  const outer = above.find((one) => one !== 'data') ?? above[0];
  // A body such as `{ user: { username } }` for `/users` only wraps the operation's own resource.
  const isWrapped = names.length === 2 && [shape.kinds[0], 'data'].includes(normalised(outer));
  const parent = isWrapped ? undefined : outer;
  const { stem, identifier } = splitName(name);
  // A bare `id` in what is posted is that of a resource to come.
  const own = parent ? [normalised(parent)] : method === 'POST' && part === 'body' ? [] : shape.kinds;
  const implied = variable ? [variable.kind] : stem === '' ? own : stem === 'parent' ? shape.kinds : [];
  const passes = (value: Scalar) => {
    const node = target.reduce(
      (at, token) => (typeof token === 'number' ? itemOf(at, token) : propertyOf(at, token)),
      nodes[0],
    );
    return maker.fits([node], value);
  };
  let isSelective: boolean | undefined;
  const linkName = part === 'body' ? `/${target.join('/')}` : name;
  return {
    key: `${part} ${target.join('/')}`,
    group: `${part} ${names.join('/')}`,
    path: [part, ...path],
    name: normalised(name),
    stem,
    identifier,
    kinds: [...implied, stem].filter(Boolean),
    variable,
    isOwn: parent === undefined,
    linkFields: [key, contract.operationId ?? key].flatMap((one) => [linkField(one, linkName), linkField(one, name)]),
    isSelective() {
      isSelective ??= !PLAIN_VALUES.some(passes);
      return isSelective;
    },
    fitted: (value) => formsOf(value).find(passes),
  };
}

/** An id may be a number in a body and text in a path. */
function formsOf(value: Scalar): Scalar[] {
  if (typeof value !== 'string') return [value, `${value}`];
  if (`${Number(value)}` === value && !/\d{16}/.test(value)) return [value, Number(value)];
  return /^-?[1-9]\d{15,}$/.test(value) ? [value, Number.isSafeInteger(+value) ? +value : BigInt(value)] : [value];
}

/** What a made-up value scores. A field that scores less is tried only once made-up values have failed. */
export const MADE_UP_SCORE = 10;
const LAST_RESORT_SCORE = 6;

/** How likely it is, by the names alone, that a field of this kind of resource is what a reference means. */
export function scoreOf(reference: Reference, kind: string, field: string): number {
  const { name, stem, identifier, kinds, variable } = reference;
  if (reference.linkFields.includes(field)) return 400;
  const isMeant = variable !== undefined || identifier !== undefined;
  const own = field.startsWith(kind) && field !== kind ? field.slice(kind.length) : field;
  const rank = [ADDRESS_FIELD, ...IDENTIFIERS, VALUE_FIELD, 'name'].indexOf(own);
  const fit = field === name || own === identifier ? 100 : rank < 0 ? 0 : (isMeant ? 60 : 40) - 2 * rank;
  if (kinds.includes(kind)) {
    // The `slug` of a body that changes a post is its new slug, and the `status` of a status is no reference.
    if (!variable && stem === '' && identifier !== 'id' && reference.isOwn) return fit / 20;
    // The key of a resource may have any name.
    return Math.max(kind === kinds[0] ? fit : fit * 0.9, variable ? LAST_RESORT_SCORE : 0);
  }
  const isRelated =
    (stem !== '' && kind !== '' && stem.endsWith(kind)) || (ROLES.test(stem) && ACCOUNTS.includes(kind));
  if (isRelated) return fit * (isMeant ? 0.6 : 0.3);
  // Names in common say little, but an id that fits a narrow schema says more.
  if (!isMeant) return (field === name || rank >= 0) && reference.isSelective() ? LAST_RESORT_SCORE : 0;
  if (field === name && name !== 'id') return variable ? 40 : 8;
  if (field.endsWith(name) && field !== name) return LAST_RESORT_SCORE;
  return fit / (variable || stem !== '' ? 20 : 50);
}
