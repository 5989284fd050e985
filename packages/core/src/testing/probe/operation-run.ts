import { getOrCreate } from '../../json/get-or-create.js';
import type { ResponseValidator } from '../response-validator.js';
import { TestCases } from './cases.js';
import { Causes, differencesOf } from './deduplicate.js';
import { type Failure, failuresOf } from './failures.js';
import type { Operation } from './operation.js';
import type { TestCase } from './oracle.js';
import type { Reporter } from './report.js';
import type { ProbeFailure, ProbeResult } from './result.js';
import { shrink } from './shrinking.js';
import { type Answer, type Loopback, Timeout } from './wire/loopback.js';

interface Exchange {
  testCase: TestCase;
  answer: Answer | Error;
  failures: Failure[];
}

const SHRINK_REQUESTS = 200;
/** Each of these costs the whole timeout. */
const MAX_TIMEOUTS = 3;

/** The probing of one operation, a request at a time. */
export class OperationRun {
  readonly failures: ProbeFailure[] = [];
  readonly tally: ProbeResult['operations'][number];
  readonly method: string;
  readonly #operation: Operation;
  readonly #cases: TestCases;
  readonly #validate: ResponseValidator;
  readonly #loopback: Loopback;
  readonly #reporter: Reporter;
  /** By signature. */
  readonly #causes = new Map<string, Causes>();
  #isReady = false;
  #timeouts = 0;

  constructor(key: string, operation: Operation, validate: ResponseValidator, loopback: Loopback, reporter: Reporter) {
    this.tally = { operation: key, valid: 0, nearMisses: 0, statuses: {} };
    this.method = operation.method;
    this.#operation = operation;
    this.#cases = new TestCases(operation);
    this.#validate = validate;
    this.#loopback = loopback;
    this.#reporter = reporter;
  }

  async prepare(): Promise<void> {
    this.#isReady = await this.#cases.prepare();
  }

  async run(): Promise<void> {
    if (!this.#isReady || this.#timeouts >= MAX_TIMEOUTS) return;
    const exchange = await this.#exchange(await this.#cases.next());
    const { testCase, answer, failures } = exchange;
    const { tally } = this;
    tally[testCase.issues.length > 0 ? 'nearMisses' : 'valid']++;
    if (!(answer instanceof Error)) tally.statuses[answer.status] = (tally.statuses[answer.status] ?? 0) + 1;
    const failure = failures.find((one) => this.#deservesShrinking(one, testCase));
    if (failure) await this.#record(failure, exchange);
  }

  /** Why the operation was not probed, or not in full. */
  gaps(): string[] {
    const gaps = [...this.#cases.obstacles];
    const statuses = Object.keys(this.tally.statuses);
    if (statuses.length > 0 && statuses.every((status) => status === '401' || status === '403')) {
      gaps.push(`Every request was answered ${statuses.join(' or ')}. Give credentials in the option "headers".`);
    }
    if (this.#timeouts >= MAX_TIMEOUTS) gaps.push(`It was given up after ${this.#timeouts} requests timed out.`);
    return gaps.map((gap) => this.#reporter.line(gap));
  }

  async #exchange(testCase: TestCase): Promise<Exchange> {
    const answer = await this.#loopback.send(testCase.wire);
    if (answer instanceof Timeout) this.#timeouts++;
    return { testCase, answer, failures: await failuresOf(testCase, answer, this.#validate) };
  }

  #deservesShrinking({ kind, signature }: Failure, { request }: TestCase): boolean {
    const causes = this.#causes.get(signature);
    if (!causes) return true;
    return kind === 'serverError' && causes.deserveShrinking(differencesOf(request, this.#cases.plainestFor(request)));
  }

  async #record({ signature }: Failure, first: Exchange): Promise<void> {
    const plainest = this.#cases.plainestFor(first.testCase.request);
    let last = first;
    const smallest = await shrink(first.testCase, {
      oracle: this.#operation.oracle,
      plainest: plainest.parts,
      budget: SHRINK_REQUESTS,
      stillFails: async (candidate) => {
        if (this.#timeouts >= MAX_TIMEOUTS) return false;
        const exchange = await this.#exchange(await this.#cases.refreshed(candidate));
        const fails = exchange.failures.some((failure) => failure.signature === signature);
        if (fails) last = exchange;
        return fails;
      },
    });
    const differences = differencesOf(smallest.request, plainest);
    // One message names every issue of a response, so none of the others needs a failure of its own.
    const novel = last.failures.filter((one) =>
      getOrCreate(this.#causes, one.signature, () => new Causes()).add(differences),
    );
    if (novel.length === 0) return;
    this.failures.push(this.#reporter.failure(this.tally.operation, novel[0], last.testCase.wire, last.answer));
  }
}
