import { Kind } from '../../json/value.js';
import type { Keyword } from '../dialects/dialect.js';
import { Evaluator } from '../evaluation/evaluator.js';
import { SchemaError } from '../issue.js';
import type { KeywordContext } from '../lowering/keyword-context.js';
import type { CustomKeyword } from '../options.js';
import { KINDS_BY_TYPE } from '../plan/type-names.js';

export function customKeyword(name: string, definition: CustomKeyword): Keyword {
  const appliesTo = definition?.appliesTo === undefined ? Kind.any : KINDS_BY_TYPE.get(definition.appliesTo);
  if (typeof definition?.compile !== 'function' || typeof definition.message !== 'string' || !appliesTo) {
    const wanted = 'a "compile" function, a "message", and a type name if it has "appliesTo"';
    throw new SchemaError(`keywords[${JSON.stringify(name)}] needs ${wanted}.`, '');
  }
  return {
    appliesTo,
    lower(operand, context) {
      const { lowering, scope } = context;
      const open = () => lowering.registry.open(definition.operand ?? true, '', `keyword:${name}#`);
      const operandNode = lowering.nodeAt(lowering.once(`keyword ${name}`, open), scope);
      context.later(() => {
        if (!new Evaluator(true, false).check(operandNode, operand)) {
          context.fail(`The operand of "${name}" must match ${JSON.stringify(definition.operand)}.`);
        }
        const test = lowering.once(`use ${name} ${context.node.pointer}`, () =>
          compileUse(definition, operand, context),
        );
        context.add({ kind: 'test', code: name, appliesTo, params: { operand }, test });
      });
    },
  };
}

function compileUse(definition: CustomKeyword, operand: unknown, context: KeywordContext): (value: unknown) => boolean {
  let test: unknown;
  try {
    test = definition.compile(operand);
  } catch (error) {
    context.fail(`"${context.keyword}" could not be compiled: ${error instanceof Error ? error.message : error}`);
  }
  if (typeof test !== 'function') context.fail(`The "compile" of "${context.keyword}" must return a function.`);
  return synchronous(`The keyword "${context.keyword}"`, test as (value: unknown) => boolean);
}

/** A promise is truthy, so an async test would pass everything. */
export function synchronous<Value>(subject: string, test: (value: Value) => unknown): (value: Value) => boolean {
  return (value) => {
    const result = test(value);
    if (typeof result === 'boolean') return result;
    if (!(result instanceof Promise)) return Boolean(result);
    result.catch(() => {});
    throw new TypeError(`${subject} returned a promise. It must answer at once, with true or false.`);
  };
}
