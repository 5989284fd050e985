import { tokensOf } from '../../json/pointer.js';
import { isPlainObject, Kind } from '../../json/value.js';
import { declaredNames } from '../analysis/walk.js';
import type { CheckerFactory } from '../checkers/checker.js';
import { type RawIssue, SchemaError } from '../issue.js';
import { wordingFor } from '../messages/catalogues.js';
import type { CheckerOptions } from '../options.js';
import { ANYTHING, type Node, type RuleFunction } from '../plan/node.js';
import { compiledFrom } from '../standard/compiled-from.js';
import { refuseAsync, type StandardSchema } from '../standard/standard-schema.js';
import { nestedCodecOf } from '../standard/zod/codecs.js';

/** A Standard Schema that stands within a JSON Schema is a rule that asks its library. */
export function lowerStandardSchema(
  schema: StandardSchema,
  node: Node,
  options: CheckerOptions,
  createChecker: CheckerFactory,
): void {
  const { codegen, direction, readOnly, unknownProperties, stripClosed, unsafeIntegers } = options;
  // An entry of `allOf` declares only some of the properties, so it neither refuses nor drops the others.
  const shares = /\/allOf\/\d+$/.test(node.pointer);
  const checker = createChecker(schema, {
    codegen,
    direction,
    readOnly,
    unsafeIntegers,
    ...(!shares && { unknownProperties, stripClosed }),
  });
  if (checker.usesContext)
    throw new SchemaError('A compiled validator within a schema gets no context. Put its schema here.', node.pointer);
  const word = ownWording(compiledFrom(schema)?.options);
  const share = shares ? declaredNames(checker.root ?? ANYTHING) : undefined;
  const check: RuleFunction = (value, { report }) => {
    const result = refuseAsync(checker.run(value));
    if (result.valid) return true;
    for (const issue of result.issues) report?.issue(issue.code, issue.params, tokensOf(issue.pointer), word(issue));
    return false;
  };
  const transform = (value: unknown, requiredDefaultsOnly?: boolean) => {
    const result = refuseAsync(checker.run(value, { requiredDefaultsOnly }));
    if (!result.valid) return value;
    if (!share || !isPlainObject(value) || !isPlainObject(result.value)) return result.value;
    const others = Object.entries(value).filter(([name]) => !share.includes(name));
    return { ...Object.fromEntries(others), ...result.value };
  };
  node.steps.push({ keyword: '', kind: 'rule', appliesTo: Kind.any, nodes: [], run: check });
  node.annotations = { transform, declaredNames: share, codec: nestedCodecOf(schema, checker, node.pointer) };
}

/** A compiled validator keeps the messages that it was given. The others are left to the outer schema's language. */
function ownWording(options: CheckerOptions = {}): (issue: RawIssue) => string | undefined {
  const word = wordingFor(options);
  const codes = Object.keys({ ...options.keywords, ...options.messages });
  return (issue) => (codes.includes(issue.code) ? word(issue, options.locale) : issue.message);
}
