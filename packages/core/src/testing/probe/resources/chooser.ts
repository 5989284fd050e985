import { getOrCreate } from '../../../json/get-or-create.js';
import { valueAt } from '../../../json/pointer.js';
import type { Operation } from '../operation.js';
import type { TestCase } from '../oracle.js';
import type { Random } from '../values/random.js';
import { ACCOUNTS } from './names.js';
import { MADE_UP_SCORE, type Reference, referencesIn, scoreOf } from './references.js';
import { type Choice, exists, isReading, isSuccess, type Resource } from './resource.js';
import type { ResourceStore } from './store.js';

/** How the requests fared that took a value from one source. */
interface Results {
  successes: number;
  refusals: number;
}

/** One field of one kind of resource. Without `resources`, it stands for the generated value. */
interface Source {
  weight: number;
  results: Results;
  field: string;
  resources?: () => Resource[];
}

export interface Selection {
  choices: Choice[];
  /** Says how the request was answered, so that a wrong guess gives way to the next. */
  report(status: number): void;
}

type Ownership = 'created' | 'found' | 'caller';

const REFUSALS = [400, 403, 404, 409, 410, 422, 500];

/** Chooses the resources that one operation's requests refer to. */
export class Chooser {
  readonly #operation: Operation;
  readonly #store: ResourceStore;
  readonly #random: Random;
  readonly #results = new Map<string, Results>();
  /** How many writes each resource had when this operation last used it. */
  readonly #used = new Map<Resource, number>();
  #isReached = false;

  constructor(operation: Operation, store: ResourceStore, random: Random) {
    this.#operation = operation;
    this.#store = store;
    this.#random = random;
  }

