import { equal } from '../../json/equality.js';
import { nearestName } from '../../json/spelling.js';
import { isObject } from '../../json/value.js';
import { DIALECTS, EXTENSIONS } from '../dialects/tables.js';
import { KINDS_BY_TYPE } from '../plan/type-names.js';
import type { KeywordContext } from './keyword-context.js';
import type { Lowering } from './lowering.js';

const SUCCESSORS: ReadonlyMap<string, string> = new Map([
  ['id', '"$id"'],
  ['nullable', '"type": [..., "null"]'],
  ['divisibleBy', '"multipleOf"'],
  ['extends', '"allOf"'],
  ['disallow', '"not"'],
  ['additionalItems', '"prefixItems" and "items"'],
]);

export function describeUnknown({ keyword, dialect }: KeywordContext): string {
  const name = JSON.stringify(keyword);
  if (Object.hasOwn(EXTENSIONS, keyword)) return `${name} is an extension keyword. Turn it on with extensions: true.`;
  if (DIALECTS.get(dialect.name)?.keywords.has(keyword))
    return `${name} is not in the vocabularies of this meta-schema.`;
  const homes = [...DIALECTS.values()].filter(({ keywords }) => keywords.has(keyword)).map((home) => home.name);
  if (homes.length > 0) {
    const successor = dialect.name === '2020-12' ? SUCCESSORS.get(keyword) : undefined;
    const remedy = `${successor ? `Write ${successor}, or set` : 'Set'} "$schema" or the "dialect" option.`;
    return `${name} is no keyword of ${dialect.name}; it belongs to ${homes.join(', ')}. ${remedy}`;
  }
  const near = nearestName(keyword, dialect.keywords.keys());
  if (near) return `Unknown keyword ${name}. Did you mean "${near}"?`;
  return `Unknown keyword ${name}. If it names a member, put it under "properties"; if it is a note, start it with "x-".`;
}

const REMEDIES: ReadonlyMap<string, string> = new Map([
  ['Promise', ' Await it first.'],
  ['Module', ' Pass its default export.'],
  ['RegExp', ' Write { "pattern": "..." }.'],
  ['Uint8Array', ' Parse it as JSON first.'],
]);

/** A Promise, a RegExp or a Map has no keywords, so as a schema it would let everything pass. */
export function builtInClassOf(value: object): string | undefined {
  const name = Object.prototype.toString.call(value).slice('[object '.length, -1);
  return name === 'Object' ? undefined : name;
}

export function describeNonSchema(value: unknown): string {
  const rule = 'A schema must be an object or a boolean';
  if (value === 'true' || value === 'false') return `${rule}, not a string. Write ${value} without quotes.`;
  if (typeof value === 'string') {
    const meant = KINDS_BY_TYPE.has(value) ? 'type' : '$ref';
    return `${rule}, not a string. Did you mean { "${meant}": ${JSON.stringify(value.slice(0, 80))} }?`;
  }
  const name = isObject(value) && builtInClassOf(value);
  if (name) return `A schema must be a plain object or a boolean, not this ${name}.${REMEDIES.get(name) ?? ''}`;
  if (value === undefined || value === null) return `${rule}, not ${value}.`;
  return `${rule}, not ${Array.isArray(value) ? 'an array' : `a ${typeof value}`}.`;
}

/** Reports an id or anchor that two different subschemas of one document claim. */
export function checkClashes(lowering: Lowering): void {
  for (const { name, first, second } of lowering.registry.clashes) {
    if (first.pointer === second.pointer || !second.parent || equal(first.schema, second.schema)) continue;
    const message = `${JSON.stringify(name)} already names the schema at "${first.pointer}". Give each its own name.`;
    // Documents that are only searched for an id are not checked.
    if (!second.pointer.includes('#')) lowering.ignore(message, second.pointer);
  }
}
