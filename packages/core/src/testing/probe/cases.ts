import { parseMediaType } from '../../contract/media-type.js';
import { isJsonType } from '../../contract/media-type-names.js';
import { childOf, valueAt } from '../../json/pointer.js';
import { isObject } from '../../json/value.js';
import { pathsIn, withValueAt } from './edits.js';
import type { BodySource, Operation, PartSource } from './operation.js';
import { type Classification, describeIssue, hasSameIssue, isTestCase, isValid, type TestCase } from './oracle.js';
import { type Sample, sample, sourcesOf } from './sampling.js';
import type { Strategy } from './values/constraints.js';
import { type Mutation, mutationsOf } from './values/mutations.js';
import type { BodyWriter } from './wire/body-writing.js';
import type { Parts, RequestValues } from './wire/request-writer.js';

/** A request that is planned, and made when its turn comes. */
interface PlannedCase {
  aim: Mutation['aim'];
  /** Lower goes first. */
  rank: number;
  make(): Promise<Classification>;
}

/** Of every five runs, two go to the edges of what is valid, two just past them, and one to chance. */
const TURN_ORDER = ['edge', 'miss', 'edge', 'miss', 'wild'] as const;
const SEARCHES = 12;
const MAX_SAMPLES = 60;
/** Planning ends when this many samples in a row give no new case. */
const MAX_FRUITLESS_SAMPLES = 6;
const MAX_PLANNED_CASES = 20_000;

/**
 * The requests for one operation. Bounds are not left to chance: valid samples are searched for the edges and near
 * misses of each location, and they are sent one by one, those that the schema states first.
 */
export class TestCases {
  /** Why requests could not be made, for the whole operation or for one media type. */
  readonly obstacles: string[] = [];
  readonly #operation: Operation;
  /** The plainest valid request for each media type. */
  readonly #plainest: Sample[] = [];
  readonly #queues = { edge: [] as PlannedCase[], miss: [] as PlannedCase[] };
  readonly #known = new Set<string>();
  readonly #sent = new Set<string>();
  #turn = 0;

  constructor(operation: Operation) {
    this.#operation = operation;
  }

