import { isObject, ownProperty } from '../../json/value.js';
import * as arrays from './arrays.js';
import { content, format, isOlderCheck } from './formats.js';
import * as identifiers from './identifiers.js';
import { letNullPass } from './nullable.js';
import * as objects from './objects.js';
import type { Rule, Subschema } from './subschema.js';
import * as types from './types.js';

const drop: Rule = () => {};

function bound(exclusive: string, canEqual: string): Rule {
  return (limit, at, keyword) => {
    const isExclusive = at.from === 2 ? at.old[canEqual] === false : at.from <= 4 && at.old[exclusive] === true;
    at.put(isExclusive && at.to >= 6 ? exclusive : keyword, limit);
    if (isExclusive && at.to < 6) at.put(exclusive, true);
  };
}

const exclusiveBound: Rule = (limit, at, keyword) => {
  if (at.from >= 6) at.put(keyword, limit);
};

const SUCCESSORS: ReadonlyMap<string, string> = new Map([
  ['divisibleBy', 'multipleOf'],
  ['extends', 'allOf'],
  ['disallow', 'not'],
  ['additionalItems', 'items'],
]);

/** Its messages are kept by keyword, so they follow a keyword that has a new name. */
const errorMessage: Rule = (operand, at, keyword) => {
  if (!isObject(operand)) return at.keep(keyword);
  const renamed = (name: string) => (at.rewriting.target.keywords.has(name) ? name : (SUCCESSORS.get(name) ?? name));
  at.put(keyword, Object.fromEntries(Object.entries(operand).map(([name, text]) => [renamed(name), text])));
};

/** The keywords that some later draft writes in another way. */
const RULES: Readonly<Record<string, Rule>> = {
  $schema: drop,
  id: identifiers.id,
  $id: identifiers.id,
  $anchor: identifiers.anchor,
  $dynamicAnchor: identifiers.anchor,
  $ref: identifiers.ref,
  $dynamicRef: identifiers.ref,
  $recursiveRef: identifiers.recursiveRef,
  $recursiveAnchor: identifiers.recursiveAnchor,
  definitions: identifiers.definitions,
  $defs: identifiers.definitions,
  discriminator: identifiers.discriminator,
  type: types.type,
  disallow: types.disallow,
  nullable: drop,
  extends: (_operand, at, keyword) => (at.to === 3 ? at.keep(keyword) : at.also(...[at.operand(keyword)].flat())),
  allOf: (_operand, at, keyword) => at.also(...[at.operand(keyword)].flat()),
  minimum: bound('exclusiveMinimum', 'minimumCanEqual'),
  maximum: bound('exclusiveMaximum', 'maximumCanEqual'),
  exclusiveMinimum: exclusiveBound,
  exclusiveMaximum: exclusiveBound,
  minimumCanEqual: drop,
  maximumCanEqual: drop,
  divisibleBy: (_operand, at, keyword) => at.keep(keyword, at.to === 3 ? keyword : 'multipleOf'),
  errorMessage,
  format,
  contentEncoding: content,
  contentMediaType: content,
  items: arrays.items,
  additionalItems: drop,
  contains: arrays.contains,
  minContains: arrays.containsCount,
  maxContains: arrays.containsCount,
  properties: objects.properties,
  additionalProperties: objects.additionalProperties,
  required: objects.required,
  optional: drop,
  requires: drop,
  dependencies: objects.dependencies,
  readonly(operand, at, keyword) {
    if (at.to === 3) at.keep(keyword);
    else at.out.readOnly = operand || at.old.readOnly === true;
  },
  readOnly(operand, at) {
    at.out.readOnly = operand || at.old.readonly === true;
  },
  example(operand, at, keyword) {
    const hasSuccessor = at.location.dialect.name === 'openapi-3.0' && at.to >= 6 && at.old.examples === undefined;
    if (hasSuccessor) at.put('examples', [operand]);
    else at.keep(keyword);
  },
};

export function rewriteKeywords(at: Subschema): void {
  const { old, location, rewriting } = at;
  if (isOlderCheck(old)) {
    Object.assign(at.out, old);
    return;
  }
  identifiers.declareDialect(at);
  const dropsAssertions = location.dialect.refStandsAlone && old.$ref !== undefined;
  for (const name of Object.keys(old)) {
    if (old[name] === undefined) continue;
    const keyword = location.dialect.keywords.get(name);
    if (keyword && dropsAssertions && !keyword.annotates && name !== '$ref') continue;
    const rule = keyword && (ownProperty(RULES, name) as Rule | undefined);
    if (rule) rule(old[name], at, name);
    else if (!keyword === !rewriting.target.keywords.has(name)) at.keep(name);
    // A name that only one of the two dialects knows must not gain a meaning, nor become a mistake.
    else at.note(name, at.operand(name));
  }
  if (!dropsAssertions) letNullPass(at);
}
