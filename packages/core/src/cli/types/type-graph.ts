// The types of a plan's values, before a direction is chosen and before they have names. `allOf` is merged and not
// written as an intersection, because one entry may require a property that another marks `readOnly`.

import { getOrCreate } from '../../json/get-or-create.js';
import { Kind, kindOf } from '../../json/value.js';
import { ApplicableSchemas } from '../../schema/analysis/applicable.js';
import { constantsOf } from '../../schema/analysis/static.js';
import { findFormat } from '../../schema/formats/formats.js';
import { isNever, type Node, type Step } from '../../schema/plan/node.js';
import { Failure } from '../failure.js';
import { branchesOf, type Constraints, constraintsOf, isUnsatisfiable, nodeOf } from './constraints.js';
import { literalType } from './source-text.js';

/** A union of its members. Schemas with the same constraints share one, so recursion makes a cycle. */
export interface ValueType {
  members: Member[];
  /** It has only a `type` and a `format`, so it is never worth a name. */
  isBare: boolean;
  /** The `schemaPointer` of a subschema that describes an object or array, but has no `type` to refuse other values. */
  untyped?: string;
}

export type Member =
  | { kind: 'plain'; text: string }
  | { kind: 'branch'; type: ValueType }
  | { kind: 'format'; format: string; wire: Member[] }
  | { kind: 'array'; prefix: ValueType[]; minItems: number; rest: ValueType | undefined }
  | { kind: 'object'; properties: Property[]; others: ValueType[]; isClosed: boolean };

export interface Property {
  name: string;
  type: ValueType;
  isRequired: boolean;
  hasDefault: boolean;
  readOnly: Marked;
  writeOnly: Marked;
  description: unknown;
  isDeprecated: boolean;
}

/** `'maybe'`: only some branch of the property's schema has the mark. */
export type Marked = 'yes' | 'maybe' | 'no';

/** Only schemas that combine their recursive parts in exponentially many ways get here. */
const MAX_TYPES = 200_000;

const SCALARS = { string: Kind.string, number: Kind.number, boolean: Kind.boolean, null: Kind.null };

export class TypeGraph {
  readonly #types = new Map<string, ValueType>();
  readonly #stepIds = new Map<Step, number>();
  readonly #unfilled: [ValueType, Constraints][] = [];

  /** The type of a node, with all that it leads to. */
  typeOf(node: Node): ValueType {
    const type = this.#typeAt([node]);
    // A queue is used because a chain of references may be longer than the call stack.
    for (const [unfilled, constraints] of this.#unfilled) this.#fill(unfilled, constraints);
    this.#unfilled.length = 0;
    return type;
  }

  #typeAt(nodes: readonly Node[]): ValueType {
    return this.#typeUnder(constraintsOf(nodes));
  }

