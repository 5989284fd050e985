import { childOf, tokensOf } from '../../json/pointer.js';
import { isObject } from '../../json/value.js';
import { withValueAt } from './edits.js';
import type { BodySource, Operation, PartSource } from './operation.js';
import { type Classification, isValid } from './oracle.js';
import type { Strategy } from './values/constraints.js';
import type { Parts } from './wire/request-writer.js';

const REPAIRS = 16;

/** A generated request. For a patch, `values.body` is the resource that the request's body was made from. */
export interface Sample {
  values: Parts;
  body: BodySource | undefined;
  result: Classification;
}

export function sourcesOf({ texts }: Operation, body: BodySource | undefined): PartSource[] {
  return body ? [...texts, body] : texts;
}

/**
 * Tries for a valid request. Values are made from the plan, but coercion, defaults and refinements may still reject them.
 * So each value in which the oracle finds an issue is drawn again, and the rest is kept.
 */
export async function sample(operation: Operation, body: BodySource | undefined, strategy: Strategy): Promise<Sample> {
  const { random, oracle } = operation;
  const sources = sourcesOf(operation, body);
  // A wild body only gets to the handler where the path and the other parts name something that exists.
  const strategyOf = ({ part }: PartSource) => {
    if (strategy === 'wild') return part !== sources[sources.length - 1].part && random.oneIn(2) ? 'least' : strategy;
    return part === 'params' && sources.length > 1 && strategy !== 'full' ? 'least' : strategy;
  };
  const values: Parts = {};
  for (const source of sources) values[source.part] = source.maker.make(source.nodes, strategyOf(source));

  for (let repair = 0; ; repair++) {
    const patch =
      body?.patch &&
      (strategy === 'wild' || repair > 3 ? body.patch.some(values.body, random) : body.patch.whole(values.body));
    const result = await oracle.classify({
      parts: body?.patch ? { ...values, body: patch } : { ...values },
      writer: body?.writer,
    });
    if (isValid(result) || repair === REPAIRS || (result.threw && strategy === 'wild')) return { values, body, result };
    for (const { part, maker, nodes } of sources) {
      const issues = result.issues.filter((issue) => issue.in === part);
      if (issues.length === 0 && !result.threw) continue;
      const fresh = maker.make(nodes, repair % 4 === 1 ? 'least' : 'wild');
      const names = issues.map(({ pointer }) => tokensOf(pointer)?.[0]);
      const isLocal = isObject(values[part]) && isObject(fresh) && repair % 8 !== 7 && !result.threw;
      values[part] =
        isLocal && !names.includes(undefined) ? withPropertiesOf(fresh, names as string[], values[part]) : fresh;
    }
  }
}

function withPropertiesOf(source: unknown, names: string[], target: unknown): unknown {
  return names.reduce((result, name) => withValueAt(result, [name], childOf(source, name)), target);
}
