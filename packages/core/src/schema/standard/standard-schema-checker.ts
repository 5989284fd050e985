import { tokensOf, valueAt } from '../../json/pointer.js';
import type { ApplicableSchemas } from '../analysis/applicable.js';
import { Feature, reaches } from '../analysis/features.js';
import type { Checker, CheckOptions, CheckResult, WireCodecs } from '../checkers/checker.js';
import { DEFAULT_MAX_ISSUES, overflowResult, type PlanChecker } from '../checkers/plan-checker.js';
import { type RawIssue, SchemaError } from '../issue.js';
import type { CheckerOptions } from '../options.js';
import type { Node } from '../plan/node.js';
import { removeDefaults } from '../transform/default-removal.js';
import { hiddenBy } from '../transform/direction.js';
import { jsonSchemaOf, structureOf } from './conversion.js';
import { warnOfLimitations } from './limitations.js';
import { issueOf, refuseAsync, type StandardResult, type StandardSchema } from './standard-schema.js';
import { exactFormatsOf, isReadableZod, warnOfAmbiguousCodecs, zodCodecs } from './zod/codecs.js';
import { isZod } from './zod/internals.js';
import { WireSchemas } from './zod/wire-schemas.js';

type PlanCompiler = (schema: unknown, options: CheckerOptions) => PlanChecker;

/** For these we word the issue ourselves: another library's message adds nothing but its own jargon. */
const STRUCTURAL_CODES = new Set(['type', 'required', 'additionalProperties']);

/** Checks by a Standard Schema's own `validate`. Its JSON Schema, if any, gives the issues their codes. */
export class StandardSchemaChecker implements Checker {
  readonly root: Node | undefined;
  readonly isStandardSchema = true;
  readonly usesContext = false;
  readonly warnings = [];
  readonly codecs: WireCodecs | undefined;
  readonly #schema: StandardSchema;
  /** The plan of its JSON Schema, or else of its outline. */
  readonly #plan: PlanChecker;
  readonly #maxIssues: number;
  /** It has `writeOnly` properties that a response must not show. */
  readonly #hides: boolean;

  constructor(schema: StandardSchema, options: CheckerOptions, compile: PlanCompiler) {
    const structure = structureOf(schema);
    const plan = structure && planOf(schema, structure.schema, options, compile);
    this.root = jsonSchemaOf(schema) && plan?.root;
    this.#plan = plan ?? compile(true, {});
    const wire = wireSchemasOf(schema, options);
    this.#schema = wire?.root ?? schema;
    this.codecs = wire && zodCodecs(wire, this.#plan.codecs?.exactIntegers === true);
    warnOfLimitations(schema, options, this.#plan.root, plan !== undefined && structure?.isComplete === true);
    this.#hides = options.direction === 'response' && reaches(this.#plan.root, Feature.writeOnly);
    this.#maxIssues = options.maxIssues ?? DEFAULT_MAX_ISSUES;
  }

  run(sent: unknown, call?: CheckOptions): CheckResult | Promise<CheckResult> {
    try {
      const limited = this.#plan.limitBigints(sent, call);
      if (!limited.valid) return limited;
      const given = limited.value;
      const filtered = this.#plan.filterProperties(given, call);
      const value = filtered.valid ? filtered.value : given;
      const max = call?.maxIssues ?? this.#maxIssues;
      return this.#ask(value, (result) => {
        if (!result.issues && filtered.valid && call?.requiredDefaultsOnly)
          return {
            valid: true,
            value: removeDefaults(this.rootSchemas(), value, result.value, this.resolveBranches.bind(this)),
          };
        if (!result.issues || !this.#hides || value === given) return this.#conclude(result, value, filtered, max);
        // The library may insist on a `writeOnly` property, which is then dropped from what it gives back.
        return this.#ask(given, (whole) =>
          whole.issues ? this.#conclude(whole, given, filtered, max) : this.#plan.filterProperties(whole.value, call),
        );
      });
    } catch (error) {
      return overflowResult(error);
    }
  }

  compilePredicate(): (value: unknown, call?: CheckOptions) => boolean {
    return (value, call) => refuseAsync(this.run(value, call)).valid;
  }

  passes(node: Node, value: unknown, call?: CheckOptions): boolean {
    return this.#plan.passes(node, value, call);
  }

  explain(node: Node, value: unknown, call?: CheckOptions): RawIssue[] {
    return this.#plan.explain(node, value, call);
  }

  rootSchemas(): ApplicableSchemas {
    return this.#plan.rootSchemas();
  }

  resolveBranches(schemas: ApplicableSchemas, value: unknown, call?: CheckOptions): ApplicableSchemas {
    return this.#plan.resolveBranches(schemas, value, call);
  }

