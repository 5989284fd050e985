import { getOrCreate } from '../../json/get-or-create.js';
import { Kind } from '../../json/value.js';
import { type Discriminator, discriminatorsOf } from '../analysis/discriminators.js';
import { kindsOf, listedBy } from '../analysis/static.js';
import { createNode, NOTHING, type Node, type StepOf } from '../plan/node.js';
import type { OptimisedStep } from './optimised-node.js';

type Union = StepOf<'union'>;

const SINGLE_KINDS = [
  Kind.string,
  Kind.object,
  Kind.array,
  Kind.integer,
  Kind.fraction,
  Kind.boolean,
  Kind.null,
  Kind.nonFinite,
  Kind.nonJson,
];

/** Branches that take any tag are repeated in every case, so there must be few of them. */
const MAX_REPEATS = 64;

/** The unions below are what is left after a split that ruled nothing out; splitting them again would never end. */
const UNSPLIT = 'unsplit';

/** Picks a union's candidates by the value's kind, or by a tag, instead of trying every branch. */
export function dispatchUnion(union: Union, kinds: number): OptimisedStep {
  const { branches, exclusive, keyword } = union;
  if (keyword === UNSPLIT) return { kind: 'attempts', branches, exclusive };
  const values = listedValues(union);
  if (values) return { keyword, kind: 'enum', values };
  const groups = groupByKind(branches, kinds);
  if (groups.length !== 1 || groups[0].kinds !== kinds || groups[0].branches.length < branches.length) {
    return {
      kind: 'byKind',
      cases: groups.map((group) => ({ kinds: group.kinds, node: among(group.branches, union) })),
    };
  }
  const tag =
    kinds & Kind.object
      ? discriminatorsOf(branches).find(({ open, byValue }) => open.length * byValue.size <= MAX_REPEATS)
      : undefined;
  if (!tag) return { kind: 'attempts', branches, exclusive };
  if (kinds === Kind.object) return byTag(tag, union);
  const node = among(branches, union);
  return {
    kind: 'byKind',
    cases: [
      { kinds: Kind.object, node },
      { kinds: kinds & ~Kind.object, node },
    ],
  };
}

/** A union of `const`s, as people write an `enum` with titles. */
function listedValues({ branches, exclusive }: Union): unknown[] | undefined {
  const lists = branches.map(listedBy);
  if (lists.includes(undefined)) return undefined;
  const values = lists.flatMap((list) => list ?? []);
  return exclusive && new Set(values).size < values.length ? undefined : values;
}

function groupByKind(branches: readonly Node[], kinds: number): { kinds: number; branches: Node[] }[] {
  const groups = new Map<string, { kinds: number; branches: Node[] }>();
  for (const kind of SINGLE_KINDS) {
    const admitting = kinds & kind ? branches.filter((branch) => kindsOf(branch) & kind) : [];
    if (admitting.length > 0)
      getOrCreate(groups, keyOf(admitting), () => ({ kinds: 0, branches: admitting })).kinds |= kind;
  }
  return [...groups.values()];
}

function byTag({ name, byValue, open, optional }: Discriminator, union: Union): OptimisedStep {
  const narrowed = (branches: Node[]) =>
    among(branches, branches.length < union.branches.length ? union : { ...union, keyword: UNSPLIT });
  const cases = new Map<string, { values: unknown[]; node: Node }>();
  for (const [value, listing] of byValue) {
    getOrCreate(cases, keyOf(listing), () => ({ values: [], node: narrowed([...listing, ...open]) })).values.push(
      value,
    );
  }
  const absent = among(optional, { ...union, keyword: UNSPLIT });
  return { kind: 'byTag', name, cases: [...cases.values()], absent, other: narrowed(open) };
}

function among(branches: readonly Node[], union: Union): Node {
  if (branches.length === 0) return NOTHING;
  return createNode('', [
    branches.length === 1 ? { keyword: '', kind: 'all', node: branches[0] } : { ...union, branches },
  ]);
}

const keyOf = (branches: readonly Node[]) => branches.map(({ id }) => id).join();
