import { type JsonObject, Kind } from '../../json/value.js';
import type { Evaluator } from '../evaluation/evaluator.js';
import type { InstanceLocation } from '../evaluation/instance-location.js';
import { mergeProperties } from '../passes/property-merging.js';
import type { StepOf } from '../plan/node.js';
import { type Code, js, NO_CODE } from './code.js';
import { writeProperty } from './objects.js';
import { declareOwn, eachProperty, readProperty } from './own-properties.js';
import { PARAMETER, type Subject, Writer } from './writer.js';

export type FindFailingProperties = (object: JsonObject, location: InstanceLocation) => string[];

/** Lists the properties that fail a step, or are missing for it, so that explaining need not visit the others. */
export function generateFailingProperties(
  step: StepOf<'properties' | 'required'>,
  run: Evaluator,
): FindFailingProperties {
  const writer = new Writer(run);
  const subject: Subject = { ...PARAMETER, kinds: Kind.object };
  const search = step.kind === 'required' ? writeMissing(step, subject, writer) : writeFailing(step, subject, writer);
  return writer.evaluate(
    js`return(function failingProperties(value,location){const names=[];${search}return names;});`,
  );
}

function writeMissing({ names }: StepOf<'required'>, subject: Subject, writer: Writer): Code {
  const own = declareOwn(subject, writer);
  return js`${own}${names.map((name) => js`if(${readProperty(name, subject, writer)}===undefined)names.push(${writer.constant(name)});`)}`;
}

function writeFailing(step: StepOf<'properties'>, subject: Subject, writer: Writer): Code {
  const [merged] = mergeProperties([step]);
  if (!merged) return NO_CODE;
  return eachProperty(subject, writer, (key, value) => {
    const property = { ...writer.child(subject, key, value), fail: js`{names.push(${key});break property;}` };
    return js`property:{${writeProperty(merged, key, property, writer)}}`;
  });
}
