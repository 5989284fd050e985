import type { Contract, ContractTable } from '../contract/contract.js';
import { andThen, type MaybePromise } from '../http/response/maybe-promise.js';
import type { Schema, SchemaOptions } from '../schema/options.js';
import { requireExchange } from './client-response.js';
import { type Conformance, type ConformanceOptions, conformanceTo } from './conformance.js';
import { matchSchema } from './schema-match.js';

/** What `expect.extend(matchers)` adds. Await them for a response of fetch, and for an async schema. */
export interface ContractMatchers<Result = void> {
  /** The response keeps to the contract of its operation. */
  toMatchContract(contracts: ContractTable | Contract, options?: ConformanceOptions): Result | Promise<void>;
  /** The value, or the body of the response, matches the schema. */
  toMatchSchema(schema: Schema, options?: SchemaOptions): Result | Promise<void>;
}

// Vitest reads this interface too.
declare global {
  namespace jest {
    interface Matchers<R> extends ContractMatchers<R> {}
  }
}

interface MatcherResult {
  pass: boolean;
  message(): string;
}

/** For `expect.extend` in Vitest and Jest. */
export const matchers = {
  toMatchContract(
    received: unknown,
    contracts: ContractTable | Contract,
    options?: ConformanceOptions,
  ): MatcherResult | Promise<MatcherResult> {
    return resultOf(conformanceTo(contracts, options)(requireExchange(received, 'toMatchContract')));
  },
  toMatchSchema(received: unknown, schema: Schema, options?: SchemaOptions): MatcherResult | Promise<MatcherResult> {
    return resultOf(matchSchema(received, schema, options));
  },
};

/** The message of a match is shown only under `.not`. */
function resultOf(conformance: MaybePromise<Conformance>): MaybePromise<MatcherResult> {
  return andThen(conformance, ({ pass, report }) => ({
    pass,
    message: () => (pass ? `${report} It was expected not to.` : report),
  }));
}