  /** `oldest` is for shrinking: the first resources were made by the plainest requests. */
  select(testCase: TestCase, oldest = false): Selection {
    const choices: Choice[] = [];
    const tried = new Set<Results>();
    for (const reference of referencesIn(this.#operation, testCase.request)) {
      if (this.#staysMadeUp(reference, testCase)) continue;
      const inherited = inheritedChoice(reference, choices);
      if (inherited) choices.push(inherited);
      for (const source of inherited ? [] : this.#sourcesFor(reference)) {
        const choice = source.resources && this.#choose(reference, source, choices, oldest);
        if (choice) choices.push(choice);
        else if (source.resources) continue;
        tried.add(source.results);
        break;
      }
    }
    const report = (status: number) => {
      this.#isReached ||= isSuccess(status);
      for (const { resource } of choices) this.#used.set(resource, resource.writes.length);
      const { method, shape } = this.#operation;
      const isProven = [...tried].every(({ successes }) => successes > 0);
      // It went with something else that was deleted.
      if (method === 'DELETE' && shape.isItem && status === 404 && isProven && choices[0]?.resource.isCreated) {
        choices[0].resource.isDeleted = true;
      }
      for (const results of tried) {
        if (isSuccess(status)) results.successes++;
        else if (REFUSALS.includes(status) && (status !== 500 || results.successes === 0)) results.refusals++;
      }
    };
    return { choices, report };
  }

  /** The value that a request is there to test stays, unless a write would hit a resource that is not ours. */
  #staysMadeUp({ path, variable }: Reference, { varied, request, issues }: TestCase): boolean {
    if (!varied || varied.length < 2 || !varied.every((token, index) => token === path[index])) return false;
    if (!variable || issues.length > 0 || isReading(this.#operation.method)) return true;
    return this.#store.named(variable.kind, valueAt(request.parts, path)).every(({ isCreated }) => isCreated);
  }

  #sourcesFor(reference: Reference): Source[] {
    const sourceOf = (score: number, field: string, id: string, resources?: Source['resources']): Source => {
      const results = getOrCreate(this.#results, `${reference.group} ${id}`, () => ({ successes: 0, refusals: 0 }));
      return { weight: score * confidenceIn(results), results, field, resources };
    };
    const sources = [sourceOf(MADE_UP_SCORE, '', '')];
    for (const [kind, fields] of this.#store.index) {
      for (const [field, all] of fields) {
        const score = scoreOf(reference, kind, field);
        for (const [ownership, share] of score > 0 ? this.#shares(reference) : []) {
          const isOwned = (one: Resource) =>
            ownership === undefined || this.#ownershipOf(one, field, reference) === ownership;
          const resources = () => [...all].filter((one) => exists(one) && isOwned(one));
          sources.push(sourceOf(score * share, field, `${kind} ${field} ${ownership}`, resources));
        }
      }
    }
    return sources.sort((a, b) => b.weight - a.weight);
  }

  /** What is changed or deleted should be of our own making, and the caller's account is the last resort. */
  #shares({ variable }: Reference): [Ownership | undefined, number][] {
    const { method, shape } = this.#operation;
    if (!variable || isReading(method)) return [[undefined, 1]];
    const isDeleted = method === 'DELETE' && shape.isItem && variable === shape.variables.at(-1);
    const shares: [Ownership, number][] = [
      ['created', 1],
      ['found', 0.4],
    ];
    return isDeleted && this.#isReached ? shares : [...shares, ['caller', isDeleted ? 0.01 : 0.2]];
  }

  /** Making a membership does not make its `userId` a user of our own. */
  #ownershipOf(resource: Resource, field: string, { kinds }: Reference): Ownership {
    const isAccount = kinds.some((kind) => ACCOUNTS.includes(kind));
    const isCaller = isAccount && this.#store.identifiesCaller(resource.fields.get(field)?.value);
    if (isCaller || this.#store.isCaller(resource)) return 'caller';
    return resource.isCreated && resource.kinds.some((kind) => kinds.includes(kind)) ? 'created' : 'found';
  }

  #choose(reference: Reference, { field, resources }: Source, earlier: Choice[], oldest: boolean): Choice | undefined {
    const all = resources?.() ?? [];
    // The `postId` of a body is the post of the path, but `toAccountId` is another account.
    const repeats = ({ resource, key }: Choice) =>
      reference.linkFields.includes(field) ||
      (key.startsWith('params ') && (reference.stem === '' || resource.kinds.includes(reference.stem)));
    const same = earlier.filter((one) => repeats(one) && all.includes(one.resource)).map(({ resource }) => resource);
    const unused = all.filter((resource) => !earlier.some((one) => one.resource === resource));
    const pool = unused.length > 0 ? unused : all;
    if (pool.length === 0) return undefined;
    for (const resource of [...same, oldest ? pool[0] : this.#pick(pool), ...pool.slice(0, 3)]) {
      const value = reference.fitted(resource.fields.get(field)?.value ?? '');
      if (value !== undefined) return { key: reference.key, value, resource, field: traceable(resource, field) };
    }
    return undefined;
  }

  /** Each new state of a resource is read, and writes gather on the first resources so that those have children. */
  #pick(pool: Resource[]): Resource {
    const { method, shape } = this.#operation;
    const random = this.#random;
    if (isReading(method)) {
      const unread = pool.findLast((resource) => !this.#used.has(resource));
      if (unread && !random.oneIn(4)) return unread;
      const changed = pool.filter((resource) => this.#used.get(resource) !== resource.writes.length);
      return random.pick(changed.length > 0 ? changed : pool);
    }
    if (method === 'DELETE') {
      // A like can only be taken back where one was given.
      const isSet = ({ writes }: Resource) => writes.findLast(({ path }) => path === shape.signature)?.sent.wire.method;
      const set = pool.filter((resource) => (isSet(resource) ?? method) !== method);
      return random.pick(set.length > 0 ? set : pool);
    }
    return random.pick([pool[0], pool[pool.length - 1], random.pick(pool), random.pick(pool)]);
  }
}

/** A source that has worked keeps some standing, since an app has many reasons to refuse a request. */
function confidenceIn({ successes, refusals }: Results): number {
  const rate = (successes + 2) / (successes + refusals + 2);
  return Math.max(rate, successes > 0 ? 0.6 : 0) ** 2;
}

/** A field with the same value that the resource's first response holds, so that a replay can read it there. */
function traceable({ fields }: Resource, name: string): string {
  const { value, from } = fields.get(name) ?? {};
  if (from || name.startsWith('link ')) return name;
  return [...fields].find(([, other]) => other.from && `${other.value}` === `${value}`)?.[0] ?? name;
}

/** The parent of a resource that was chosen further down the path: where it was found, or what it refers to. */
function inheritedChoice(reference: Reference, earlier: Choice[]): Choice | undefined {
  const { key, variable, name, identifier = 'id', linkFields } = reference;
  if (!variable) return undefined;
  for (const { resource } of earlier) {
    const linked = linkFields.find((one) => resource.fields.has(one));
    const named = [variable.kind + identifier, ...(reference.stem ? [name] : []), variable.kind];
    const field =
      linked ?? (resource.scope.has(variable.place) ? undefined : named.find((one) => resource.fields.has(one)));
    const given = field ? resource.fields.get(field)?.value : resource.scope.get(variable.place);
    const value = given === undefined ? undefined : reference.fitted(given);
    if (value === undefined) continue;
    const parent = resource.origin.choices.find(
      (one) => one.resource.kinds.includes(variable.kind) && `${one.value}` === `${value}`,
    );
    return parent ? { ...parent, key, value } : { key, value, resource, field };
  }
  return undefined;
}
