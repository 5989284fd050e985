import { isJsonType, parseMediaType } from '../../contract/media-type.js';
import { childOf, valueAt } from '../../json/pointer.js';
import { isObject } from '../../json/value.js';
import { pathsIn, withValueAt } from './edits.js';
import type { BodySubject, Operation, Subject } from './operation.js';
import { type Classification, describeIssue, isTrial, isValid, type TestCase } from './oracle.js';
import { type Sample, sample, subjectsOf } from './sampling.js';
import type { Strategy } from './values/constraints.js';
import { type Variation, variationsOf } from './values/mutations.js';
import type { BodyWriter } from './wire/body-writing.js';
import type { Parts, RequestValues } from './wire/request-writer.js';

/** A request that is planned, and made when its turn comes. */
interface PlannedCase {
  aim: Variation['aim'];
  /** Lower goes first. */
  rank: number;
  make(): Promise<Classification>;
}

/** Of every five runs, two go to the edges of what is valid, two just past them, and one to chance. */
const ROTA = ['edge', 'miss', 'edge', 'miss', 'wild'] as const;
const SEARCHES = 12;
const MAX_SURVEYS = 60;
/** The survey ends when this many samples in a row show no new place. */
const QUIET_SURVEYS = 6;
const MAX_IDEAS = 20_000;

/**
 * The requests for one operation. Bounds are not left to chance: a survey of valid samples lists the edges and near
 * misses of each place, and they are sent one by one, those that the schema states first.
 */
export class TestCases {
  /** Why requests could not be made, for the whole operation or for one media type. */
  readonly obstacles: string[] = [];
  readonly #operation: Operation;
  /** The plainest valid request for each media type. */
  readonly #plainest: Sample[] = [];
  readonly #ideas = { edge: [] as PlannedCase[], miss: [] as PlannedCase[] };
  readonly #known = new Set<string>();
  readonly #sent = new Set<string>();
  #turn = 0;

  constructor(operation: Operation) {
    this.#operation = operation;
  }

