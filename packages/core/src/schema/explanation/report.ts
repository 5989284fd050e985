import { equal, ValueSet } from '../../json/equality.js';
import { type InstanceLocation, pointerTo } from '../evaluation/instance-location.js';
import type { Params, RawIssue } from '../issue.js';

/** After one of these, whatever else is wrong at that location is the same issue. */
const FINAL_CODES = new Set(['type', 'required', 'dependentRequired', 'additionalProperties', 'unevaluatedProperties']);

const FEW_ISSUES = 50;

/** The issues of one value. It takes one more than was asked for, to know that the list was cut. */
export class Report {
  readonly issues: RawIssue[] = [];
  /** Only for a list that may grow long: a short one is searched sooner than its pointers are hashed. */
  readonly #byPointer: Map<string, RawIssue[]> | undefined;
  /** Properties that must go altogether, so what is wrong within them does not matter. */
  #refused: Set<string> | undefined;
  readonly #lastKeys: string[] = [];

  constructor(
    readonly max: number,
    readonly top: InstanceLocation,
  ) {
    this.#byPointer = max > FEW_ISSUES ? new Map() : undefined;
  }

  get full(): boolean {
    return this.issues.length > this.max;
  }

  add(code: string, location: InstanceLocation, params: Params, schemaPointer: string, message?: string): void {
    if (this.full) return;
    const issue: RawIssue = { code, pointer: pointerTo(location, this.top), params, schemaPointer };
    if (message !== undefined) issue.message = message;
    if (this.#refused && this.#isRefused(issue.pointer, this.#refused)) return;
    // Comparing pointers would first join their pieces, and most issues have a last key of their own.
    const key = location === this.top ? '' : `${location.key}`;
    const others = this.#byPointer || this.#lastKeys.includes(key) ? this.#issuesAt(issue.pointer) : undefined;
    if (!others) this.#lastKeys.push(key);
    else if (others.length > 0 && !this.#makeRoom(issue, others)) return;
    this.issues.push(issue);
    this.#byPointer?.set(issue.pointer, others?.length ? [...this.#issuesAt(issue.pointer), issue] : [issue]);
  }

  /** Removes the issues that a new one covers. False where one of them covers it. */
  #makeRoom(issue: RawIssue, others: readonly RawIssue[]): boolean {
    if (others.some((other) => covers(other, issue))) return false;
    for (const other of others) if (covers(issue, other)) this.#remove(other);
    return true;
  }

  #issuesAt(pointer: string): RawIssue[] {
    return this.#byPointer
      ? (this.#byPointer.get(pointer) ?? [])
      : this.issues.filter((issue) => issue.pointer === pointer);
  }

  #remove(issue: RawIssue): void {
    this.issues.splice(this.issues.lastIndexOf(issue), 1);
    this.#byPointer?.set(
      issue.pointer,
      this.#issuesAt(issue.pointer).filter((other) => other !== issue),
    );
  }

  refuse(code: string, location: InstanceLocation, params: Params, schemaPointer: string, message?: string): void {
    this.add(code, location, params, schemaPointer, message);
    this.#refused ??= new Set();
    this.#refused.add(pointerTo(location, this.top));
  }

  #isRefused(pointer: string, refused: Set<string>): boolean {
    for (let end = pointer.length; end > 0; end = pointer.lastIndexOf('/', end - 1)) {
      if (refused.has(pointer.slice(0, end))) return true;
    }
    return false;
  }
}

/** Whether correcting one issue corrects another at the same location, whichever of them was found first. */
function covers(issue: RawIssue, other: RawIssue): boolean {
  if (FINAL_CODES.has(issue.code)) return true;
  if (issue.message !== other.message) return false;
  const [allowed, wider] = [issue, other].map(allowedBy);
  if (allowed && wider) {
    const set = new ValueSet(wider);
    return allowed.every((value) => set.has(value));
  }
  if (issue.code !== other.code) return false;
  const [limit, otherLimit] = [issue.params.limit, other.params.limit];
  if (typeof limit !== 'number' || typeof otherLimit !== 'number') return equal(issue.params, other.params);
  return /min/i.test(issue.code) ? limit >= otherLimit : limit <= otherLimit;
}

function allowedBy({ code, params }: RawIssue): readonly unknown[] | undefined {
  if (code === 'const' && 'expected' in params) return [params.expected];
  return code === 'enum' ? (params.allowed as unknown[] | undefined) : undefined;
}
