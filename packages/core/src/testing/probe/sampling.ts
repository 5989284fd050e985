import { childOf, tokensOf } from '../../json/pointer.js';
import { isObject } from '../../json/value.js';
import { withValueAt } from './edits.js';
import type { BodySubject, Operation, Subject } from './operation.js';
import { type Classification, isValid } from './oracle.js';
import type { Strategy } from './values/constraints.js';
import type { Parts } from './wire/request-writer.js';

const REPAIRS = 16;

/** A generated request. For a patch, `values.body` is the resource that the draft's body was made from. */
export interface Sample {
  values: Parts;
  body: BodySubject | undefined;
  ruling: Classification;
}

export function subjectsOf({ texts }: Operation, body: BodySubject | undefined): Subject[] {
  return body ? [...texts, body] : texts;
}

/**
 * Tries for a valid request. The plan does not know all: text conversion, defaults and refinements have a say too.
 * So whatever the referee issues is drawn again, and the rest is kept.
 */
export async function sample(operation: Operation, body: BodySubject | undefined, mood: Strategy): Promise<Sample> {
  const { chance, referee } = operation;
  const subjects = subjectsOf(operation, body);
  // A wild body only gets to the handler where the path and the other parts name something that exists.
  const moodOf = ({ part }: Subject) => {
    if (mood === 'wild') return part !== subjects[subjects.length - 1].part && chance.oneIn(2) ? 'least' : mood;
    return part === 'params' && subjects.length > 1 && mood !== 'full' ? 'least' : mood;
  };
  const values: Parts = {};
  for (const subject of subjects) values[subject.part] = subject.maker.make(subject.nodes, moodOf(subject));

  for (let repair = 0; ; repair++) {
    const patch =
      body?.patch &&
      (mood === 'wild' || repair > 3 ? body.patch.some(values.body, chance) : body.patch.whole(values.body));
    const ruling = await referee.classify({
      parts: body?.patch ? { ...values, body: patch } : { ...values },
      writer: body?.writer,
    });
    if (isValid(ruling) || repair === REPAIRS || (ruling.threw && mood === 'wild')) return { values, body, ruling };
    for (const { part, maker, nodes } of subjects) {
      const issues = ruling.issues.filter((issue) => issue.in === part);
      if (issues.length === 0 && !ruling.threw) continue;
      const fresh = maker.make(nodes, repair % 4 === 1 ? 'least' : 'wild');
      const names = issues.map(({ pointer }) => tokensOf(pointer)?.[0]);
      const isLocal = isObject(values[part]) && isObject(fresh) && repair % 8 !== 7 && !ruling.threw;
      values[part] =
        isLocal && !names.includes(undefined) ? withPropertiesOf(fresh, names as string[], values[part]) : fresh;
    }
  }
}

function withPropertiesOf(source: unknown, names: string[], target: unknown): unknown {
  return names.reduce((result, name) => withValueAt(result, [name], childOf(source, name)), target);
}
