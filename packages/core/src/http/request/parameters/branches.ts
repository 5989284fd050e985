import type { Token } from '../../../json/pointer.js';
import { type JsonObject, Kind, setProperty } from '../../../json/value.js';
import type { Node } from '../../../schema/plan/node.js';
import { RawParameter } from './fields.js';
import type { ParameterSchema } from './parameter-schema.js';

export type Children = readonly (readonly [Token, RawParameter])[];

/** Converts a field without reporting anything. `undefined` where it counts as absent. */
export type TryCoerce = (field: RawParameter, place: ParameterSchema) => unknown;

/**
 * The place of an object or array, with the union branches and conditional subschemas that its children call for:
 * in `kind=dog&age=3`, the tag says what `age` is. Only one level is looked at, which keeps the cost linear.
 */
export function resolveBranches(
  start: ParameterSchema,
  kind: number,
  children: Children,
  trial: TryCoerce,
): ParameterSchema {
  let place = start;
  for (let choice = place.choice; choice; choice = place.choice) {
    if (choice.kind === 'union') place = place.given(closestBranches(place, choice.branches, kind, children, trial));
    else {
      const outcome = place.passes(shallowValue(place, kind, children, trial), choice.when)
        ? choice.then
        : choice.otherwise;
      place = place.given(outcome ? [outcome] : []);
    }
  }
  return place;
}

function isNested(field: RawParameter): boolean {
  return field.properties !== undefined || field.values.some((value) => value instanceof RawParameter);
}

function closestBranches(
  place: ParameterSchema,
  branches: readonly Node[],
  kind: number,
  children: Children,
  trial: TryCoerce,
) {
  const fitting = branches.filter((node) => place.branch(node).kinds & kind);
  if (fitting.length < 2) return fitting;
  let closest: Node[] = [];
  let least: number[] | undefined;
  for (const node of fitting) {
    const misfit = mismatchScore(place.branch(node), place.given([node]), children, trial);
    const order = least ? (misfit.map((count, i) => count - (least as number[])[i]).find(Boolean) ?? 0) : -1;
    if (order < 0) [closest, least] = [[node], misfit];
    else if (order === 0) closest.push(node);
  }
  // What lies deeper may still tell the branches apart.
  return children.some(([, field]) => isNested(field)) ? closest : closest.slice(0, 1);
}

/** Counts, the gravest first: wrong tags, other issues, names that the branch doesn't declare, and conversions. */
function mismatchScore(
  branch: ParameterSchema,
  place: ParameterSchema,
  children: Children,
  trial: TryCoerce,
): number[] {
  let [tags, issues, undeclared, converted] = [0, 0, 0, 0];
  const missing = new Set<Token>(branch.required);
  for (const [token, field] of children) {
    const child = place.child(token);
    if (typeof token === 'string' && !branch.names.has(token)) undeclared++;
    if (isNested(field)) {
      if (!(child.kinds & (Kind.object | Kind.array))) issues++;
    } else {
      const value = trial(field, child);
      if (value === undefined) continue;
      if (typeof value !== 'string') converted++;
      if (!child.passes(value)) {
        if (branch.child(token).listed && branch.child(token).kinds !== 0) tags++;
        else issues++;
      }
    }
    missing.delete(token);
  }
  return [tags, issues + missing.size, undeclared, converted];
}

/** The value as far as one level goes, for a condition to judge. */
function shallowValue(place: ParameterSchema, kind: number, children: Children, trial: TryCoerce): unknown {
  const object: JsonObject = {};
  for (const [token, field] of children) {
    const value = isNested(field) ? (field.properties ? {} : []) : trial(field, place.child(token));
    if (value !== undefined) setProperty(object, `${token}`, value);
  }
  return kind === Kind.array ? Object.values(object) : object;
}
