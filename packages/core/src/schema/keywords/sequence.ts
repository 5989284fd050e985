import type { Token } from '../../json/pointer.js';
import { isObject, Kind } from '../../json/value.js';
import type { Keyword, Subschema } from '../dialects/dialect.js';
import type { KeywordContext } from '../lowering/keyword-context.js';
import type { Node } from '../plan/node.js';
import { count, list, record } from './operands.js';
import { MAX_STATES, type SequencePart, sequenceRule, stateCount } from './sequence-automaton.js';

export const sequence: Keyword = {
  appliesTo: Kind.array,
  holds: subschemasIn,
  lower(operand, context: KeywordContext) {
    if (!Array.isArray(operand)) context.expect('a list of steps');
    const nodes: Node[] = [];
    const whole: SequencePart = {
      form: 'group',
      parts: operand.map((step, i) => readStep(step, [i], nodes, context)),
      min: 1,
      max: 1,
    };
    if (stateCount(whole) > MAX_STATES) {
      context.fail(`"sequence" repeats its steps over ${MAX_STATES} times in all. Use "max": null, with "maxItems".`);
    }
    context.add({ kind: 'rule', appliesTo: Kind.array, nodes, run: sequenceRule(whole) });
    context.add({
      kind: 'items',
      prefix: [],
      rest: context.group({ kind: 'union', exclusive: false, branches: nodes }),
      implied: true,
    });
  },
};

function readStep(step: unknown, path: Token[], nodes: Node[], context: KeywordContext): SequencePart {
  const { min = 1, max = 1, ...body } = record(step, ['schema', 'group', 'choice', 'min', 'max'], context, ...path);
  const [form, other] = Object.keys(body) as ('schema' | 'group' | 'choice')[];
  if (!form || other) context.expect('a step with one of "schema", "group" and "choice"', ...path);
  const times = {
    min: count(min, context, ...path, 'min'),
    max: max === null ? Infinity : count(max, context, ...path, 'max'),
  };
  if (times.min > times.max)
    context.expect('a step whose "min" is not above its "max", which is 1 unless given', ...path);
  if (form === 'schema') return { form, index: nodes.push(context.child(body.schema, ...path, form)) - 1, ...times };
  const parts = list(body[form], context, ...path, form).map((inner, i) =>
    readStep(inner, [...path, form, i], nodes, context),
  );
  return { form, parts, ...times };
}

function subschemasIn(steps: unknown, path: Token[] = []): Subschema[] {
  if (!Array.isArray(steps)) return [];
  return steps.flatMap((step, i): Subschema[] => {
    if (!isObject(step)) return [];
    const nested = ['group', 'choice'].flatMap((form) => subschemasIn(step[form], [...path, i, form]));
    return [[[...path, i, 'schema'], step.schema], ...nested];
  });
}
