import { getOrCreate } from '../../json/get-or-create.js';
import { isObject, Kind, kindOf } from '../../json/value.js';
import { kindsOf } from '../../schema/analysis/static.js';
import { conjuncts } from '../../schema/analysis/walk.js';
import { evaluatesAll } from '../../schema/evaluation/unevaluated.js';
import {
  createNode,
  isNever,
  listsProperty,
  NOTHING,
  type Node,
  nodesForProperty,
  type Step,
  type StepBody,
  type StepOf,
} from '../../schema/plan/node.js';
import type { FormulaEncoder, Use } from './encode.js';
import { and } from './formula.js';
import { listRule } from './list-rules.js';
import type { Slot } from './slot.js';
import {
  every,
  FAILED,
  fromBoolean,
  fromVariable,
  ifThenElse,
  noFewerThan,
  noMoreThan,
  opposite,
  PASSED,
  type SymbolicResult,
  some,
  UNDECIDED,
} from './symbolic-result.js';

/** A step applied to an object that may gain properties, or to an array that may gain items. */
export function encodeContainer(step: Step, use: Use, encoder: FormulaEncoder): SymbolicResult {
  const { slot } = use;
  if (step.kind === 'enum') {
    const alike = step.values.filter((value) => kindOf(value) === kindOf(slot.value));
    return some(alike.map((value) => encoder.ask(spelledOut(value), slot)));
  }
  if (step.kind === 'rule') return listRule(step, use, encoder);
  return Array.isArray(slot.value) ? encodeArray(step, use, encoder) : encodeObject(step, use, encoder);
}

function encodeObject(step: Step, use: Use, encoder: FormulaEncoder): SymbolicResult {
  const { slot } = use;
  const has = (name: string) => presence(slot.child(name), encoder);
  switch (step.kind) {
    case 'required':
      return every(step.names.map(has));
    case 'properties': {
      const named = [...step.named.keys()].map((name) => slot.child(name));
      const properties = step.rest || step.patterned.length > 0 ? slot.properties() : named;
      const encodeProperty = (property: Slot) =>
        nodesForProperty(step, `${property.key}`).map((node) => encodeChild(node, property, use, encoder));
      return every(properties.flatMap(encodeProperty));
    }
    case 'names': {
      const refused = slot.properties().filter(({ key }) => !encoder.run.passes(step.node, key, undefined));
      return opposite(some(refused.map((property) => presence(property, encoder))));
    }
    case 'size': {
      const properties = slot.properties().map((property) => presence(property, encoder));
      if (step.code === 'maxProperties') return noMoreThan(step.limit, properties);
      const enough = noFewerThan(step.limit, properties);
      return use.node.steps.some(isClosed) ? enough : { ...enough, passes: true };
    }
    case 'unevaluated':
      return encodeUnevaluated(step, slot.properties(), use, encoder);
    default: {
      const groups = choiceGroups(step);
      const named = [...new Set(groups?.flat())];
      const isExactly = (group: string[]) =>
        every(named.map((name) => (group.includes(name) ? has(name) : opposite(has(name)))));
      return groups ? some(groups.map(isExactly)) : UNDECIDED;
    }
  }
}

export function choiceGroups(step: Step): string[][] | undefined {
  return step.kind === 'test' && step.code === 'choice' ? (step.params.groups as string[][] | undefined) : undefined;
}

function isClosed(step: Step): boolean {
  return step.kind === 'properties' && step.patterned.length === 0 && !!step.rest && isNever(step.rest);
}

function encodeArray(step: Step, use: Use, encoder: FormulaEncoder): SymbolicResult {
  const items = use.slot.items();
  const length = items.length === 0 ? 0 : (items[items.length - 1].key as number) + 1;
  const mayGrow = (result: SymbolicResult) => (encoder.isAssertion ? { ...result, passes: true } : result);
  switch (step.kind) {
    case 'items':
      return every(
        items.map((item) => {
          const node = step.prefix[item.key as number] ?? step.rest;
          return node ? encodeChild(node, item, use, encoder) : PASSED;
        }),
      );
    case 'size':
      if (step.code === 'minItems') return mayGrow(fromBoolean(length >= step.limit));
      if (length <= step.limit) return PASSED;
      return ((use.slot.towardsField?.key as number) ?? -1) >= step.limit ? barringField(encoder) : FAILED;
    case 'contains': {
      const matches = items.map((item) => every([item.present, encoder.ask(step.node, item)]));
      return every([mayGrow(noFewerThan(step.min, matches)), noMoreThan(step.max, matches)]);
    }
    case 'unevaluated':
      return encodeUnevaluated(step, items, use, encoder);
    default:
      return UNDECIDED;
  }
}

