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

/** Whether the schema has a place for each step. If it has not, the dots are taken for part of a name. */
export function describesPath(start: ParameterSchema, steps: readonly string[]): boolean {
  let place = start;
  for (const step of steps) {
    if (place.wants(Kind.array) && (step === '' || indexOf(step) !== undefined)) place = place.child(Number(step));
    else if (place.names.has(step) || place.isMap) place = place.child(step);
    else return false;
  }
  return true;
}