  #ask(
    value: unknown,
    next: (result: StandardResult) => CheckResult | Promise<CheckResult>,
  ): CheckResult | Promise<CheckResult> {
    const result = this.#schema['~standard'].validate(value);
    return result instanceof Promise ? result.then(next).catch(overflowResult) : next(result);
  }

  #conclude(result: StandardResult, value: unknown, filtered: CheckResult, max: number): CheckResult {
    if (!result.issues) return filtered.valid ? { valid: true, value: result.value } : filtered;
    const theirs = result.issues.slice(0, max + 1).map((issue) => issueOf(issue, value));
    const ours = this.root ? this.#plan.explain(this.root, value, { maxIssues: max * 2 + 2 }) : [];
    const coerced = coercedPointers(result.issues.slice(0, max + 1), theirs);
    const fitting = ours.filter(
      ({ code, pointer }) => code !== 'type' || !(coerced.has(pointer) || isFileAt(pointer, value)),
    );
    const refused = filtered.valid ? [] : filtered.issues;
    const isNew = (issue: RawIssue) =>
      !refused.some(({ code, pointer }) => code === issue.code && pointer === issue.pointer);
    const issues = [...refused, ...paired(theirs.filter(isNew), fitting)];
    return { valid: false, issues: issues.slice(0, max), truncated: issues.length > max || result.issues.length > max };
  }
}

/** JSON Schema can only call a file a string, so its result on the type says nothing. */
function isFileAt(pointer: string, whole: unknown): boolean {
  const value = valueAt(whole, tokensOf(pointer) ?? []);
  return value instanceof Blob || value instanceof Uint8Array;
}

/** Where Zod took a value of another type, as `z.coerce` does, and refused it for some other reason. */
function coercedPointers(reported: readonly object[], issues: readonly RawIssue[]): Set<string> {
  const pointersOf = (codes: RegExp) =>
    issues
      .filter((_, index) => codes.test(`${(reported[index] as { code?: unknown }).code}`))
      .map(({ pointer }) => pointer);
  const mistyped = new Set(pointersOf(/^invalid_type$/));
  return new Set(pointersOf(/^(?:too_|not_multiple_of|invalid_format|custom)/).filter((at) => !mistyped.has(at)));
}

function planOf(
  schema: StandardSchema,
  jsonSchema: object,
  options: CheckerOptions,
  compile: PlanCompiler,
): PlanChecker | undefined {
  const { codegen, unknownProperties, stripClosed, readOnly, maxIssues, sharing, unsafeIntegers } = options;
  // Only Zod can be made to do without a property that it requires, so the others would refuse every request.
  const direction = options.direction === 'response' || isZod(schema) ? options.direction : undefined;
  const passed = { codegen, unknownProperties, stripClosed, readOnly, maxIssues, sharing, direction };
  try {
    // Without a direction the value is the app's own, and a bigint in it is Zod's to judge.
    const codecs = options.direction && exactFormatsOf(schema);
    return compile(jsonSchema, { ...passed, codecs, unsafeIntegers, strict: false });
  } catch (error) {
    if (error instanceof SchemaError) return undefined;
    throw error;
  }
}

/** A value that has a direction is JSON on its way in or out. Any other is given to Zod as it is. */
function wireSchemasOf(schema: StandardSchema, options: CheckerOptions): WireSchemas | undefined {
  if (!options.direction || !isReadableZod(schema)) return undefined;
  if (options.direction === 'response') warnOfAmbiguousCodecs(schema);
  return new WireSchemas(schema, hiddenBy(options), options.readOnly === 'strip' ? 'strip' : 'refuse');
}

/** Replaces each of the library's issues by ours at the same location or, as for a union, by ours below it. */
function paired(theirs: RawIssue[], ours: RawIssue[]): RawIssue[] {
  const theirPointers = new Set(theirs.map(({ pointer }) => pointer));
  const unused = new Set(ours);
  const take = (wanted: (issue: RawIssue) => boolean, most: number) => {
    const taken = [...unused].filter(wanted).slice(0, most);
    for (const issue of taken) unused.delete(issue);
    return taken;
  };
  return theirs.flatMap((issue) => {
    if (issue.code !== 'custom' && issue.code !== 'required') return issue;
    const [same] = take(({ pointer }) => pointer === issue.pointer, 1);
    if (same) return STRUCTURAL_CODES.has(same.code) ? same : { ...same, message: issue.message };
    const below = take(
      ({ pointer }) => pointer.startsWith(`${issue.pointer}/`) && !theirPointers.has(pointer),
      Infinity,
    );
    return below.length > 0 ? below : issue;
  });
}