  /** False where no valid request could be made. */
  async prepare(): Promise<boolean> {
    const { bodies, chance, lacksContext } = this.#operation;
    if (lacksContext) {
      this.obstacles.push('A schema reads the context. Give the value that the app will have in the option "context".');
      return false;
    }
    for (const body of bodies.length > 0 ? bodies : [undefined]) {
      const found = await this.#search(body);
      if (isValid(found.ruling)) await this.#survey(found, this.#plainest.push(found) > 1);
      else this.obstacles.push(obstacleOf(this.#operation, found));
    }
    for (const aim of ['edge', 'miss'] as const) {
      this.#ideas[aim] = chance.shuffled(this.#ideas[aim]).sort((a, b) => b.rank - a.rank);
    }
    return this.#plainest.length > 0;
  }

  async next(): Promise<TestCase> {
    const { edge, miss } = this.#ideas;
    const turn = ROTA[this.#turn++ % ROTA.length];
    for (const ideas of turn === 'wild' ? [] : turn === 'edge' ? [edge, miss] : [miss, edge]) {
      for (let idea = ideas.pop(); idea; idea = ideas.pop()) {
        const ruling = await idea.make();
        const text = JSON.stringify(ruling.wire);
        if (!isTrial(ruling) || this.#sent.has(text)) continue;
        this.#sent.add(text);
        return ruling;
      }
    }
    return this.#wild(turn === 'miss');
  }

  /** What a failure is shrunk towards. */
  plainestFor(draft: RequestValues): RequestValues {
    return this.#plainestLike(draft).ruling.draft;
  }

  /** With new texts in the body wherever it has those of the plainest request, which the app may now hold as taken. */
  async refreshed(trial: TestCase): Promise<TestCase> {
    const { body, ruling } = this.#plainestLike(trial.draft);
    const fresh = (await sample(this.#operation, body, 'least')).ruling.draft.parts;
    let parts: unknown = trial.draft.parts;
    for (const path of pathsIn(ruling.draft.parts.body, ['body'])) {
      const [plain, other] = [valueAt(ruling.draft.parts, path), valueAt(fresh, path)];
      if (typeof other === 'string' && typeof plain === 'string' && valueAt(parts, path) === plain)
        parts = withValueAt(parts, path, other);
    }
    const renewed = await this.#operation.referee.classify({ ...trial.draft, parts: parts as Parts });
    return isTrial(renewed) && isSameVerdict(renewed, trial) ? renewed : trial;
  }

  #plainestLike({ writer }: RequestValues): Sample {
    return this.#plainest.find(({ body }) => body?.writer === writer) ?? this.#plainest[0];
  }

  async #search(body: BodySubject | undefined): Promise<Sample> {
    const first = await sample(this.#operation, body, 'least');
    let found = first;
    for (let i = 1; i < SEARCHES && !isValid(found.ruling); i++) {
      found = await sample(this.#operation, body, i % 2 === 0 ? 'least' : 'full');
      if (!isValid(found.ruling) && found.ruling.issues.length >= first.ruling.issues.length) found = first;
    }
    return found;
  }

  async #survey(plainest: Sample, isLater: boolean): Promise<void> {
    const { body } = plainest;
    const delay = isLater ? 0.5 : 0;
    const plan = (idea: PlannedCase) => this.#ideas[idea.aim].push({ ...idea, rank: idea.rank + delay });
    plan({ aim: 'edge', rank: -3, make: async () => plainest.ruling });
    for (const mood of ['full', 'low', 'high'] as const) {
      plan({
        aim: 'edge',
        rank: mood === 'full' ? -2 : -1,
        make: async () => (await sample(this.#operation, body, mood)).ruling,
      });
    }
    for (const draft of body ? spoiledBodies(plainest.ruling.draft, body) : []) {
      plan({ aim: 'miss', rank: 0, make: () => this.#operation.referee.classify(draft) });
    }
    for (let i = 0, quiet = 0; i < MAX_SURVEYS && quiet < QUIET_SURVEYS && this.#known.size < MAX_IDEAS; i++) {
      const mood: Strategy = i % 3 === 2 ? 'wild' : 'full';
      const found = await sample(this.#operation, body, mood);
      const ideas = this.#newIdeas(isValid(found.ruling) ? found : plainest);
      ideas.forEach(plan);
      quiet = ideas.length > 0 ? 0 : quiet + 1;
    }
  }

  #newIdeas(origin: Sample): PlannedCase[] {
    return subjectsOf(this.#operation, origin.body).flatMap((subject) => {
      const scope = subject === origin.body ? origin.body.mediaType : subject.part;
      return variationsOf(subject.maker, origin.values[subject.part]).flatMap((variation) => {
        const key = `${scope} ${variation.key}`;
        if (this.#known.has(key)) return [];
        this.#known.add(key);
        const make = () => this.#vary(origin, subject, variation);
        return [{ aim: variation.aim, rank: (variation.stated ? 0 : 2) + variation.path.length / 100, make }];
      });
    });
  }

  /**
   * Makes the change in a fresh, plain request where that gives the same verdict. Then nothing else in it is unusual,
   * or already taken by an earlier request, and the app has no other reason to turn it away.
   */
  async #vary(origin: Sample, { part }: Subject, { path, make }: Variation): Promise<Classification> {
    const { referee } = this.#operation;
    const patch = part === 'body' ? origin.body?.patch : undefined;
    const value = make();
    const changed = patch
      ? patch.change(origin.values.body, path, value)
      : withValueAt(origin.values[part], path, value);
    const rule = ({ draft }: Classification, varied: unknown) =>
      referee.classify({ ...draft, parts: { ...draft.parts, [part]: varied } });
    const inPlace = await rule(origin.ruling, changed);
    if (!isTrial(inPlace)) return inPlace;
    const plain = await sample(this.#operation, origin.body, 'least');
    const base = plain.values[part];
    const grafts = !patch && path.length > 0 && isObject(base) && isObject(changed);
    const candidates = grafts ? [withValueAt(base, [path[0]], childOf(changed, path[0])), changed] : [changed];
    for (const candidate of isValid(plain.ruling) ? candidates : []) {
      const ruling = await rule(plain.ruling, candidate);
      if (isTrial(ruling) && isSameVerdict(ruling, inPlace)) return ruling;
    }
    return inPlace;
  }

  async #wild(varied: boolean): Promise<TestCase> {
    const { chance } = this.#operation;
    const plainest = chance.next(this.#plainest, this.#plainest);
    const found = await sample(this.#operation, plainest.body, 'wild');
    if (varied && isValid(found.ruling)) {
      const subject = chance.pick(subjectsOf(this.#operation, found.body));
      const misses = variationsOf(subject.maker, found.values[subject.part]).filter(({ aim }) => aim === 'miss');
      const ruling = await this.#vary(found, subject, chance.pick(misses));
      if (isTrial(ruling)) return ruling;
    }
    return (isTrial(found.ruling) ? found.ruling : plainest.ruling) as TestCase;
  }
}

function isSameVerdict({ issues: [a] }: Classification, { issues: [b] }: Classification): boolean {
  return a?.in === b?.in && a?.code === b?.code && a?.pointer === b?.pointer;
}

/** Requests whose body is missing, of another media type, or not well formed. */
function spoiledBodies({ parts }: RequestValues, { writer, patch }: BodySubject): RequestValues[] {
  const cut: BodyWriter = { ...writer, write: (value) => `[${writer.write(value)}` };
  return [
    { parts: { ...parts, body: undefined }, writer },
    { parts, writer: { ...writer, contentType: 'application/x-not-in-the-contract' } },
    ...(isJsonType(parseMediaType(writer.contentType).type) ? [{ parts, writer: cut }] : []),
    ...(patch?.malformed ?? []).map((body) => ({ parts: { ...parts, body }, writer })),
  ];
}

function obstacleOf(operation: Operation, { body, ruling }: Sample): string {
  const [issue] = ruling.issues;
  const what = `No valid request${body && operation.bodies.length > 1 ? ` in ${body.mediaType}` : ''} could be made`;
  if (!issue) return `${what}: a schema threw on each.`;
  const subject = subjectsOf(operation, body).find(({ part }) => part === issue.in);
  if (subject && !subject.maker.checker.root) return `${what}: the schema of its ${issue.in} offers no JSON Schema.`;
  const advice = issue.code === 'unsendable' ? '' : ' If a valid value exists, give it in "examples".';
  return `${what}: ${describeIssue(issue)}.${advice}`;
}
