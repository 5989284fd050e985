import type { Token } from '../../../json/pointer.js';
import type { TestCase } from '../oracle.js';
import type { Answer } from '../wire/loopback.js';

export type Scalar = string | number | bigint;

/** A value that the app gave or accepted. `from` says where the response holds it, if it does. */
export interface Field {
  value: Scalar;
  from?: ({ body: Token[] } | { header: string }) & { lastSegment?: boolean };
}

/** Something that the app has shown to exist. */
export interface Resource {
  kinds: string[];
  /** By normalised name. */
  fields: Map<string, Field>;
  /** The values of the path that it was found under, by `PathVariable.place`. */
  scope: Map<string, Scalar>;
  origin: Step;
  /** A request of this run made it. */
  isCreated: boolean;
  isDeleted: boolean;
  /** The successful requests that changed it or referred to it, in order. */
  writes: Step[];
}

/** A value of a resource that takes the place of a generated one. */
export interface Choice {
  /** `Reference.key`. */
  key: string;
  value: Scalar;
  resource: Resource;
  /** Absent where the value is from the resource's scope. */
  field?: string;
}

/** One request and its answer. */
export interface Step {
  operation: string;
  /** `PathShape.signature`. */
  path: string;
  /** Its place among all requests of the run. */
  order: number;
  /** The request as it was generated, before `choices` were put in. */
  generated: TestCase;
  choices: Choice[];
  sent: TestCase;
  answer: Answer | Error;
  /** What the answer showed, the main resource first. */
  resources: Resource[];
}

export function statusOf({ answer }: Pick<Step, 'answer'>): number {
  return answer instanceof Error ? 0 : answer.status;
}

export function isSuccess(status: number): boolean {
  return status >= 200 && status < 300;
}

export function isReading(method: string): boolean {
  return ['GET', 'HEAD', 'OPTIONS', 'QUERY'].includes(method);
}

export function isScalar(value: unknown): value is Scalar {
  return typeof value === 'number' || typeof value === 'bigint' || (typeof value === 'string' && value !== '');
}

/** A resource is taken to go with whatever it was made under or from. */
export function exists({ isDeleted, origin }: Resource, depth = 6): boolean {
  return !isDeleted && (depth === 0 || origin.choices.every(({ resource }) => exists(resource, depth - 1)));
}
