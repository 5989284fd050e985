import { isContainer, Kind, kindOf } from '../../json/value.js';
import { locate } from '../../schema/evaluation/instance-location.js';
import type { DataPointer, StepOf } from '../../schema/plan/node.js';
import type { FormulaEncoder, Use } from './encode.js';
import { Sample } from './samples.js';
import { Slot } from './slot.js';
import {
  every,
  FAILED,
  fromVariable,
  ifThenElse,
  PASSED,
  type SymbolicResult,
  settled,
  some,
  UNDECIDED,
} from './symbolic-result.js';

/** `dataAt`. */
export function lookup(
  { source, node, required }: StepOf<'lookup'>,
  use: Use,
  translator: FormulaEncoder,
): SymbolicResult {
  if (source.from === 'context') {
    const place = locate(source, undefined, translator.run.context);
    return settled(place ? translator.run.passes(node, place.value, place) : !required);
  }
  const target = find(source, use.slot);
  if (!target) return settled(!required);
  const ifThere = () => translator.within(use, node, target.slot, target.exists.passes);
  return ifThenElse(target.exists, ifThere, () => settled(!required));
}

/** A keyword whose operand is `$data` or `$context`. */
export function operand(step: StepOf<'operand'>, use: Use, translator: FormulaEncoder): SymbolicResult {
  const { run, draft } = translator;
  const { slot } = use;
  const applying = (value: unknown): SymbolicResult => {
    const node = run.nodeFor(step, value);
    if (node) return translator.within(use, node, slot);
    return misplaced(step, slot);
  };
  if (!slot.isBlank && !(kindOf(slot.value) & step.appliesTo)) return PASSED;
  if (step.source.from === 'context') {
    const place = locate(step.source, undefined, run.context);
    return place ? applying(place.value) : misplaced(step, slot);
  }
  const source = find(step.source, slot)?.slot;
  if (!source) return PASSED;
  if (source === draft.field) return fromField(step, slot, translator);
  if (source.isBlank) return { passes: true, fails: source.present.passes };
  // An operand of the wrong type is an issue of its own property, which says nothing about the field.
  const isMistyped = slot.isBlank && !run.nodeFor(step, source.value);
  return source.towardsField || isMistyped ? UNDECIDED : applying(source.value);
}

/** With no usable operand, the keyword fails every value that it judges. */
function misplaced({ appliesTo }: StepOf<'operand'>, slot: Slot): SymbolicResult {
  if (!slot.isBlank) return FAILED;
  return fromVariable(slot, (value) => !((value instanceof Sample ? value.kind : kindOf(value)) & appliesTo));
}

/** The field is the operand, so it must suit the value that the keyword judges. */
function fromField(step: StepOf<'operand'>, { value: judged }: Slot, { run, draft }: FormulaEncoder): SymbolicResult {
  const isFinished = judged !== undefined && !isContainer(judged);
  return fromVariable(draft.field, (value) => {
    if (value === undefined) return true;
    if (!isFinished || value instanceof Sample) return undefined;
    const node = run.nodeFor(step, value);
    return node !== undefined && run.passes(node, judged, undefined);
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
