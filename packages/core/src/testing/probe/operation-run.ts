import { getOrCreate } from '../../json/get-or-create.js';
import { childOf } from '../../json/pointer.js';
import type { ResponseValidator } from '../response-validator.js';
import { TestCases } from './cases.js';
import { Checks } from './checks.js';
import { Causes, differencesOf } from './deduplicate.js';
import type { Failure } from './failures.js';
import { type History, HistoryShrinker, historyOf } from './history.js';
import type { Operation } from './operation.js';
import type { ProbeOptions } from './options.js';
import { isValid, type TestCase } from './oracle.js';
import { withNewTexts } from './renewal.js';
import type { Reporter } from './report.js';
import { Chooser } from './resources/chooser.js';
import { referencesIn } from './resources/references.js';
import { type Choice, exists, isSuccess, statusOf } from './resources/resource.js';
import type { ResourceStore } from './resources/store.js';
import type { ProbeFailure, ProbeResult } from './result.js';
import { creates, mayLockOut } from './schedule.js';
import { type Exchange, MAX_TIMEOUTS, Sender } from './sender.js';
import { shrink } from './shrinking.js';
import type { Random } from './values/random.js';
import type { Loopback } from './wire/loopback.js';
import type { FixedHeaders } from './wire/request-writer.js';

/** What the operations of one call of `probe` share. */
export interface Session {
  loopback: Loopback;
  reporter: Reporter;
  store: ResourceStore;
  fixed: FixedHeaders;
  checks: NonNullable<ProbeOptions['checks']>;
  runs: ReadonlyMap<string, OperationRun>;
}

const SHRINK_REQUESTS = 200;
const MAX_DRAWS = 20;
/** The statuses with which apps refuse a duplicate. */
const DUPLICATE = [400, 409, 422];

/** The probing of one operation, a request at a time. */
export class OperationRun {
  readonly failures: ProbeFailure[] = [];
  readonly tally: ProbeResult['operations'][number];
  readonly operation: Operation;
  readonly cases: TestCases;
  readonly chooser: Chooser;
  readonly sender: Sender;
  readonly #session: Session;
  readonly #checks: Checks;
  readonly #random: Random;
  /** By signature. */
  readonly #causes = new Map<string, Causes>();
  #isReady = false;
  #isLockedOut = false;
  #wasRefused = false;

  /** `random` is for choices among resources, which then leave the generated values alone. */
  constructor(operation: Operation, validate: ResponseValidator, random: Random, session: Session) {
    this.tally = { operation: operation.key, valid: 0, nearMisses: 0, statuses: {} };
    this.operation = operation;
    this.cases = new TestCases(operation);
    this.chooser = new Chooser(operation, session.store, random);
    this.sender = new Sender(operation, validate, session.loopback, session.store);
    this.#session = session;
    this.#checks = new Checks(this, session);
    this.#random = random;
  }

  get isActive(): boolean {
    return this.#isReady && !this.sender.isGivenUp && !this.#isLockedOut;
  }

  get isReached(): boolean {
    return Object.keys(this.tally.statuses).map(Number).some(isSuccess);
  }

  async prepare(): Promise<void> {
    this.#isReady = await this.cases.prepare();
  }

