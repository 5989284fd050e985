import { isObject, type JsonObject, setProperty } from '../../json/value.js';
import { EXTENSIONS } from '../../schema/dialects/tables.js';
import { isSourced } from '../../schema/keywords/sources.js';
import { keywordsOf } from './pending-schema.js';

/** Gives standard keywords that say exactly the same, or `undefined` where there are none. */
type Rewrite = (operand: never, keywords: JsonObject) => JsonObject | undefined;

interface Case {
  if?: unknown;
  then: unknown;
  continue?: boolean;
}

interface Step {
  schema?: unknown;
  min?: number;
  max?: number | null;
}

/** For keywords that would refuse a value of another type, which the extension lets pass. */
function forObjects(rule: JsonObject, { type }: JsonObject): JsonObject {
  return type === 'object' ? rule : { if: { type: 'object' }, then: rule };
}

export const declaredIn = ({ properties }: JsonObject): string[] =>
  Object.entries(properties ?? {}).flatMap(([name, schema]) => ((schema?.body ?? schema) === false ? [] : name));

function casesFrom([first, ...rest]: Case[]): unknown {
  if (!first) return undefined;
  const following = casesFrom(rest);
  const { if: condition, then } = first;
  // What follows `continue` applies either way, so it is written once.
  const goesOn = first.continue && following !== undefined;
  const otherwise = !goesOn && following !== undefined && { else: following };
  const own = condition === undefined ? { allOf: [then] } : { if: condition, then, ...otherwise };
  return goesOn ? { allOf: [own, following] } : own;
}

/** Single items, perhaps followed by one that repeats. */
function simpleSequence(steps: Step[]): JsonObject | undefined {
  const { min = 1, max = 1, schema } = steps.at(-1) ?? {};
  const leading = steps.slice(0, -1);
  const isSingle = ({ schema, min = 1, max = 1 }: Step) => schema !== undefined && min === 1 && max === 1;
  if (schema === undefined || !leading.every(isSingle)) return undefined;
  const prefix = leading.length > 0 && { prefixItems: leading.map((step) => step.schema) };
  return {
    ...prefix,
    items: schema,
    minItems: leading.length + min,
    ...(max !== null && { maxItems: leading.length + max }),
  };
}

const REWRITES: Readonly<Record<string, Rewrite>> = {
  requiredExcept: (optional: string[], keywords) => ({
    required: declaredIn(keywords).filter((name) => !optional.includes(name)),
  }),
  choice(groups: string[][], keywords) {
    const named = [...new Set(groups.flat())];
    const anyOf = groups.map((group) => {
      const others = named.filter((name) => !group.includes(name)).map((name) => ({ required: [name] }));
      return { required: [...new Set(group)], ...(others.length > 0 && { not: { anyOf: others } }) };
    });
    return forObjects({ anyOf }, keywords);
  },
  switch: (cases: Case[]) => keywordsOf(casesFrom(cases)),
  patternRequired(patterns: string[], keywords) {
    const rules = patterns.map((pattern) => ({ not: { propertyNames: { not: { pattern } } } }));
    return rules.length === 0 ? {} : forObjects({ allOf: rules }, keywords);
  },
  sequence: simpleSequence,
};

/** The type check rules out a `properties` whose only property happens to be called `$data`. */
function readsValue(operand: unknown): boolean {
  return isSourced(operand) && typeof (operand.$data ?? operand.$context) === 'string';
}

/** Writes extension keywords as standard ones where they have an equal, and else under `x-`. */
export class Standardiser {
  /** Some `x-` keyword was written that changes results or messages. */
  keptExtensions = false;

  standardised(keywords: JsonObject, isStandard: (name: string) => boolean): JsonObject {
    const result: JsonObject = {};
    const equals: JsonObject[] = [];
    for (const [name, operand] of Object.entries(keywords)) {
      const equal = Object.hasOwn(REWRITES, name) ? REWRITES[name](operand as never, keywords) : undefined;
      if (equal) equals.push(equal);
      else if (name === 'patternGroups') this.#patternGroups(operand as Record<string, JsonObject>, keywords, result);
      else if (name.startsWith('x-') || (isStandard(name) && !readsValue(operand))) result[name] ??= operand;
      else this.#note(name, operand, result);
    }
    for (const equal of equals) add(equal, result);
    return result;
  }

  #note(name: string, operand: unknown, result: JsonObject): void {
    this.keptExtensions ||= Object.hasOwn(EXTENSIONS, name) || readsValue(operand);
    result[`x-${name}`] = operand;
  }

  /** The schemas go where `additionalProperties` sees them. Only the counts have no standard form. */
  #patternGroups(groups: Record<string, JsonObject>, keywords: JsonObject, result: JsonObject): void {
    const patterned = { ...(keywords.patternProperties as JsonObject) };
    const counts: JsonObject = {};
    for (const [pattern, { schema = true, ...count }] of Object.entries(groups)) {
      const combined = Object.hasOwn(patterned, pattern) ? { allOf: [patterned[pattern], schema] } : schema;
      setProperty(patterned, pattern, combined);
      if (Object.keys(count).length > 0) setProperty(counts, pattern, count);
    }
    result.patternProperties = patterned;
    if (Object.keys(counts).length > 0) this.#note('patternGroups', counts, result);
  }
}

/** Keywords that read each other, so that one can't join a schema that has another. */
const INTERDEPENDENT = [
  ['if', 'then', 'else'],
  ['items', 'prefixItems'],
];

/** Adds keywords beside the others where that changes the meaning of none, and else in `allOf`. */
export function add(more: JsonObject, result: JsonObject): void {
  const touched = Object.keys(more).flatMap((name) => INTERDEPENDENT.find((group) => group.includes(name)) ?? name);
  if (touched.every((name) => result[name] === undefined)) Object.assign(result, more);
  else result.allOf = [...((result.allOf ?? []) as unknown[]), more];
}

/** `title` and `description` by language come out in one. */
export function inOneLanguage(text: unknown, locale: unknown): unknown {
  if (!isObject(text)) return text;
  const wanted = typeof locale === 'string' ? [locale, locale.split('-')[0], 'en'] : ['en'];
  return text[wanted.find((language) => Object.hasOwn(text, language)) ?? Object.keys(text)[0]];
}
