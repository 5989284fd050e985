import { isNever, type StepOf } from '../plan/node.js';
import { type Code, js } from './code.js';
import type { Subject, Writer } from './writer.js';

export function writeItems({ prefix, rest }: StepOf<'items'>, subject: Subject, writer: Writer): Code {
  const { value, fail } = subject;
  const code = prefix.map((node, position) => {
    const [index, item] = [writer.constant(position), writer.name()];
    return js`if(${value}.length>${index}){const ${item}=${value}[${index}];${writer.check(node, writer.child(subject, index, item))}}`;
  });
  if (rest && isNever(rest)) code.push(js`if(${value}.length>${writer.constant(prefix.length)})${fail}`);
  else if (rest?.steps.length) code.push(eachItem(prefix.length, subject, writer, (item) => writer.check(rest, item)));
  return js`${code}`;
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
