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
    lower(operand, site) {
      const { lowering, scope } = site;
      const open = () => lowering.registry.open(definition.operand ?? true, '', `keyword:${name}#`);
      const operandNode = lowering.nodeAt(lowering.once(`keyword ${name}`, open), scope);
      site.later(() => {
        if (!new Evaluator({ usesData: true }, false).check(operandNode, operand)) {
          site.fail(`The operand of "${name}" must match ${JSON.stringify(definition.operand)}.`);
        }
        const test = lowering.once(`use ${name} ${site.node.pointer}`, () => compileUse(definition, operand, site));
        site.add({ kind: 'test', code: name, appliesTo, params: { operand }, test });
      });
    },
  };
}

function compileUse(definition: CustomKeyword, operand: unknown, site: KeywordContext): (value: unknown) => boolean {
  let test: unknown;
  try {
    test = definition.compile(operand);
  } catch (error) {
    site.fail(`"${site.keyword}" could not be compiled: ${error instanceof Error ? error.message : error}`);
  }
  if (typeof test !== 'function') site.fail(`The "compile" of "${site.keyword}" must return a function.`);
  return synchronous(`The keyword "${site.keyword}"`, test as (value: unknown) => boolean);
}

/** A promise is truthy, so an async test would pass everything. */
export function synchronous<Value>(subject: string, test: (value: Value) => unknown): (value: Value) => boolean {
  return (value) => {
    const verdict = test(value);
    if (typeof verdict === 'boolean') return verdict;
    if (!(verdict instanceof Promise)) return Boolean(verdict);
    verdict.catch(() => {});
    throw new TypeError(`${subject} returned a promise. It must answer at once, with true or false.`);
  };
}
