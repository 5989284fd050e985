import { getOrCreate } from '../../json/get-or-create.js';
import type { ResponseValidator } from '../response-validator.js';
import { TestCases } from './cases.js';
import { Causes, odditiesOf } from './deduplicate.js';
import { type Symptom, symptomsOf } from './failures.js';
import type { Operation } from './operation.js';
import type { TestCase } from './oracle.js';
import type { Reporter } from './report.js';
import type { ProbeFailure, ProbeResult } from './result.js';
import { shrink } from './shrinking.js';
import { type Answer, type Loopback, Timeout } from './wire/loopback.js';

interface Exchange {
  trial: TestCase;
  answer: Answer | Error;
  symptoms: Symptom[];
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
  readonly #trials: TestCases;
  readonly #judge: ResponseValidator;
  readonly #loopback: Loopback;
  readonly #reporter: Reporter;
  /** By signature. */
  readonly #causes = new Map<string, Causes>();
  #isReady = false;
  #timeouts = 0;

  constructor(key: string, operation: Operation, judge: ResponseValidator, loopback: Loopback, reporter: Reporter) {
    this.tally = { operation: key, valid: 0, nearMisses: 0, statuses: {} };
    this.method = operation.method;
    this.#operation = operation;
    this.#trials = new TestCases(operation);
    this.#judge = judge;
    this.#loopback = loopback;
    this.#reporter = reporter;
  }

  async prepare(): Promise<void> {
    this.#isReady = await this.#trials.prepare();
  }

  async run(): Promise<void> {
    if (!this.#isReady || this.#timeouts >= MAX_TIMEOUTS) return;
    const exchange = await this.#exchange(await this.#trials.next());
    const { trial, answer, symptoms } = exchange;
    const { tally } = this;
    tally[trial.issues.length > 0 ? 'nearMisses' : 'valid']++;
    if (!(answer instanceof Error)) tally.statuses[answer.status] = (tally.statuses[answer.status] ?? 0) + 1;
    const symptom = symptoms.find((one) => this.#deservesShrinking(one, trial));
    if (symptom) await this.#record(symptom, exchange);
  }

  /** Why the operation was not probed, or not in full. */
  gaps(): string[] {
    const gaps = [...this.#trials.obstacles];
    const statuses = Object.keys(this.tally.statuses);
    if (statuses.length > 0 && statuses.every((status) => status === '401' || status === '403')) {
      gaps.push(`Every request was answered ${statuses.join(' or ')}. Give credentials in the option "headers".`);
    }
    if (this.#timeouts >= MAX_TIMEOUTS) gaps.push(`It was given up after ${this.#timeouts} requests timed out.`);
    return gaps.map((gap) => this.#reporter.line(gap));
  }

  async #exchange(trial: TestCase): Promise<Exchange> {
    const answer = await this.#loopback.send(trial.wire);
    if (answer instanceof Timeout) this.#timeouts++;
    return { trial, answer, symptoms: await symptomsOf(trial, answer, this.#judge) };
  }

  #deservesShrinking({ kind, signature }: Symptom, { draft }: TestCase): boolean {
    const causes = this.#causes.get(signature);
    if (!causes) return true;
    return kind === 'serverError' && causes.deserveShrinking(odditiesOf(draft, this.#trials.plainestFor(draft)));
  }

  async #record({ signature }: Symptom, first: Exchange): Promise<void> {
    const plainest = this.#trials.plainestFor(first.trial.draft);
    let last = first;
    const smallest = await shrink(first.trial, {
      referee: this.#operation.referee,
      plainest: plainest.parts,
      budget: SHRINK_REQUESTS,
      stillFails: async (candidate) => {
        if (this.#timeouts >= MAX_TIMEOUTS) return false;
        const exchange = await this.#exchange(await this.#trials.refreshed(candidate));
        const fails = exchange.symptoms.some((symptom) => symptom.signature === signature);
        if (fails) last = exchange;
        return fails;
      },
    });
    const oddities = odditiesOf(smallest.draft, plainest);
    // One message names every issue of a response, so none of the others needs a failure of its own.
    const novel = last.symptoms.filter((one) =>
      getOrCreate(this.#causes, one.signature, () => new Causes()).add(oddities),
    );
    if (novel.length === 0) return;
    this.failures.push(this.#reporter.failure(this.tally.operation, novel[0], last.trial.wire, last.answer));
  }
}
