import { childOf, escapeToken, tokensOf, valueAt } from '../../json/pointer.js';
import type { RawIssue } from '../../schema/issue.js';
import { PatchPrecheck } from '../precheck/precheck.js';
import { narrow } from '../schema/branches.js';
import { isRedacted, type UnknownValuePolicy } from '../schema/redacted-plan.js';
import type { ResourceSchema } from '../schema/resource-schema.js';
import type { ChangeTracker } from './change-tracker.js';
import type { RedactedResource } from './redacted-resource.js';

/** Finds the schema's issues in a result, less those that the resource had at a place that the patch left alone. */
export class NewIssueFinder {
  constructor(
    private readonly schema: ResourceSchema,
    private readonly view: RedactedResource,
    private readonly after: unknown,
    private readonly lineage: ChangeTracker,
    private readonly context: unknown,
  ) {}

  newIssues(): RawIssue[] {
    const { schema, view } = this;
    if (schema.foreign) {
      const issues = schema.foreignIssuesOf(view.restore(this.after));
      if (issues.length === 0) return issues;
      const unforgiven = this.#without(schema.foreignIssuesOf(view.restore(view.root)), issues);
      return unforgiven.filter(({ pointer }) => !this.#lacksReadOnly(tokensOf(pointer) ?? []));
    }
    if (this.#issuesOf(this.after, 'wary', 1).length === 0) return [];
    const feared = this.#unforgiven('wary');
    if (feared.length > 0) return feared;
    // What was only feared of a sealed value may have come true, now that the patch has written it.
    const certain = this.#unforgiven('hopeful');
    return certain.length > 0 ? certain : this.#issuesOfPutValues();
  }

  #issuesOf(value: unknown, stance: UnknownValuePolicy, maxIssues: number): RawIssue[] {
    return this.schema.issuesOf(value, stance, { context: this.context, maxIssues });
  }

  /** The list has room for every old issue, so that no new one hides behind them, yet a sender can't make it long. */
  #unforgiven(stance: UnknownValuePolicy): RawIssue[] {
    const had = this.#issuesOf(this.view.root, stance, Infinity);
    for (let room = had.length + this.schema.maxIssues + 1; ; room *= 2) {
      const issues = this.#issuesOf(this.after, stance, room);
      const unforgiven = this.#without(had, issues);
      if (unforgiven.length > 0 || issues.length < room) return unforgiven;
    }
  }

  #without(had: RawIssue[], issues: RawIssue[]): RawIssue[] {
    const keyOf = ({ code, schemaPointer, message }: RawIssue, at: string) =>
      JSON.stringify([at, code, schemaPointer, message]);
    const known = new Set(had.map((issue) => keyOf(issue, issue.pointer)));
    return issues.filter((issue) => {
      const former = this.lineage.formerPointer(tokensOf(issue.pointer) ?? []);
      return former === undefined || !known.has(keyOf(issue, former));
    });
  }

  /** A forgiven issue can stand in for others: of a union with an unknown tag, only the tag is reported. */
  #issuesOfPutValues(): RawIssue[] {
    const screening = new PatchPrecheck(this.schema, this.context);
    this.lineage.eachPutValue(
      { target: screening.root, pointer: '' },
      ({ target, pointer }, key) => ({
        target: screening.child(target, key),
        pointer: `${pointer}/${escapeToken(key)}`,
      }),
      (value, { target, pointer }) => isRedacted(value) || screening.checkValue(value, target, pointer),
    );
    return screening.issues;
  }

  /** A Standard Schema's own `validate` doesn't know that a new item needs no read-only property. */
  #lacksReadOnly(tokens: readonly string[]): boolean {
    let value = this.after;
    if (valueAt(value, tokens) !== undefined) return false;
    let { place } = this.schema;
    for (const token of tokens) {
      place = narrow(place, value, this.schema.matcher(this.context)).child(
        Array.isArray(value) ? Number(token) : token,
      );
      value = childOf(value, token);
    }
    return place.possible.readOnly;
  }
}
