import { equal } from '../../json/equality.js';
import { isContainer, propertyCount } from '../../json/value.js';
import { codePoints, valueSetOf } from '../evaluation/assertions.js';
import type { StepOf } from '../plan/node.js';
import { type Code, joined, js, NO_CODE } from './code.js';
import { eachProperty } from './own-properties.js';
import type { Subject, Writer } from './writer.js';

/** Up to here, comparing with each value is quicker than hashing. */
const FEW_VALUES = 12;

export function writeEnum(step: StepOf<'enum'>, { value, fail }: Subject, writer: Writer): Code {
  const { values } = step;
  if (values.length === 0) return fail;
  if (values.length > FEW_VALUES || values.some(Number.isNaN)) {
    const set = values.some(isContainer) ? valueSetOf(step) : new Set(values);
    return js`if(!${writer.constant(set)}.has(${value}))${fail}`;
  }
  const differs = (allowed: unknown) =>
    isContainer(allowed)
      ? js`!${writer.constant(equal)}(${writer.constant(allowed)},${value})`
      : js`${value}!==${writer.constant(allowed)}`;
  return js`if(${joined(values.map(differs), js`&&`)})${fail}`;
}

const COMPARISONS = { minimum: js`>=`, maximum: js`<=`, exclusiveMinimum: js`>`, exclusiveMaximum: js`<` };

export function writeBound({ code, limit }: StepOf<'bound'>, { value, fail }: Subject, writer: Writer): Code {
  return js`if(!(${value}${COMPARISONS[code]}${writer.constant(limit)}))${fail}`;
}

export function writeSize(step: StepOf<'size'>, subject: Subject, writer: Writer): Code {
  const { value, fail } = subject;
  const limit = writer.constant(step.limit);
  const isMin = step.code.startsWith('min');
  if (isMin && step.limit === 0) return NO_CODE;
  const beyond = isMin ? js`<${limit}` : js`>${limit}`;
  if (step.code === 'minProperties') {
    const [enough, count] = [writer.name(), writer.name()];
    const counting = eachProperty(subject, writer, () => js`if(++${count}>=${limit})break ${enough};`);
    return js`${enough}:{let ${count}=0;${counting}${fail}}`;
  }
  if (step.code === 'maxProperties') return js`if(${writer.constant(propertyCount)}(${value})${beyond})${fail}`;
  if (step.code.endsWith('Items') || (isMin && step.limit === 1)) return js`if(${value}.length${beyond})${fail}`;
  // A code point is one or two units, so they are only counted where the length leaves doubt.
  const inDoubt = isMin ? js`<${writer.constant(step.limit * 2 - 1)}` : beyond;
  return js`if(${value}.length${inDoubt}&&${writer.constant(codePoints)}(${value})${beyond})${fail}`;
}
