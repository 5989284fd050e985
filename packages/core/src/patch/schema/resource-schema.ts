import { ApplicableSchemas } from '../../schema/analysis/applicable.js';
import { type CheckOptions, createChecker } from '../../schema/checkers/checker.js';
import type { PlanChecker } from '../../schema/checkers/plan-checker.js';
import { type RawIssue, SchemaError } from '../../schema/issue.js';
import type { CheckerOptions, Schema } from '../../schema/options.js';
import { createNode, type Node } from '../../schema/plan/node.js';
import { compiledFrom } from '../../schema/standard/compiled-from.js';
import { jsonSchemaOf } from '../../schema/standard/conversion.js';
import { isStandardSchema, issueOf, type StandardSchema } from '../../schema/standard/standard-schema.js';
import { exactFormatsOf, isReadableZod, warnOfAmbiguousCodecs } from '../../schema/standard/zod/codecs.js';
import { WireSchemas } from '../../schema/standard/zod/wire-schemas.js';
import { MAX_DEPTH } from '../apply/json-form.js';
import type { Union } from './branches.js';
import { Matcher } from './matcher.js';
import { isRedacted, RedactionAwarePlan, type UnknownValuePolicy } from './redacted-plan.js';

export interface PatchOptions extends CheckerOptions {
  limits: { operations: number; depth: number; bodyBytes: number };
}

/** The schema of a resource, compiled once for all that a patch asks of it. */
export class ResourceSchema {
  readonly checker: PlanChecker;
  readonly root: Node;
  readonly applicable: ApplicableSchemas;
  readonly unknown: 'allow' | 'reject' | 'strip';
  readonly maxIssues: number;
  readonly depth: number;
  readonly standardSchema: StandardSchema | undefined;
  /** Set for a Zod schema. It requires no read-only property, since a new item has none. */
  readonly zod: WireSchemas | undefined;
  readonly #plan: RedactionAwarePlan;

  constructor(
    schema: Schema,
    readonly options: PatchOptions,
  ) {
    const source = compiledFrom(schema)?.schema ?? schema;
    this.standardSchema = isStandardSchema(source) ? source : undefined;
    this.zod = isReadableZod(source) ? new WireSchemas(source, 'readOnly', 'allow') : undefined;
    if (this.zod) warnOfAmbiguousCodecs(this.zod.written);
    // Neither a request nor a new item needs read-only properties. `ReadOnlyCheck` protects the stored ones.
    const settings: CheckerOptions = {
      ...options,
      defaults: false,
      unknownProperties: 'allow',
      direction: 'request',
      readOnly: 'reject',
    };
    const forLibrary = { ...settings, codecs: exactFormatsOf(source), strict: false, dialect: '2020-12' } as const;
    this.checker = (
      this.standardSchema ? createChecker(describe(this.standardSchema), forLibrary) : createChecker(schema, settings)
    ) as PlanChecker;
    this.root = this.checker.root;
    this.applicable = ApplicableSchemas.of([this.root]);
    this.unknown = options.unknownProperties ?? 'reject';
    this.maxIssues = options.maxIssues ?? 20;
    this.#plan = new RedactionAwarePlan(this.root);
    this.depth = Math.min(options.limits.depth, MAX_DEPTH);
  }

  matcher(context: unknown): Matcher {
    return new Matcher(this.checker, this.#plan, context);
  }

  issuesOf(view: unknown, policy: UnknownValuePolicy, call: CheckOptions, node = this.root): RawIssue[] {
    return isRedacted(view) ? [] : this.checker.explain(this.#plan.formOf(node, policy), view, call);
  }

  /** The issue of a `oneOf` in which every branch counts that the view may match. */
  overlapOf({ pointer, step }: Union, view: unknown, call: CheckOptions): RawIssue[] {
    const branches = step.branches.map((branch) => this.#plan.formOf(branch, 'mayPass'));
    return this.checker.explain(createNode(pointer, [{ ...step, branches }]), view, call);
  }

  /** Runs a Standard Schema's own `validate`. Its JSON Schema supplies the code of an issue at the same pointer. */
  standardIssuesOf(resource: unknown): RawIssue[] {
    const result = (this.zod?.root ?? this.standardSchema)?.['~standard'].validate(resource);
    if (result instanceof Promise) {
      result.catch(() => {});
      throw new TypeError('patch.apply() answers at once, so the schema of a patch can have no async rule.');
    }
    if (!result?.issues) return [];
    const coded = this.issuesOf(resource, 'bothBranches', { maxIssues: result.issues.length });
    const ours = new Map(coded.map((issue) => [issue.pointer, issue]));
    return result.issues.map((issue) => issueOf(issue, resource)).map((issue) => ours.get(issue.pointer) ?? issue);
  }
}

function describe(schema: StandardSchema): Schema {
  const jsonSchema = jsonSchemaOf(schema, 'patch');
  if (jsonSchema) return jsonSchema;
  const remedy = 'Give "patch" a JSON Schema, or a schema from a library that converts to one.';
  throw new SchemaError(`This schema offers no JSON Schema, so it can't guard a patch. ${remedy}`, '');
}
