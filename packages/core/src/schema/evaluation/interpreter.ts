import { childOf } from '../../json/pointer.js';
import { type JsonObject, Kind, kindOf, ownProperty, propertyNames } from '../../json/value.js';
import { kindsCheckedBy, type Node, nodesForProperty, type RuleScope, type Step, type StepOf } from '../plan/node.js';
import { valueSetOf, withinBound, withinSize } from './assertions.js';
import type { Evaluator } from './evaluator.js';
import { type InstanceLocation, locate } from './instance-location.js';
import { passesLogic } from './logic.js';
import { listsEveryName, unevaluatedKeys } from './unevaluated.js';

type At = InstanceLocation | undefined;

const FEW_NAMES = 8;

/** The back end that reads a plan as it is. Subschemas go back through `run`, which may have code for them. */
export function interpret(node: Node, value: unknown, location: At, run: Evaluator): boolean {
  const { steps } = node;
  for (let i = 0; i < steps.length; i++) if (!passesStep(steps[i], node, value, location, run)) return false;
  return true;
}

export function passesStep(step: Step, node: Node, value: unknown, location: At, run: Evaluator): boolean {
  const kind = run.takesBigints && typeof value === 'bigint' ? Kind.integer : kindOf(value);
  if (!(kind & kindsCheckedBy(step))) return true;
  switch (step.kind) {
    case 'never':
      return false;
    case 'type':
      return (kind & step.kinds) !== 0;
    case 'enum':
      return valueSetOf(step).has(value);
    case 'bound':
      return withinBound(step, value as number);
    case 'size':
      return withinSize(step, value as string);
    case 'pattern':
      return step.pattern.test(value as string);
    case 'required':
      return hasAll(step.names, value as JsonObject);
    case 'test':
      return step.test(value as never);
    case 'properties':
      return passesProperties(step, value as JsonObject, location, run);
    case 'names':
      return passesNames(step, value as JsonObject, location, run);
    case 'items':
      return step.implied || passesItems(step, value as unknown[], location, run);
    case 'contains':
      return passesContains(step, value as unknown[], location, run);
    case 'unevaluated':
      return passesUnevaluated(step, node, value as object, location, run);
    case 'lookup':
      return passesLookup(step, location, run);
    case 'operand':
      return passesOperand(step, value, location, run);
    case 'rule':
      return step.run(value as never, ruleScope(step, location, run));
    case 'all':
      return run.passes(step.node, value, location);
    default:
      return passesLogic(step, value, location, run);
  }
}

function hasAll(names: readonly string[], object: JsonObject): boolean {
  return names.every((name) => ownProperty(object, name) !== undefined);
}

function passesProperties(step: StepOf<'properties'>, object: JsonObject, location: At, run: Evaluator): boolean {
  // Each of many small branches would otherwise list all the keys of a large object.
  const isSmall = step.named.size <= FEW_NAMES && step.patterned.length === 0 && !step.rest;
  const names = isSmall
    ? [...step.named.keys()].filter((name) => ownProperty(object, name) !== undefined)
    : propertyNames(object);
  for (let i = 0; i < names.length; i++) {
    const nodes = nodesForProperty(step, names[i]);
    for (let j = 0; j < nodes.length; j++)
      if (!run.passesChild(nodes[j], object[names[i]], names[i], location)) return false;
  }
  return true;
}

function passesNames({ node }: StepOf<'names'>, object: JsonObject, location: At, run: Evaluator): boolean {
  return propertyNames(object).every((name) => run.passesChild(node, name, name, location));
}

function passesItems({ prefix, rest }: StepOf<'items'>, items: unknown[], location: At, run: Evaluator): boolean {
  for (let index = 0; index < items.length; index++) {
    const node = index < prefix.length ? prefix[index] : rest;
    if (!node) break;
    if (!run.passesChild(node, items[index], index, location)) return false;
  }
  return true;
}

export function countContained({ node }: StepOf<'contains'>, items: unknown[], location: At, run: Evaluator): number {
  let count = 0;
  for (let index = 0; index < items.length; index++) if (run.passesChild(node, items[index], index, location)) count++;
  return count;
}

function passesContains(step: StepOf<'contains'>, items: unknown[], location: At, run: Evaluator): boolean {
  const count = countContained(step, items, location, run);
  return count >= step.min && count <= step.max;
}

function passesUnevaluated(
  step: StepOf<'unevaluated'>,
  node: Node,
  value: object,
  location: At,
  run: Evaluator,
): boolean {
  if (Array.isArray(value) ? value.length === 0 : listsEveryName(node, value as JsonObject, location, run)) return true;
  return unevaluatedKeys(node, value, location, run).every((key) =>
    run.passesChild(step.node, childOf(value, key), key, location),
  );
}

function passesLookup({ source, node, required }: StepOf<'lookup'>, location: At, run: Evaluator): boolean {
  const target = locate(source, location, run.context);
  if (!target) return !required;
  // Every item of a list may ask about the same large value.
  const { value } = target;
  return run.recall(node, value, target) ?? run.remember(node, value, target, run.passes(node, value, target));
}

function passesOperand(step: StepOf<'operand'>, value: unknown, location: At, run: Evaluator): boolean {
  const operand = locate(step.source, location, run.context);
  if (!operand) return step.source.from !== 'context';
  const node = run.nodeFor(step, operand.value);
  return node !== undefined && interpret(node, value, location, run);
}

export function ruleScope({ nodes }: StepOf<'rule'>, location: At, run: Evaluator): RuleScope {
  return { passes: (index, child, key) => run.passesChild(nodes[index], child, key, location) };
}