  /** False where no valid request could be made. */
  async prepare(): Promise<boolean> {
    const { bodies, random, lacksContext } = this.#operation;
    if (lacksContext) {
      this.obstacles.push('A schema reads the context. Give the value that the app will have in the option "context".');
      return false;
    }
    for (const body of bodies.length > 0 ? bodies : [undefined]) {
      const found = await this.#search(body);
      if (isValid(found.result)) await this.#planCases(found, this.#plainest.push(found) > 1);
      else this.obstacles.push(obstacleOf(this.#operation, found));
    }
    for (const aim of ['edge', 'miss'] as const) {
      this.#queues[aim] = random.shuffled(this.#queues[aim]).sort((a, b) => b.rank - a.rank);
    }
    return this.#plainest.length > 0;
  }

  async next(): Promise<TestCase> {
    const { edge, miss } = this.#queues;
    const turn = TURN_ORDER[this.#turn++ % TURN_ORDER.length];
    for (const queue of turn === 'wild' ? [] : turn === 'edge' ? [edge, miss] : [miss, edge]) {
      for (let planned = queue.pop(); planned; planned = queue.pop()) {
        const result = await planned.make();
        const text = JSON.stringify(result.wire);
        if (!isTestCase(result) || this.#sent.has(text)) continue;
        this.#sent.add(text);
        return result;
      }
    }
    return this.#wild(turn === 'miss');
  }

  /** A new valid request, outside the plan. */
  async valid(strategy: Strategy): Promise<TestCase> {
    const [plainest] = this.#plainest;
    const { result } = await sample(this.#operation, plainest.body, strategy);
    return (isValid(result) ? result : plainest.result) as TestCase;
  }

  /** What a failure is shrunk towards. */
  plainestFor(request?: RequestValues): RequestValues {
    return this.#plainestLike(request).result.request;
  }

  /** Replaces the body's texts that came from the plainest request, since the app may now refuse them as duplicates. */
  async refreshed(testCase: TestCase): Promise<TestCase> {
    const { body, result } = this.#plainestLike(testCase.request);
    const fresh = (await sample(this.#operation, body, 'least')).result.request.parts;
    let parts: unknown = testCase.request.parts;
    for (const path of pathsIn(result.request.parts.body, ['body'])) {
      const [plain, other] = [valueAt(result.request.parts, path), valueAt(fresh, path)];
      if (typeof other === 'string' && typeof plain === 'string' && valueAt(parts, path) === plain)
        parts = withValueAt(parts, path, other);
    }
    const renewed = await this.#operation.oracle.classify({ ...testCase.request, parts: parts as Parts });
    return isTestCase(renewed) && hasSameIssue(renewed, testCase) ? renewed : testCase;
  }

  #plainestLike(request: RequestValues | undefined): Sample {
    return this.#plainest.find(({ body }) => body?.writer === request?.writer) ?? this.#plainest[0];
  }

  async #search(body: BodySource | undefined): Promise<Sample> {
    const first = await sample(this.#operation, body, 'least');
    let found = first;
    for (let i = 1; i < SEARCHES && !isValid(found.result); i++) {
      found = await sample(this.#operation, body, i % 2 === 0 ? 'least' : 'full');
      if (!isValid(found.result) && found.result.issues.length >= first.result.issues.length) found = first;
    }
    return found;
  }

  async #planCases(plainest: Sample, isLater: boolean): Promise<void> {
    const { body } = plainest;
    const delay = isLater ? 0.5 : 0;
    const plan = (planned: PlannedCase) => this.#queues[planned.aim].push({ ...planned, rank: planned.rank + delay });
    plan({ aim: 'edge', rank: -3, make: async () => plainest.result });
    for (const strategy of ['full', 'low', 'high'] as const) {
      plan({
        aim: 'edge',
        rank: strategy === 'full' ? -2 : -1,
        make: async () => (await sample(this.#operation, body, strategy)).result,
      });
    }
    for (const request of body ? invalidBodies(plainest.result.request, body) : []) {
      plan({ aim: 'miss', rank: 0, make: () => this.#operation.oracle.classify(request) });
    }
    for (
      let i = 0, fruitless = 0;
      i < MAX_SAMPLES && fruitless < MAX_FRUITLESS_SAMPLES && this.#known.size < MAX_PLANNED_CASES;
      i++
    ) {
      const strategy: Strategy = i % 3 === 2 ? 'wild' : 'full';
      const found = await sample(this.#operation, body, strategy);
      const cases = this.#newCases(isValid(found.result) ? found : plainest);
      cases.forEach(plan);
      fruitless = cases.length > 0 ? 0 : fruitless + 1;
    }
  }

  #newCases(origin: Sample): PlannedCase[] {
    return sourcesOf(this.#operation, origin.body).flatMap((source) => {
      const scope = source === origin.body ? origin.body.mediaType : source.part;
      return mutationsOf(source.maker, origin.values[source.part]).flatMap((mutation) => {
        const key = `${scope} ${mutation.key}`;
        if (this.#known.has(key)) return [];
        this.#known.add(key);
        const make = () => this.#vary(origin, source, mutation);
        return [{ aim: mutation.aim, rank: (mutation.stated ? 0 : 2) + mutation.path.length / 100, make }];
      });
    });
  }

  /**
   * Makes the change in a fresh, plain request where that gives the same issue, or none. Then nothing else in it
   * is unusual or a duplicate of an earlier request, and the app has no other reason to turn it away.
   */
  async #vary(origin: Sample, { part }: PartSource, { path, make }: Mutation): Promise<Classification> {
    const { oracle } = this.#operation;
    const patch = part === 'body' ? origin.body?.patch : undefined;
    const value = make();
    const changed = patch
      ? patch.change(origin.values.body, path, value)
      : withValueAt(origin.values[part], path, value);
    const classify = async ({ request }: Classification, varied: unknown) => ({
      ...(await oracle.classify({ ...request, parts: { ...request.parts, [part]: varied } })),
      varied: [part, ...(patch && Array.isArray(changed) ? [0, 'value', ...path.slice(1)] : path)],
    });
    const inPlace = await classify(origin.result, changed);
    if (!isTestCase(inPlace)) return inPlace;
    const plain = await sample(this.#operation, origin.body, 'least');
    const base = plain.values[part];
    const grafts = !patch && path.length > 0 && isObject(base) && isObject(changed);
    const candidates = grafts ? [withValueAt(base, [path[0]], childOf(changed, path[0])), changed] : [changed];
    for (const candidate of isValid(plain.result) ? candidates : []) {
      const result = await classify(plain.result, candidate);
      if (isTestCase(result) && hasSameIssue(result, inPlace)) return result;
    }
    return inPlace;
  }

  async #wild(varied: boolean): Promise<TestCase> {
    const { random } = this.#operation;
    const plainest = random.next(this.#plainest, this.#plainest);
    const found = await sample(this.#operation, plainest.body, 'wild');
    if (varied && isValid(found.result)) {
      const source = random.pick(sourcesOf(this.#operation, found.body));
      const misses = mutationsOf(source.maker, found.values[source.part]).filter(({ aim }) => aim === 'miss');
      const result = await this.#vary(found, source, random.pick(misses));
      if (isTestCase(result)) return result;
    }
    return (isTestCase(found.result) ? found.result : plainest.result) as TestCase;
  }
}

/** Requests whose body is missing, of another media type, or not well formed. */
function invalidBodies({ parts }: RequestValues, { writer, patch }: BodySource): RequestValues[] {
  const cut: BodyWriter = { ...writer, write: (value) => `[${writer.write(value)}` };
  return [
    { parts: { ...parts, body: undefined }, writer },
    { parts, writer: { ...writer, contentType: 'application/x-not-in-the-contract' } },
    ...(isJsonType(parseMediaType(writer.contentType).type) ? [{ parts, writer: cut }] : []),
    ...(patch?.malformed ?? []).map((body) => ({ parts: { ...parts, body }, writer })),
  ];
}

function obstacleOf(operation: Operation, { body, result }: Sample): string {
  const [issue] = result.issues;
  const what = `No valid request${body && operation.bodies.length > 1 ? ` in ${body.mediaType}` : ''} could be made`;
  if (!issue) return `${what}: a schema threw on each.`;
  const source = sourcesOf(operation, body).find(({ part }) => part === issue.in);
  if (source && !source.maker.checker.root) return `${what}: the schema of its ${issue.in} offers no JSON Schema.`;
  const advice = issue.code === 'unsendable' ? '' : ' If a valid value exists, give it in "examples".';
  return `${what}: ${describeIssue(issue)}.${advice}`;
}
