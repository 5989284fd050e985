import { indexOf } from '../../../json/pointer.js';
import { Kind } from '../../../json/value.js';
import type { ParameterSchema } from './parameter-schema.js';

/** `[0].tags[]` as `['0', 'tags', '']`. `undefined` where the text is not made of such steps alone. */
export function stepsOf(text: string): string[] | undefined {
  const step = /\[([^[\]]*)\]|\.([^.[\]]+)/y;
  const steps: string[] = [];
  while (step.lastIndex < text.length) {
    const match = step.exec(text);
    if (!match) return undefined;
    steps.push(match[1] ?? match[2]);
  }
  return steps;
}

/** Whether the schema describes each step. If it does not, the dots are taken for part of a name. */
export function describesPath(start: ParameterSchema, steps: readonly string[]): boolean {
  let schema = start;
  for (const step of steps) {
    if (schema.wants(Kind.array) && (step === '' || indexOf(step) !== undefined)) schema = schema.child(Number(step));
    else if (schema.names.has(step) || schema.isMap) schema = schema.child(step);
    else return false;
  }
  return true;
}
