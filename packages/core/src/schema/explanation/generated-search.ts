// Tuned for rejections: the `order` benchmark measures it. Most children of a value that fails are valid, so generated
// code looks for those that are not. It words nothing: the explainer gets each find, as it would from the interpreter.
import type { Evaluator } from '../evaluation/evaluator.js';
import { type InstanceLocation, locationIn } from '../evaluation/instance-location.js';
import { type Code, js, NO_CODE } from '../generation/code.js';
import { writeProperty } from '../generation/objects.js';
import { declareOwn, eachProperty, readProperty } from '../generation/own-properties.js';
import { PARAMETER, type Subject, Writer } from '../generation/writer.js';
import { mergeProperties } from '../passes/property-merging.js';
import { isNever, type Node, type StepOf } from '../plan/node.js';
import type { Explainer } from './explainer.js';
import type { ApplicableStep } from './node-explanations.js';

export type ExplainSteps = (value: unknown, location: InstanceLocation, explainer: Explainer) => void;

const END_IF_FULL = js`if(explainer.report.full)return;`;

export function hasChildren({ kind }: ApplicableStep): boolean {
  return kind === 'properties' || kind === 'required' || kind === 'items';
}

export function generateSearch(steps: readonly ApplicableStep[], kinds: number, run: Evaluator): ExplainSteps {
  const writer = new Writer(run);
  const subject: Subject = { ...PARAMETER, kinds };
  const searches = steps.map((applicable) => {
    const { step } = applicable;
    const at = writer.constant(applicable);
    if (step.kind === 'required') return writeMissing(step, at, subject, writer);
    if (step.kind === 'properties') return writeFailingProperties(step, at, subject, writer);
    if (step.kind === 'items' && !step.implied && step.prefix.length === 0 && step.rest && !isNever(step.rest))
      return writeFailingItems(step.rest, subject, writer);
    return js`explainer.explainStep(${at},location);${END_IF_FULL}`;
  });
  return writer.evaluate(js`return(function search(value,location,explainer){${END_IF_FULL}${searches}});`);
}

function writeMissing({ names }: StepOf<'required'>, at: Code, subject: Subject, writer: Writer): Code {
  const own = declareOwn(subject, writer);
  const tests = names.map(
    (name) => js`if(${readProperty(name, subject, writer)}===undefined){
      explainer.explainMissing(${at},location,${writer.constant(name)});${END_IF_FULL}}`,
  );
  return js`${own}${tests}`;
}

function writeFailingProperties(step: StepOf<'properties'>, at: Code, subject: Subject, writer: Writer): Code {
  const [merged] = mergeProperties([step]);
  if (!merged) return NO_CODE;
  const label = writer.name();
  return eachProperty(subject, writer, (key, value) => {
    const property = { ...writer.child(subject, key, value), fail: js`break ${label};` };
    return js`${label}:{${writeProperty(merged, key, property, writer)}continue;}
      explainer.explainProperty(${at},location,${key},${value});${END_IF_FULL}`;
  });
}

function writeFailingItems(node: Node, subject: Subject, writer: Writer): Code {
  const [index, item, label] = [writer.name(), writer.name(), writer.name()];
  const check = writer.check(node, { ...writer.child(subject, index, item), fail: js`break ${label};` });
  return js`for(let ${index}=0;${index}<value.length;${index}++){
    const ${item}=value[${index}];
    ${label}:{${check}continue;}
    explainer.explain(${writer.constant(node)},${writer.constant(locationIn)}(location,${index},${item}));${END_IF_FULL}
  }`;
}