/** Fails for every value of the field. It mentions the field so that it is not relaxed like a failure elsewhere. */
function barringField({ draft }: FormulaEncoder): SymbolicResult {
  return { passes: fromVariable(draft.field, () => false).passes, fails: true };
}

/** A parent that was added only to hold the field is present because of the field, so its failures count. */
function presence(slot: Slot, encoder: FormulaEncoder): SymbolicResult {
  return encoder.draft.added.has(slot) ? opposite(barringField(encoder)) : slot.present;
}

function encodeChild(node: Node, child: Slot, from: Use, encoder: FormulaEncoder): SymbolicResult {
  const { hidden, draft } = encoder;
  const isHidden = () =>
    hidden && typeof child.key === 'string' && conjuncts(node).some(({ annotations }) => annotations?.[hidden]);
  if (child.towardsField && (kindsOf(node) === 0 || isHidden())) return barringField(encoder);
  if (child === draft.field && isHidden()) return opposite(child.present);
  const when = and([from.slot.opensAs(kindOf(from.slot.value ?? {})).passes, child.present.passes]);
  const isCertain = when === true || child === draft.field;
  return ifThenElse(child.present, () => encoder.within(from, node, child, isCertain ? undefined : when));
}

function encodeUnevaluated(
  step: StepOf<'unevaluated'>,
  children: Slot[],
  use: Use,
  encoder: FormulaEncoder,
): SymbolicResult {
  return every(
    children.map((child) =>
      ifThenElse(opposite(isEvaluated(child, use, encoder)), () => encodeChild(step.node, child, use, encoder)),
    ),
  );
}

function isEvaluated(child: Slot, { node: owner, slot }: Use, encoder: FormulaEncoder): SymbolicResult {
  const known = new Map<Node, SymbolicResult>();
  const by = (node: Node | undefined) => (node ? getOrCreate(known, node, () => some(node.steps.map(byStep))) : FAILED);
  const byStep = (step: Step): SymbolicResult => {
    if (evaluatesAll(step, typeof child.key === 'number' ? Kind.array : Kind.object, owner)) return PASSED;
    if (step.kind === 'all') return by(step.node);
    if (step.kind === 'union') {
      return some(step.branches.map((branch) => every([encoder.use(branch, slot).result, by(branch)])));
    }
    if (step.kind === 'condition') {
      const ifSo = () => some([by(step.when), by(step.then)]);
      return ifThenElse(encoder.ask(step.when, slot), ifSo, () => by(step.otherwise));
    }
    if (typeof child.key === 'string') return fromBoolean(step.kind === 'properties' && listsProperty(step, child.key));
    if (step.kind === 'contains' && step.evaluates) return encoder.ask(step.node, child);
    return fromBoolean(step.kind === 'items' && child.key < step.prefix.length);
  };
  return by(owner);
}

/** A subschema that only this value matches, which can be held against a draft one child at a time. */
function spelledOut(value: unknown): Node {
  const steps = stepsSpelling(value).map((body) => ({ keyword: '', ...body }));
  return createNode('', steps);
}

function stepsSpelling(value: unknown): StepBody[] {
  if (Array.isArray(value)) {
    return [
      { kind: 'type', kinds: Kind.array },
      { kind: 'size', code: 'minItems', limit: value.length },
      { kind: 'items', prefix: value.map(spelledOut), rest: NOTHING },
    ];
  }
  if (!isObject(value)) return [{ kind: 'enum', values: [value] }];
  const named = new Map(Object.entries(value).map(([name, property]) => [name, spelledOut(property)]));
  return [
    { kind: 'type', kinds: Kind.object },
    { kind: 'required', names: [...named.keys()] },
    { kind: 'properties', named, patterned: [], rest: NOTHING },
  ];
}
