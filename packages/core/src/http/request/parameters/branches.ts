import { getOrCreate } from '../../../json/get-or-create.js';
import type { Token } from '../../../json/pointer.js';
import { type JsonObject, Kind, setProperty } from '../../../json/value.js';
import type { Node } from '../../../schema/plan/node.js';
import { RawParameter } from './fields.js';
import type { ParameterSchema } from './parameter-schema.js';

export type Children = readonly (readonly [Token, RawParameter])[];

/** Converts a field without reporting anything. `undefined` where it counts as absent. */
export type TryCoerce = (field: RawParameter, schema: ParameterSchema) => unknown;

/**
 * The schema of an object or array, with the union branches and conditional subschemas that its children call for:
 * in `kind=dog&age=3`, `kind` says what `age` is. Only one level is looked at, which keeps the cost linear.
 */
export function resolveBranches(
  start: ParameterSchema,
  kind: number,
  children: Children,
  tryCoerce: TryCoerce,
): ParameterSchema {
  let schema = start;
  for (let branching = schema.branching; branching; branching = schema.branching) {
    if (branching.kind === 'union') schema = resolveUnion(schema, branching.branches, kind, children, tryCoerce);
    else {
      const taken = schema.passes(shallowValue(schema, kind, children, tryCoerce), branching.when)
        ? branching.then
        : branching.otherwise;
      schema = schema.given(taken ? [taken] : []);
    }
  }
  return schema;
}

const afterOneNested = new WeakMap<ParameterSchema, Map<Token, ParameterSchema>>();

/** Most levels of a deep name have one nested child, and then its name alone decides, so the answer is kept. */
function resolveUnion(
  schema: ParameterSchema,
  branches: readonly Node[],
  kind: number,
  children: Children,
  tryCoerce: TryCoerce,
) {
  const key = keyOfOneNested(schema, children);
  let resolved = key === undefined ? undefined : afterOneNested.get(schema)?.get(key);
  if (resolved) return resolved;
  resolved = schema.given(closestBranches(schema, branches, kind, children, tryCoerce));
  if (key !== undefined) getOrCreate(afterOneNested, schema, () => new Map()).set(key, resolved);
  return resolved;
}

function keyOfOneNested({ mentions }: ParameterSchema, children: Children): Token | undefined {
  if (children.length !== 1 || !isNested(children[0][1])) return undefined;
  const token = children[0][0];
  if (typeof token !== 'string' || mentions.names.has(token)) return token;
  // All undeclared names share the key -1, which no item has.
  return mentions.patterns.length > 0 ? undefined : -1;
}

function isNested(field: RawParameter): boolean {
  return field.properties !== undefined || field.values.some((value) => value instanceof RawParameter);
}

function closestBranches(
  schema: ParameterSchema,
  branches: readonly Node[],
  kind: number,
  children: Children,
  tryCoerce: TryCoerce,
) {
  const fitting = branches.filter((node) => schema.branch(node).kinds & kind);
  if (fitting.length < 2) return fitting;
  let closest: Node[] = [];
  let least: number[] | undefined;
  for (const node of fitting) {
    const score = mismatchScore(schema.branch(node), schema.given([node]), children, tryCoerce);
    const order = least ? (score.map((count, i) => count - (least as number[])[i]).find(Boolean) ?? 0) : -1;
    if (order < 0) [closest, least] = [[node], score];
    else if (order === 0) closest.push(node);
  }
  // What lies deeper may still tell the branches apart.
  return children.some(([, field]) => isNested(field)) ? closest : closest.slice(0, 1);
}

/** Counts, the gravest first: wrong discriminators, other issues, names that the branch doesn't declare, and conversions. */
function mismatchScore(
  branch: ParameterSchema,
  schema: ParameterSchema,
  children: Children,
  tryCoerce: TryCoerce,
): number[] {
  let [discriminators, issues, undeclared, converted] = [0, 0, 0, 0];
  const missing = new Set<Token>(branch.required);
  for (const [token, field] of children) {
    const child = schema.child(token);
    if (typeof token === 'string' && !branch.names.has(token)) undeclared++;
    if (isNested(field)) {
      if (!(child.kinds & (Kind.object | Kind.array))) issues++;
    } else {
      const value = tryCoerce(field, child);
      if (value === undefined) continue;
      if (typeof value !== 'string') converted++;
      if (!child.passes(value)) {
        if (branch.child(token).listed && branch.child(token).kinds !== 0) discriminators++;
        else issues++;
      }
    }
    missing.delete(token);
  }
  return [discriminators, issues + missing.size, undeclared, converted];
}

/** The top level of the value, which is enough to evaluate a condition. */
function shallowValue(schema: ParameterSchema, kind: number, children: Children, tryCoerce: TryCoerce): unknown {
  const object: JsonObject = {};
  for (const [token, field] of children) {
    const value = isNested(field) ? (field.properties ? {} : []) : tryCoerce(field, schema.child(token));
    if (value !== undefined) setProperty(object, `${token}`, value);
  }
  return kind === Kind.array ? Object.values(object) : object;
}
