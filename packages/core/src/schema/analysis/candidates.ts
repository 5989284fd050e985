import { getOrCreate } from '../../json/get-or-create.js';
import { isObject, ownProperty } from '../../json/value.js';
import type { Node } from '../plan/node.js';
import type { Discriminator } from './discriminators.js';
import { discriminatorsOf } from './discriminators.js';
import { requiredNames } from './static.js';

/** Gives the indexes of the branches that a value may match, in order. Equal answers are the same list. */
export type FindCandidates = (value: unknown) => readonly number[];

/** Fewer branches are tried sooner than they are looked up. */
const MANY_BRANCHES = 12;

/** Rules out most branches of a long union for an object. `undefined` where nothing tells enough of them apart. */
export function candidateFinder(branches: readonly Node[]): FindCandidates | undefined {
  if (branches.length < MANY_BRANCHES) return undefined;
  const all = [...branches.keys()];
  const [discriminator] = discriminatorsOf(branches).filter(({ open }) => open.length * 4 <= branches.length);
  return discriminator ? byDiscriminator(discriminator, branches, all) : byRequiredName(branches, all);
}

function byDiscriminator(
  { name, byValue, open, optional }: Discriminator,
  branches: readonly Node[],
  all: number[],
): FindCandidates {
  const indexesOf = (some: readonly Node[]) => all.filter((index) => some.includes(branches[index]));
  const [absent, other] = [indexesOf(optional), indexesOf(open)];
  const known = new Map<unknown, number[]>();
  const listedFor = (tag: unknown) => indexesOf([...(byValue.get(tag) ?? []), ...open]);
  return (value) => {
    if (!isObject(value)) return all;
    const tag = ownProperty(value, name);
    if (tag === undefined) return absent;
    return known.get(tag) ?? (byValue.has(tag) ? getOrCreate(known, tag, listedFor) : other);
  };
}

/** Each branch is filed under the one of its required names that the fewest others require. */
function byRequiredName(branches: readonly Node[], all: number[]): FindCandidates | undefined {
  const required = branches.map((branch) => [...requiredNames(branch)]);
  const uses = new Map<string, number>();
  for (const name of required.flat()) uses.set(name, (uses.get(name) ?? 0) + 1);
  const keys = required.map((names) => names.sort((a, b) => (uses.get(a) as number) - (uses.get(b) as number)).at(0));
  const open = all.filter((index) => keys[index] === undefined);
  if (open.length * 4 > branches.length || new Set(keys).size < 4) return undefined;
  const byName = new Map<string | undefined, number[]>();
  for (const index of all) if (keys[index] !== undefined) getOrCreate(byName, keys[index], () => [...open]).push(index);
  for (const indexes of byName.values()) indexes.sort((a, b) => a - b);
  return (value) => {
    if (!isObject(value)) return all;
    let found: number[] | undefined;
    for (const name in value) {
      const indexes = byName.get(name);
      if (indexes && found) return all;
      found ??= indexes;
    }
    return found ?? open;
  };
}