  /** The kinds of resource that its plainest request may refer to. */
  neededKinds(): string[] {
    if (!this.#isReady) return [];
    return referencesIn(this.operation, this.cases.plainestFor()).flatMap(({ kinds }) => kinds);
  }

  async run(): Promise<void> {
    if (!this.isActive) return;
    if (this.operation.method === 'DELETE') await this.#restock();
    await this.#checks.withoutCredentials();
    const exchange = await this.#sendNext();
    if (!exchange) return;
    const { generated, answer, failures } = exchange;
    const { tally } = this;
    // The operation has ended the caller's own session, so this refusal is right, and so is every later one.
    this.#isLockedOut = statusOf(exchange) === 401 && this.isReached && mayLockOut(this.operation);
    if (this.#isLockedOut) return;
    tally[generated.issues.length > 0 ? 'nearMisses' : 'valid']++;
    if (!(answer instanceof Error)) tally.statuses[answer.status] = (tally.statuses[answer.status] ?? 0) + 1;
    await this.#checks.afterDeletion(exchange);
    const failure = failures.find((one) => this.#deservesShrinking(one, generated));
    if (failure) await this.#record(failure, exchange);
  }

  /** Sends a request that the app has seen before, and once more with other texts if it is refused as a duplicate. */
  async resend(testCase: TestCase, choices: Choice[]): Promise<Exchange | undefined> {
    if (!this.isActive) return undefined;
    const exchange = await this.sender.send(testCase, choices);
    if (!isValid(testCase) || !DUPLICATE.includes(statusOf(exchange))) return exchange;
    const renewed = await withNewTexts(testCase, this.operation.oracle, this.#random);
    return renewed === testCase ? exchange : this.sender.send(renewed, choices);
  }

  report(failure: Pick<Failure, 'kind' | 'message'>, history: History, fixed?: FixedHeaders): void {
    this.failures.push(this.#session.reporter.failure(this.operation.key, failure, history, fixed));
  }

  /** Why the operation was not probed, or not in full. */
  gaps(): string[] {
    const gaps = [...this.cases.obstacles];
    const statuses = Object.keys(this.tally.statuses);
    if (statuses.length > 0 && statuses.every((status) => status === '401' || status === '403')) {
      gaps.push(`Every request was answered ${statuses.join(' or ')}. Give credentials in the option "headers".`);
    }
    if (this.sender.isGivenUp) gaps.push(`It was given up after ${MAX_TIMEOUTS} requests timed out.`);
    return gaps.map((gap) => this.#session.reporter.line(gap));
  }

  async #sendNext(): Promise<Exchange | undefined> {
    for (let attempt = 0; attempt < MAX_DRAWS; attempt++) {
      const testCase = await this.cases.next();
      const selection = this.chooser.select(testCase);
      if (!this.#endangersCaller(testCase, selection.choices)) return this.#send(testCase, selection);
    }
    return undefined;
  }

  async #send(testCase: TestCase, { choices, report } = this.chooser.select(testCase)): Promise<Exchange> {
    const exchange = await this.sender.send(testCase, choices);
    if (!isValid(testCase) || testCase.varied?.[0] === 'params') return exchange;
    report(statusOf(exchange));
    this.#wasRefused = !isSuccess(statusOf(exchange));
    return exchange;
  }

  /** The caller's own account is deleted only to reach an operation that nothing else reaches. */
  #endangersCaller({ request, varied }: TestCase, choices: Choice[]): boolean {
    const [variable] = this.operation.shape.variables;
    if (!variable || !mayLockOut(this.operation) || (!this.isReached && varied?.[0] !== 'params')) return false;
    const chosen = choices.find(({ key }) => key === `params ${variable.name}`);
    return this.#session.store.identifiesCaller(chosen?.value ?? childOf(request.parts.params, variable.name));
  }

  /** Makes a new resource of each kind that this operation needs, where deletions have left none of our own. */
  async #restock(visited = new Set<OperationRun>([this])): Promise<void> {
    const { store, runs } = this.#session;
    const isLeft = (kind: string) => store.ofKind(kind).some((one) => one.isCreated && exists(one));
    const lacking = this.neededKinds().filter((kind) => !isLeft(kind));
    // Those that are left may be ones that the app won't delete.
    const own = this.#wasRefused && visited.size === 1 ? this.operation.shape.kinds.slice(0, 1) : [];
    for (const kind of [...lacking.reverse(), ...own]) {
      const creator = [...runs.values()].find((run) => run.isActive && run.isReached && creates(run.operation, kind));
      if (!creator || visited.has(creator)) continue;
      await creator.#restock(visited.add(creator));
      for (const strategy of ['least', 'full', 'wild'] as const) {
        if (isSuccess(statusOf(await creator.#send(await creator.cases.valid(strategy))))) break;
      }
    }
  }

  #deservesShrinking({ kind, signature }: Failure, { request }: TestCase): boolean {
    const causes = this.#causes.get(signature);
    if (!causes) return true;
    return kind === 'serverError' && causes.deserveShrinking(differencesOf(request, this.cases.plainestFor(request)));
  }

  async #record({ signature }: Failure, first: Exchange): Promise<void> {
    const plainest = this.cases.plainestFor(first.generated.request);
    let last = first;
    const stillFails = async (candidate: TestCase, choices = last.choices) => {
      if (this.sender.isGivenUp || this.#endangersCaller(candidate, choices)) return false;
      const exchange = await this.sender.send(await this.cases.refreshed(candidate), choices);
      const fails = exchange.failures.some((failure) => failure.signature === signature);
      if (fails) last = exchange;
      return fails;
    };
    const oldest = this.chooser.select(first.generated, true).choices;
    if (oldest.length > 0) await stillFails(first.generated, oldest);
    const { oracle } = this.operation;
    const smallest = await shrink(first.generated, {
      oracle,
      plainest: plainest.parts,
      budget: SHRINK_REQUESTS,
      stillFails,
    });
    const differences = differencesOf(smallest.request, plainest);
    // One message names every issue of a response, so none of the others needs a failure of its own.
    const novel = last.failures.filter((one) =>
      getOrCreate(this.#causes, one.signature, () => new Causes()).add(differences),
    );
    if (novel.length === 0) return;
    const shrinker = new HistoryShrinker(this.#session.runs, novel[0].signature);
    this.report(novel[0], last.answer instanceof Error ? historyOf(last) : await shrinker.shrink(last));
  }
}