  #typeUnder(constraints: Constraints): ValueType {
    const { kinds, format, steps } = constraints;
    const ids = steps.map((step) => getOrCreate(this.#stepIds, step, () => this.#stepIds.size));
    return getOrCreate(this.#types, `${kinds} ${ids.sort()} ${format ?? ''}`, () => {
      if (this.#types.size >= MAX_TYPES) throw new Failure(`The schemas combine into over ${MAX_TYPES} types.`);
      const type = { members: [], isBare: steps.length === 0 };
      this.#unfilled.push([type, constraints]);
      return type;
    });
  }

  #fill(type: ValueType, constraints: Constraints): void {
    const branches = branchesOf(constraints)?.filter((branch) => !isUnsatisfiable(branch));
    if (branches) {
      type.members = branches.map((branch) => ({ kind: 'branch', type: this.#typeUnder(branch) }));
      return;
    }
    const node = nodeOf(constraints);
    const constants = constantsOf(node);
    const kinds = constraints.kinds === Kind.any && !constants ? impliedKinds(constraints) : constraints.kinds;
    if (kinds !== constraints.kinds) type.untyped = constraints.pointer;
    const membersOf = (part: number): Member[] =>
      constants
        ? constants.filter((value) => kindOf(value) & part).map((value) => plain(literalType(value)))
        : this.#membersOf(part & kinds, node);
    const { format } = constraints;
    const open = format === undefined ? 0 : kindsReplacedFor(format, kinds === Kind.any && !constants);
    const wire = membersOf(open);
    type.members = format && wire.length > 0 ? [{ kind: 'format', format, wire }] : [];
    type.members.push(...membersOf(Kind.any & ~open));
  }

  #membersOf(kinds: number, node: Node): Member[] {
    if (kinds === Kind.any) return [plain('unknown')];
    return [
      ...(kinds & Kind.object ? this.#objectOf(ApplicableSchemas.of([node])) : []),
      ...(kinds & Kind.array ? [this.#arrayOf(ApplicableSchemas.of([node]))] : []),
      ...Object.entries(SCALARS).flatMap(([name, bits]) => (kinds & bits ? [plain(name)] : [])),
    ];
  }

  #arrayOf(schemas: ApplicableSchemas): Member {
    const limits = (code: string) =>
      schemas.steps.flatMap((step) => (step.kind === 'size' && step.code === code ? [step.limit] : []));
    const items = Array.from({ length: schemas.tupleLength + 1 }, (_, index) => schemas.item(index).given);
    const closedAt = items.findIndex((nodes) => constraintsOf(nodes).kinds === 0);
    const maxItems = Math.min(...limits('maxItems'), closedAt < 0 ? Infinity : closedAt);
    const prefix = items.slice(0, maxItems).map((nodes) => this.#typeAt(nodes));
    const rest = maxItems > schemas.tupleLength ? prefix.pop() : undefined;
    return { kind: 'array', prefix, minItems: Math.max(0, ...limits('minItems')), rest };
  }

  /** Nothing, where a property is both required and impossible, as when the tags of two discriminators clash. */
  #objectOf(schemas: ApplicableSchemas): Member[] {
    const required = new Set(schemas.steps.flatMap((step) => (step.kind === 'required' ? step.names : [])));
    const listed = schemas.propertySteps.flatMap(({ named }) => [...named.keys()]);
    const certain = new Set([...listed, ...required]);
    const properties: Property[] = [];
    for (const name of new Set([...certain, ...schemas.possible.declaredNames()])) {
      // What only a condition declares may be written, and may be anything where the condition does not hold.
      const own = certain.has(name) ? schemas.property(name) : ApplicableSchemas.empty;
      if (!isUnsatisfiable(constraintsOf(own.given))) properties.push(this.#propertyOf(name, own, required.has(name)));
      else if (required.has(name) && !own.readOnly && !own.writeOnly) return [];
    }
    const isClosed = schemas.rulesForOthers.some(isNever);
    const patterned = schemas.propertySteps.flatMap((step) => step.patterned.map(({ node }) => [node]));
    const rules = isClosed || schemas.rulesForOthers.length === 0 ? [] : [schemas.rulesForOthers];
    const others = [...patterned, ...rules].map((nodes) => this.#typeAt(nodes));
    return [{ kind: 'object', properties, others, isClosed }];
  }

  #propertyOf(name: string, schemas: ApplicableSchemas, isRequired: boolean): Property {
    const { nodes, given } = schemas;
    const marked = (mark: 'readOnly' | 'writeOnly') =>
      schemas[mark] ? 'yes' : schemas.possible[mark] ? 'maybe' : 'no';
    const isBarred = nodes.some(({ annotations }) => annotations?.makeDefault === null);
    return {
      name,
      type: this.#typeAt(given),
      isRequired,
      hasDefault: !isBarred && Boolean(schemas.annotatedWith('makeDefault')?.annotations?.makeDefault),
      readOnly: marked('readOnly'),
      writeOnly: marked('writeOnly'),
      description: nodes.find(({ source }) => source.description !== undefined)?.source.description,
      isDeprecated: nodes.some(({ source }) => source.deprecated === true),
    };
  }
}

const plain = (text: string): Member => ({ kind: 'plain', text });

/** Documents often leave `type` out beside `properties` or `items`, and mean an object or an array. */
function impliedKinds({ steps }: Constraints): number {
  const has = (...kinds: Step['kind'][]) => steps.some(({ kind }) => kinds.includes(kind));
  return (has('properties', 'required') ? Kind.object : 0) | (has('items') ? Kind.array : 0) || Kind.any;
}

/** The kinds of value that a file or a codec of this format stands in for. No codec sees null. */
function kindsReplacedFor(format: string, isUnknown: boolean): number {
  if (format === 'binary') return isUnknown ? Kind.any : Kind.string;
  // To the type checker every object has these names, so they would always seem to have a codec.
  if (isUnknown || format in Object.prototype || format.startsWith('~')) return 0;
  const known = findFormat(format, '2020-12')?.appliesTo ?? Kind.any & ~Kind.null;
  return known === Kind.numeric ? known | Kind.string : known;
}

/** The types that a type mentions, each time that it does, with a word for what each is to it. */
export function partsOf({ members }: Pick<ValueType, 'members'>): [word: string, type: ValueType][] {
  const as =
    (word: string) =>
    (type: ValueType): [string, ValueType] => [word, type];
  return members.flatMap((member) => {
    if (member.kind === 'plain') return [];
    if (member.kind === 'branch') return [as('Option')(member.type)];
    if (member.kind === 'format') return partsOf({ members: member.wire });
    if (member.kind === 'array') return [...member.prefix, ...(member.rest ? [member.rest] : [])].map(as('Item'));
    const named = member.properties.map(({ name, type }) => as(name)(type));
    // An index signature repeats the types of the properties.
    const isRepeated = member.others.length > 0 && !member.others.some(isUnknown);
    return [...named, ...(isRepeated ? named : []), ...member.others.map(as('Value'))];
  });
}

export function isUnknown({ members }: ValueType): boolean {
  return members.some((member) => member.kind === 'plain' && member.text === 'unknown');
}

/** The types themselves, and all that they lead to, the nearest first. */
export function typesFrom(roots: Iterable<ValueType>): Set<ValueType> {
  const types = new Set(roots);
  for (const type of types) for (const [, part] of partsOf(type)) types.add(part);
  return types;
}
