import { pointer as pointers, tokensOf } from '../../json/pointer.js';
import { isObject, type JsonObject, setProperty } from '../../json/value.js';
import { conjuncts } from '../../schema/analysis/walk.js';
import type { Node } from '../../schema/plan/node.js';
import { KINDS_BY_TYPE } from '../../schema/plan/type-names.js';
import type { SchemaLocation } from '../../schema/references/registry.js';
import type { Rewritten } from './resolve-references.js';
import type { Rule, Subschema } from './subschema.js';

/** Draft-02 and -03 say at each property what later drafts say at its parent. The plan has gathered it. */
export const properties: Rule = (_operand, at, keyword) => {
  const properties = at.operand(keyword) as Record<string, Rewritten>;
  at.put(keyword, properties);
  if (at.from > 3 || at.from === at.to) return;
  const [{ steps }] = at.nodes;
  const names = steps.flatMap((step) => (step.kind === 'required' && step.keyword === keyword ? step.names : []));
  if (at.to === 3) markRequired(properties, new Set(names));
  else if (names.length > 0) at.put('required', names);
  const named = steps.find((step) => step.kind === 'properties')?.named ?? [];
  const needs = [...named].flatMap(([name, property]) => needsOf(name, property, at));
  putDependencies(needs, at);
};

function markRequired(properties: Record<string, Rewritten>, required: ReadonlySet<string>): void {
  for (const [name, property] of Object.entries(properties)) {
    const body = isObject(property.body) ? property.body : property.body ? {} : { disallow: 'any' };
    // A property that says nothing would take the word of the schema that it refers to.
    if (required.has(name) || '$ref' in body || 'extends' in body)
      property.body = Object.assign(body, { required: required.has(name) });
  }
}

type Dependency = [trigger: string, need: unknown];

/** Draft-02's `requires`, from the property's own schema and from those that it refers to or extends. */
function needsOf(name: string, property: Node, at: Subschema): Dependency[] {
  return conjuncts(property).flatMap(({ annotations }): Dependency[] => {
    const need = annotations?.requires;
    if (need === undefined) return [];
    if (typeof need === 'string') return [[name, [need]]];
    const location = at.rewriting.locationAt(need.pointer) as SchemaLocation;
    const isOwn = need.pointer === `${property.pointer}/requires` && location.parent?.resource === at.location.resource;
    return [[name, isOwn ? at.rewriting.rewrite(location) : { $ref: referenceTo(location, at) }]];
  });
}

function referenceTo({ resource, pointer }: SchemaLocation, at: Subschema): unknown {
  const uri = resource === at.location.resource ? '' : resource.uri;
  const tokens = tokensOf(pointer.slice(resource.root.pointer.length)) as string[];
  return at.rewriting.refer(at.location, uri + pointers.format(tokens, { fragment: true }));
}

function putDependencies(dependencies: Dependency[], at: Subschema): void {
  const groups = new Map<string, JsonObject>();
  for (const [trigger, need] of dependencies) {
    const isList = Array.isArray(need);
    // Draft-04 allows no empty list.
    if (isList && need.length === 0 && at.to < 6) continue;
    const keyword = at.to < 2019 ? 'dependencies' : isList ? 'dependentRequired' : 'dependentSchemas';
    const group = groups.get(keyword) ?? {};
    groups.set(keyword, group);
    if (Object.hasOwn(group, trigger)) at.also({ [keyword]: { [trigger]: need } });
    else setProperty(group, trigger, need);
  }
  for (const [keyword, group] of groups) at.put(keyword, group);
}

export const dependencies: Rule = (_operand, at, keyword) => {
  const entries = Object.entries(at.operand(keyword) as JsonObject);
  const needs = entries.map(([trigger, need]): Dependency => [trigger, typeof need === 'string' ? [need] : need]);
  putDependencies(needs, at);
};

export const required: Rule = (_operand, at, keyword) => {
  if (at.from > 3 || at.to === 3) at.keep(keyword);
};

/** In draft-02 it may be there for a tuple alone. */
export const additionalProperties: Rule = (_operand, at, keyword) => {
  const types = [at.old.type].flat();
  const isForItems = at.from === 2 && types.every((name) => name !== 'object' && KINDS_BY_TYPE.has(name as string));
  if (!isForItems) at.keep(keyword);
};
