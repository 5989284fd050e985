import { isContainer, Kind, kindOf } from '../../json/value.js';
import { locate } from '../../schema/evaluation/instance-location.js';
import type { DataPointer, StepOf } from '../../schema/plan/node.js';
import type { FormulaEncoder, Use } from './encode.js';
import { Sample } from './samples.js';
import { Slot } from './slot.js';
import {
  every,
  FAILED,
  fromBoolean,
  fromVariable,
  ifThenElse,
  PASSED,
  type SymbolicResult,
  some,
  UNDECIDED,
} from './symbolic-result.js';

/** `dataAt`. */
export function lookup(
  { source, node, required }: StepOf<'lookup'>,
  use: Use,
  encoder: FormulaEncoder,
): SymbolicResult {
  if (source.from === 'context') {
    const location = locate(source, undefined, encoder.run.context);
    return fromBoolean(location ? encoder.run.passes(node, location.value, location) : !required);
  }
  const target = find(source, use.slot);
  if (!target) return fromBoolean(!required);
  const ifThere = () => encoder.within(use, node, target.slot, target.exists.passes);
  return ifThenElse(target.exists, ifThere, () => fromBoolean(!required));
}

/** A keyword whose operand is `$data` or `$context`. */
export function operand(step: StepOf<'operand'>, use: Use, encoder: FormulaEncoder): SymbolicResult {
  const { run, draft } = encoder;
  const { slot } = use;
  const applying = (value: unknown): SymbolicResult => {
    const node = run.nodeFor(step, value);
    if (node) return encoder.within(use, node, slot);
    return missingOperand(step, slot);
  };
  if (!slot.isBlank && !(kindOf(slot.value) & step.appliesTo)) return PASSED;
  if (step.source.from === 'context') {
    const location = locate(step.source, undefined, run.context);
    return location ? applying(location.value) : missingOperand(step, slot);
  }
  const source = find(step.source, slot)?.slot;
  if (!source) return PASSED;
  if (source === draft.field) return fromField(step, slot, encoder);
  if (source.isBlank) return { passes: true, fails: source.present.passes };
  // An operand of the wrong type is an issue of its own property, which says nothing about the field.
  const isMistyped = slot.isBlank && !run.nodeFor(step, source.value);
  return source.towardsField || isMistyped ? UNDECIDED : applying(source.value);
}

/** With no usable operand, the keyword fails every value that it checks. */
function missingOperand({ appliesTo }: StepOf<'operand'>, slot: Slot): SymbolicResult {
  if (!slot.isBlank) return FAILED;
  return fromVariable(slot, (value) => !((value instanceof Sample ? value.kind : kindOf(value)) & appliesTo));
}

/** The field is the operand, so it must suit the value that the keyword checks. */
function fromField(step: StepOf<'operand'>, { value: instance }: Slot, { run, draft }: FormulaEncoder): SymbolicResult {
  const isFinished = instance !== undefined && !isContainer(instance);
  return fromVariable(draft.field, (value) => {
    if (value === undefined) return true;
    if (!isFinished || value instanceof Sample) return undefined;
    const node = run.nodeFor(step, value);
    return node !== undefined && run.passes(node, instance, undefined);
  });
}

/** The slot that a pointer leads to, and when something is there. `undefined` where nothing ever can be. */
function find(source: DataPointer, from: Slot): { slot: Slot; exists: SymbolicResult } | undefined {
  const start = ancestor(source, from);
  if (!start) return undefined;
  if (source.key) return start.parent && { slot: new Slot(start.key), exists: PASSED };
  let slot = start;
  const conditions = [];
  for (const token of source.tokens) {
    conditions.push(some([slot.opensAs(Kind.object), slot.opensAs(Kind.array)]));
    slot = slot.child(token);
  }
  const exists = every([...conditions, slot.present]);
  return exists.passes === false ? undefined : { slot, exists };
}

function ancestor({ from, up, shift }: DataPointer, start: Slot): Slot | undefined {
  let slot: Slot | undefined = start;
  if (from === 'root') while (slot.parent) slot = slot.parent;
  for (let level = 0; slot && level < up; level++) slot = slot.parent;
  if (shift === 0) return slot;
  return typeof slot?.key === 'number' && slot.key + shift >= 0 ? slot.parent?.child(slot.key + shift) : undefined;
}
