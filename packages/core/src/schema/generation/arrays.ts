import { getOrCreate } from '../../json/get-or-create.js';
import { Feature, reaches } from '../analysis/features.js';
import { targetOf } from '../analysis/walk.js';
import { createNode, isNever, type Node, type StepOf } from '../plan/node.js';
import { type Code, js } from './code.js';
import type { Subject, Writer } from './writer.js';

export function writeItems({ prefix, rest }: StepOf<'items'>, subject: Subject, writer: Writer): Code {
  const { value, fail } = subject;
  const code = prefix.map((node, position) => {
    const [index, item] = [writer.constant(position), writer.name()];
    return js`if(${value}.length>${index}){const ${item}=${value}[${index}];${writer.check(node, writer.child(subject, index, item))}}`;
  });
  if (rest && isNever(rest)) code.push(js`if(${value}.length>${writer.constant(prefix.length)})${fail}`);
  else if (rest?.steps.length)
    code.push(prefix.length === 0 ? writeList(rest, subject, writer) : writeRest(rest, prefix.length, subject, writer));
  return js`${code}`;
}

function writeRest(rest: Node, first: number, subject: Subject, writer: Writer): Code {
  return eachItem(first, subject, writer, (item) => writer.check(rest, item));
}

/** For each schema of items, the node under which the results for whole lists are remembered. */
const listNodes = new WeakMap<Node, Node>();

/** The branches of a recursive union often hold lists of the same items, so a long list is checked once for them all. */
function writeList(rest: Node, subject: Subject, writer: Writer): Code {
  const target = targetOf(rest);
  const loop = writeRest(rest, 0, subject, writer);
  if (writer.run.costs.of(target).memo === 'none' || !reaches(target, Feature.branching)) return loop;
  const list = writer.constant(getOrCreate(listNodes, target, () => createNode('')));
  const [run, passed, before, label] = [writer.constant(writer.run), writer.name(), writer.name(), writer.name()];
  const { value, location } = subject;
  const attempt = writeRest(rest, 0, { ...subject, fail: js`break ${label};` }, writer);
  return js`if(${value}.length<=${run}.costlyCalls){${loop}}else{
    let ${passed}=${run}.recall(${list},${value},${location});
    if(${passed}===undefined){
      const ${before}=${run}.calls;${passed}=false;${label}:{${attempt}${passed}=true;}
      ${run}.remember(${list},${value},${location},${passed},${before});
    }
    if(!${passed})${subject.fail}
  }`;
}

export function writeContains({ node, min, max }: StepOf<'contains'>, subject: Subject, writer: Writer): Code {
  const [count, least] = [writer.name(), writer.constant(min)];
  const found =
    max === Infinity ? js`if(++${count}>=${least})break;` : js`if(++${count}>${writer.constant(max)})${subject.fail}`;
  const search = eachItem(0, subject, writer, (item) => writer.when(node, item, found));
  return js`let ${count}=0;${search}if(${count}<${least})${subject.fail}`;
}

function eachItem(first: number, subject: Subject, writer: Writer, body: (item: Subject) => Code): Code {
  const [index, item] = [writer.name(), writer.name()];
  return js`for(let ${index}=${writer.constant(first)};${index}<${subject.value}.length;${index}++){
    const ${item}=${subject.value}[${index}];${body(writer.child(subject, index, item))}
  }`;
}
