import { kindsCheckedByOptimised, type OptimisedNode, type OptimisedStep } from '../passes/optimised-node.js';
import { writeContains, writeItems } from './arrays.js';
import { writeBound, writeEnum, writeSize } from './assertions.js';
import { type Code, js } from './code.js';
import { isOfKinds } from './kinds.js';
import { writeAttempts, writeByKind, writeByTag, writeCondition } from './logic.js';
import { writeNames, writeObject } from './objects.js';
import { writePattern } from './patterns.js';
import type { Subject, Writer } from './writer.js';

/** Tests the kind once, and then each group of steps only where it applies. */
export function writeSteps({ kinds, steps }: OptimisedNode, outer: Subject, writer: Writer): Code {
  if (kinds === 0) return outer.fail;
  const subject = { ...outer, kinds };
  const code =
    kinds === outer.kinds ? [] : [js`if(!${isOfKinds(outer.value, kinds, outer.kinds, writer.run)})${outer.fail}`];
  for (let start = 0, end = 0; start < steps.length; start = end) {
    const checked = kindsCheckedByOptimised(steps[start]) & kinds;
    while (end < steps.length && (kindsCheckedByOptimised(steps[end]) & kinds) === checked) end++;
    const narrowed = checked === kinds ? subject : { ...subject, kinds: checked };
    const group = steps.slice(start, end).map((step) => writeStep(step, narrowed, writer));
    code.push(
      checked === kinds ? js`${group}` : js`if(${isOfKinds(subject.value, checked, kinds, writer.run)}){${group}}`,
    );
  }
  return js`${code}`;
}

const NO_SUBSCHEMAS = Object.freeze({});

function writeStep(step: OptimisedStep, subject: Subject, writer: Writer): Code {
  const { value, location, fail } = subject;
  switch (step.kind) {
    case 'enum':
      return writeEnum(step, subject, writer);
    case 'bound':
      return writeBound(step, subject, writer);
    case 'size':
      return writeSize(step, subject, writer);
    case 'pattern':
      return writePattern(step.pattern, value, fail, writer);
    case 'test':
      return js`if(!${writer.constant(step.test)}(${value}))${fail}`;
    case 'object':
      return writeObject(step, subject, writer);
    case 'names':
      return writeNames(step, subject, writer);
    case 'items':
      return writeItems(step, subject, writer);
    case 'contains':
      return writeContains(step, subject, writer);
    case 'all':
      return writer.check(step.node, subject);
    case 'not':
      return writer.when(step.node, subject, fail);
    case 'condition':
      return writeCondition(step, subject, writer);
    case 'attempts':
      return writeAttempts(step, subject, writer);
    case 'byKind':
      return writeByKind(step, subject, writer);
    case 'byTag':
      return writeByTag(step, subject, writer);
    case 'interpreted': {
      if (step.step.kind === 'rule' && step.step.nodes.length === 0) {
        return js`if(!${writer.constant(step.step.run)}(${value},${writer.constant(NO_SUBSCHEMAS)}))${fail}`;
      }
      const [run, plain, owner] = [writer.run, step.step, step.owner].map((thing) => writer.constant(thing));
      return js`if(!${run}.passesStep(${plain},${owner},${value},${location}))${fail}`;
    }
  }
}
