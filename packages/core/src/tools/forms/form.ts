import { pointer as pointers } from '../../json/pointer.js';
import { createChecker } from '../../schema/checkers/checker.js';
import { isStackOverflow } from '../../schema/evaluation/overflow.js';
import { checkOptionNames } from '../../schema/option-check.js';
import type { Schema, SchemaOptions } from '../../schema/options.js';
import type { Node } from '../../schema/plan/node.js';
import { compiledFrom } from '../../schema/standard/compiled-from.js';
import { checkIsOptions, described } from '../arguments.js';

/** The options of `compile`, and the context. `locale` picks the language of titles. */
export interface FormOptions extends SchemaOptions {
  /** What `$context` and `dataAt.context` read. */
  context?: unknown;
}

/** The arguments of `choices` and `fields`, checked and read. */
export interface Form {
  plan: Node;
  draft: unknown;
  tokens: string[];
  options: FormOptions;
}

export function withForm<Result>(
  [schema, draft, pointer, given]: [Schema, unknown, string, FormOptions],
  answer: (form: Form) => Result,
): Result {
  checkIsOptions(given);
  const { context, ...options } = given;
  checkOptionNames(options);
  if (typeof pointer !== 'string')
    throw new SyntaxError(`The pointer must be a JSON Pointer, not ${described(pointer)}.`);
  const tokens = pointers.parse(pointer);
  // Titles are extensions. Under `strict`, turning those on gives an answer only where there would have been an error.
  const extensions = options.extensions ?? (compiledFrom(schema)?.options.strict ?? options.strict) !== false;
  const plan = createChecker(schema, { ...options, extensions }).root;
  if (!plan) throw new TypeError('This schema offers no JSON Schema, so there is no telling what a form may hold.');
  try {
    return answer({ plan, draft, tokens, options: { ...compiledFrom(schema)?.options, ...given } });
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    throw new RangeError('The draft contains itself, or is nested too deeply.');
  }
}
