import { equal, ValueSet } from '../../json/equality.js';
import { type InstanceLocation, pointerTo } from '../evaluation/instance-location.js';
import type { Fault, Params } from '../issue.js';

/** After one of these, whatever else is wrong at that place is the same fault. */
const FINAL_CODES = new Set(['type', 'required', 'dependentRequired', 'additionalProperties', 'unevaluatedProperties']);

const FEW_FAULTS = 50;

/** The faults of one value. It takes one more than was asked for, to know that the list was cut. */
export class Report {
  readonly faults: Fault[] = [];
  /** Only for a list that may grow long: a short one is searched sooner than its pointers are hashed. */
  readonly #byPointer: Map<string, Fault[]> | undefined;
  /** Members that must go altogether, so what is wrong within them does not matter. */
  #refused: Set<string> | undefined;

  constructor(
    readonly max: number,
    readonly top: InstanceLocation,
  ) {
    this.#byPointer = max > FEW_FAULTS ? new Map() : undefined;
  }

  get full(): boolean {
    return this.faults.length > this.max;
  }

  add(code: string, place: InstanceLocation, params: Params, schemaPointer: string, message?: string): void {
    if (this.full) return;
    const fault: Fault = { code, pointer: pointerTo(place, this.top), params, schemaPointer };
    if (message !== undefined) fault.message = message;
    if (this.#refused && this.#isRefused(fault.pointer, this.#refused)) return;
    const others = this.#faultsAt(fault.pointer);
    if (others.some((other) => covers(other, fault))) return;
    for (const other of others) if (covers(fault, other)) this.#remove(other);
    this.faults.push(fault);
    this.#byPointer?.set(fault.pointer, [...this.#faultsAt(fault.pointer), fault]);
  }

  #faultsAt(pointer: string): Fault[] {
    return this.#byPointer
      ? (this.#byPointer.get(pointer) ?? [])
      : this.faults.filter((fault) => fault.pointer === pointer);
  }

  #remove(fault: Fault): void {
    this.faults.splice(this.faults.lastIndexOf(fault), 1);
    this.#byPointer?.set(
      fault.pointer,
      this.#faultsAt(fault.pointer).filter((other) => other !== fault),
    );
  }

  refuse(code: string, place: InstanceLocation, params: Params, schemaPointer: string, message?: string): void {
    this.add(code, place, params, schemaPointer, message);
    this.#refused ??= new Set();
    this.#refused.add(pointerTo(place, this.top));
  }

  #isRefused(pointer: string, refused: Set<string>): boolean {
    for (let end = pointer.length; end > 0; end = pointer.lastIndexOf('/', end - 1)) {
      if (refused.has(pointer.slice(0, end))) return true;
    }
    return false;
  }
}

/** Whether mending one fault mends another at the same place, whichever of them was found first. */
function covers(fault: Fault, other: Fault): boolean {
  if (FINAL_CODES.has(fault.code)) return true;
  if (fault.message !== other.message) return false;
  const [allowed, wider] = [fault, other].map(allowedBy);
  if (allowed && wider) {
    const set = new ValueSet(wider);
    return allowed.every((value) => set.has(value));
  }
  if (fault.code !== other.code) return false;
  const [limit, otherLimit] = [fault.params.limit, other.params.limit];
  if (typeof limit !== 'number' || typeof otherLimit !== 'number') return equal(fault.params, other.params);
  return /min/i.test(fault.code) ? limit >= otherLimit : limit <= otherLimit;
}

function allowedBy({ code, params }: Fault): readonly unknown[] | undefined {
  if (code === 'const' && 'expected' in params) return [params.expected];
  return code === 'enum' ? (params.allowed as unknown[] | undefined) : undefined;
}
