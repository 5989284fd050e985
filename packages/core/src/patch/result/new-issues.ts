import { childOf, escapeToken, tokensOf, valueAt } from '../../json/pointer.js';
import type { Fault } from '../../schema/issue.js';
import { PatchPrecheck } from '../precheck/precheck.js';
import { narrow } from '../schema/branches.js';
import { isRedacted, type UnknownValuePolicy } from '../schema/redacted-plan.js';
import type { ResourceSchema } from '../schema/resource-schema.js';
import type { ChangeTracker } from './change-tracker.js';
import type { RedactedResource } from './redacted-resource.js';

/** Finds the schema's faults in a result, less those that the resource had at a place that the patch left alone. */
export class NewIssueFinder {
  constructor(
    private readonly schema: ResourceSchema,
    private readonly view: RedactedResource,
    private readonly after: unknown,
    private readonly lineage: ChangeTracker,
    private readonly context: unknown,
  ) {}

  newFaults(): Fault[] {
    const { schema, view } = this;
    if (schema.foreign) {
      const faults = schema.foreignFaultsOf(view.restore(this.after));
      if (faults.length === 0) return faults;
      const unforgiven = this.#without(schema.foreignFaultsOf(view.restore(view.root)), faults);
      return unforgiven.filter(({ pointer }) => !this.#lacksReadOnly(tokensOf(pointer) ?? []));
    }
    if (this.#faultsOf(this.after, 'wary', 1).length === 0) return [];
    const feared = this.#unforgiven('wary');
    if (feared.length > 0) return feared;
    // What was only feared of a sealed value may have come true, now that the patch has written it.
    const certain = this.#unforgiven('hopeful');
    return certain.length > 0 ? certain : this.#faultsOfPutValues();
  }

  #faultsOf(value: unknown, stance: UnknownValuePolicy, maxIssues: number): Fault[] {
    return this.schema.faultsOf(value, stance, { context: this.context, maxIssues });
  }

  /** The list has room for every old fault, so that no new one hides behind them, yet a sender can't make it long. */
  #unforgiven(stance: UnknownValuePolicy): Fault[] {
    const had = this.#faultsOf(this.view.root, stance, Infinity);
    for (let room = had.length + this.schema.maxIssues + 1; ; room *= 2) {
      const faults = this.#faultsOf(this.after, stance, room);
      const unforgiven = this.#without(had, faults);
      if (unforgiven.length > 0 || faults.length < room) return unforgiven;
    }
  }

  #without(had: Fault[], faults: Fault[]): Fault[] {
    const keyOf = ({ code, schemaPointer, message }: Fault, at: string) =>
      JSON.stringify([at, code, schemaPointer, message]);
    const known = new Set(had.map((fault) => keyOf(fault, fault.pointer)));
    return faults.filter((fault) => {
      const former = this.lineage.formerPointer(tokensOf(fault.pointer) ?? []);
      return former === undefined || !known.has(keyOf(fault, former));
    });
  }

  /** A forgiven fault can stand in for others: of a union with an unknown tag, only the tag is reported. */
  #faultsOfPutValues(): Fault[] {
    const screening = new PatchPrecheck(this.schema, this.context);
    this.lineage.eachPutValue(
      { target: screening.root, pointer: '' },
      ({ target, pointer }, key) => ({
        target: screening.child(target, key),
        pointer: `${pointer}/${escapeToken(key)}`,
      }),
      (value, { target, pointer }) => isRedacted(value) || screening.checkValue(value, target, pointer),
    );
    return screening.faults;
  }

  /** A Standard Schema's own `validate` doesn't know that a new item needs no read-only member. */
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
