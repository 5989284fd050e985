import { equal } from '../../json/equality.js';
import { getOrCreate } from '../../json/get-or-create.js';
import type { JsonObject } from '../../json/value.js';
import { Kind, ownProperty } from '../../json/value.js';
import type { Node, StepOf } from '../plan/node.js';
import { finishedPlans, isRequired, kindsOf, listedBy, propertyOf } from './static.js';
import { certainSteps, declaredNames } from './walk.js';

/** A property whose value tells the branches of a union apart. */
export interface Discriminator {
  name: string;
  /** The branches that list each value. */
  byValue: Map<unknown, Node[]>;
  /** The branches that don't limit the property to a list. */
  open: Node[];
  /** The branches that an object without the property can match. */
  optional: Node[];
}

/** The discriminators of these branches. Those that leave the fewest candidates come first. */
export function discriminatorsOf(branches: readonly Node[]): Discriminator[] {
  const uses = new Map<string, number>();
  for (const branch of branches) for (const name of declaredNames(branch)) uses.set(name, (uses.get(name) ?? 0) + 1);
  const shared = [...uses].filter(([, count]) => count >= 2 && count * 2 >= branches.length);
  return shared
    .map(([name]) => tagAt(name, branches))
    .filter((tag) => candidatesLeft(tag) < branches.length && tag.byValue.size > 1)
    .sort((a, b) => candidatesLeft(a) - candidatesLeft(b) || a.optional.length - b.optional.length);
}

function tagAt(name: string, branches: readonly Node[]): Discriminator {
  const tag: Discriminator = {
    name,
    byValue: new Map(),
    open: [],
    optional: branches.filter((branch) => !isRequired(branch, name)),
  };
  for (const branch of branches) {
    const values =
      kindsOf(propertyOf(branch, name)) & (Kind.object | Kind.array) ? undefined : tagValuesOf(branch, name);
    if (!values) tag.open.push(branch);
    for (const value of new Set(values)) tag.byValue.set(value, [...(tag.byValue.get(value) ?? []), branch]);
  }
  return tag;
}

/** How many branches are left as candidates, on average over the discriminator's values. */
function candidatesLeft({ byValue, open }: Discriminator): number {
  let listed = 0;
  for (const branches of byValue.values()) listed += branches.length;
  return open.length + listed / byValue.size;
}

/** Whether no object can match two of the branches. */
export function separates({ open, optional, byValue }: Discriminator): boolean {
  return open.length === 0 && optional.length === 0 && [...byValue.values()].every(({ length }) => length === 1);
}

/** Lists that merely overlap, such as the colours that each product comes in, say little of what was meant. */
export function partitions({ byValue }: Discriminator): boolean {
  const groups = new Map<Node, Node[]>();
  return [...byValue.values()].every((listing) =>
    listing.every((branch) => {
      const group = getOrCreate(groups, branch, () => listing);
      return group.length === listing.length && group.every((other, index) => other === listing[index]);
    }),
  );
}

/** The only values that a branch takes for this property, where it lists them. */
export function tagValuesOf(branch: Node, name: string, analysis = finishedPlans): readonly unknown[] | undefined {
  return analysis.constantsOf(analysis.propertyOf(branch, name));
}

const listedByBranch = new WeakMap<Node, [name: string, values: readonly unknown[]][]>();

/** False where a property of the object has none of the values that the branch lists for it. A symbol fits any list. */
export function hasTagsOf(branch: Node, object: JsonObject): boolean {
  for (const [name, values] of getOrCreate(listedByBranch, branch, listedProperties)) {
    const tag = ownProperty(object, name);
    if (tag !== undefined && typeof tag !== 'symbol' && !values.some((value) => equal(value, tag))) return false;
  }
  return true;
}

function listedProperties(branch: Node): [name: string, values: readonly unknown[]][] {
  return declaredNames(branch).flatMap((name) => {
    const values = tagValuesOf(branch, name);
    return values ? [[name, values]] : [];
  });
}

/** An `if` that only asks whether one property has one of some values. */
export interface TagCase {
  step: StepOf<'condition'>;
  name: string;
  values: readonly unknown[];
  needsProperty: boolean;
  needsObject: boolean;
  then: Node;
}

export function tagCaseOf(step: StepOf<'condition'>): TagCase | undefined {
  const { when, then, otherwise } = step;
  const asked = certainSteps(when);
  const properties = asked.find(({ kind }) => kind === 'properties');
  if (!then || otherwise || properties?.kind !== 'properties') return undefined;
  if (properties.named.size !== 1 || properties.patterned.length > 0 || properties.rest) return undefined;
  const [[name, property]] = properties.named;
  const values = listedBy(property);
  const required = asked.filter(
    (other) => other.kind === 'required' && other.names.length === 1 && other.names[0] === name,
  );
  const typed = asked.filter((other) => other.kind === 'type' && other.kinds === Kind.object);
  if (!values || asked.length > 1 + required.length + typed.length) return undefined;
  return { step, name, values, needsProperty: required.length > 0, needsObject: typed.length > 0, then };
}
