import { Kind } from '../../json/value.js';
import { candidateFinder } from '../analysis/candidates.js';
import type { OptimisedStepOf } from '../passes/optimised-node.js';
import type { StepOf } from '../plan/node.js';
import { type Code, js, NO_CODE } from './code.js';
import { isOfKinds } from './kinds.js';
import { readProperty } from './own-properties.js';
import type { Subject, Writer } from './writer.js';

export function writeCondition({ when, then, otherwise }: StepOf<'condition'>, subject: Subject, writer: Writer): Code {
  const consequence = then ? writer.check(then, subject) : NO_CODE;
  if (!otherwise) return writer.when(when, subject, consequence);
  const done = writer.name();
  return js`${done}:{${writer.when(when, subject, js`${consequence}break ${done};`)}${writer.check(otherwise, subject)}}`;
}

/** With this many branches, finding the few that an object may match is quicker than trying each. */
const MANY_ATTEMPTS = 24;

export function writeAttempts(
  { branches, exclusive }: OptimisedStepOf<'attempts'>,
  subject: Subject,
  writer: Writer,
): Code {
  if (branches.length >= MANY_ATTEMPTS && subject.kinds & Kind.object && candidateFinder(branches)) {
    const matching = js`${writer.constant(writer.run.matcherOf(branches))}(${subject.value},${subject.location},${writer.constant(!exclusive)})`;
    return js`if(${matching}.length!==1)${subject.fail}`;
  }
  const done = writer.name();
  if (!exclusive)
    return js`${done}:{${branches.map((node) => writer.when(node, subject, js`break ${done};`))}${subject.fail}}`;
  const onMatch = js`if(${done})${subject.fail}${done}=true;`;
  return js`let ${done}=false;${branches.map((node) => writer.when(node, subject, onMatch))}if(!${done})${subject.fail}`;
}

export function writeByKind({ cases }: OptimisedStepOf<'byKind'>, subject: Subject, writer: Writer): Code {
  let left = subject.kinds;
  const tests = cases.map(({ kinds, node }) => {
    const test = isOfKinds(subject.value, kinds, left, writer.run);
    left &= ~kinds;
    return js`if(${test})${writer.checkHere(node, { ...subject, kinds })}else `;
  });
  return js`${tests}${subject.fail}`;
}

/** With more values than this, a map finds the case sooner than comparisons do. */
const FEW_TAGS = 32;

export function writeByTag(
  { name, cases, absent, other }: OptimisedStepOf<'byTag'>,
  subject: Subject,
  writer: Writer,
): Code {
  const all = [...cases, { values: [undefined], node: absent }];
  const indexes = new Map(all.flatMap(({ values }, index) => values.map((value) => [value, index] as const)));
  const isMapped = indexes.size > FEW_TAGS;
  const clauses = all.map(({ values, node }, index) => {
    const labels = (isMapped ? [index] : values).map((value) => js`case ${writer.constant(value)}:`);
    return js`${labels}${writer.checkHere(node, subject)}break;`;
  });
  const tag = readProperty(name, subject, writer);
  const selector = isMapped ? js`${writer.constant(indexes)}.get(${tag})` : tag;
  return js`switch(${selector}){${clauses}default:${writer.checkHere(other, subject)}}`;
}
