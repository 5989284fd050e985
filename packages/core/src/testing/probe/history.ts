import type { OperationRun } from './operation-run.js';
import type { TestCase } from './oracle.js';
import { type Choice, isReading, isSuccess, type Resource, type Step, statusOf } from './resources/resource.js';
import type { Exchange } from './sender.js';
import { shrink } from './shrinking.js';

/** A failing request, and the requests that led to it. */
export interface History {
  steps: Step[];
  last: Exchange;
}

const MAX_WRITES = 20;
const WRITES_PER_OPERATION = 5;
const REPLAY_REQUESTS = 300;

/** The requests that showed these steps' resources, and those that showed theirs, with the steps themselves. */
function withOrigins(steps: readonly Step[]): Step[] {
  const all = new Set(steps);
  for (const { choices } of all) for (const { resource } of choices) all.add(resource.origin);
  return [...all].sort((a, b) => a.order - b.order);
}

/** The history of a request with no writes but the given ones. */
export function historyOf(last: Exchange, writes: readonly Step[] = []): History {
  return { steps: withOrigins([...writes, last]).filter((step) => step !== last), last };
}

/** A busy operation must not crowd out the one write that matters. */
function latestWritesBefore(last: Step): Step[] {
  const writes = [...new Set(last.choices.flatMap(({ resource }) => resource.writes))]
    .filter(({ order }) => order < last.order)
    .sort((a, b) => b.order - a.order);
  const counts = new Map<string, number>();
  const isRecent = ({ operation }: Step) => {
    const count = counts.get(operation) ?? 0;
    counts.set(operation, count + 1);
    return count < WRITES_PER_OPERATION;
  };
  return writes.filter(isRecent).slice(0, MAX_WRITES).reverse();
}

/** Finds the fewest and plainest requests that lead to a failure, by sending them again to make new resources. */
export class HistoryShrinker {
  readonly #runs: ReadonlyMap<string, OperationRun>;
  readonly #signature: string;
  #budget = REPLAY_REQUESTS;

  constructor(runs: ReadonlyMap<string, OperationRun>, signature: string) {
    this.#runs = runs;
    this.#signature = signature;
  }

  /** Where the failure can't be brought about again, the history is given as it happened. */
  async shrink(last: Exchange): Promise<History> {
    if (last.choices.length === 0) return historyOf(last);
    const writes = latestWritesBefore(last);
    let history = await this.#withFewestWrites(last, writes);
    if (!history) return historyOf(last, writes);
    for (let index = history.steps.length - 1; index >= 0; index--) history = await this.#plainer(history, index);
    return history;
  }

  async #withFewestWrites(last: Exchange, writes: Step[]): Promise<History | undefined> {
    const bare = historyOf(last);
    if (await this.#replay(bare)) return bare;
    for (const write of writes.toReversed()) {
      const replayed = await this.#replay(historyOf(last, [write]));
      if (replayed) return replayed;
    }
    let kept = writes;
    let best = writes.length > 1 ? await this.#replay(historyOf(last, writes)) : undefined;
    for (const write of best ? writes : []) {
      const fewer = kept.filter((other) => other !== write);
      const replayed = await this.#replay(historyOf(last, fewer));
      if (replayed) [kept, best] = [fewer, replayed];
    }
    return best;
  }

  async #plainer(history: History, index: number): Promise<History> {
    const { operation, generated, sent } = history.steps[index];
    const { cases, operation: compiled } = this.#runOf(operation);
    if (isReading(sent.wire.method)) return history;
    let best = history;
    await shrink(generated, {
      oracle: compiled.oracle,
      plainest: cases.plainestFor(generated.request).parts,
      budget: Math.floor(this.#budget / (history.steps.length + 1) / (index + 1)),
      stillFails: async (candidate) => {
        const replayed = await this.#replay(history, new Map([[history.steps[index], candidate]]));
        best = replayed ?? best;
        return replayed !== undefined;
      },
    });
    return best;
  }

  /** The new history, if it ends in the same failure. */
  async #replay({ steps, last }: History, changed = new Map<Step, TestCase>()): Promise<History | undefined> {
    const successors = new Map<Resource, Resource>();
    const again = (step: Step) => {
      this.#budget--;
      const choices = step.choices.map((choice) => succeeding(choice, successors));
      return this.#runOf(step.operation).resend(changed.get(step) ?? step.generated, choices);
    };
    if (this.#budget <= steps.length) return undefined;
    const replayed: Step[] = [];
    for (const step of steps) {
      const next = isReading(step.sent.wire.method) ? step : await again(step);
      if (!next || !isSuccess(statusOf(next))) return undefined;
      for (const [index, resource] of step.resources.entries()) {
        if (resource.origin === step) successors.set(resource, next.resources[index] ?? resource);
      }
      replayed.push(next);
    }
    const end = await again(last);
    return end?.failures.some(({ signature }) => signature === this.#signature)
      ? { steps: replayed, last: end }
      : undefined;
  }

  #runOf(operation: string): OperationRun {
    return this.#runs.get(operation) as OperationRun;
  }
}

function succeeding(choice: Choice, successors: ReadonlyMap<Resource, Resource>): Choice {
  const resource = successors.get(choice.resource);
  if (!resource) return choice;
  const place = [...choice.resource.scope].find(([, value]) => `${value}` === `${choice.value}`)?.[0] ?? '';
  const value = choice.field ? resource.fields.get(choice.field)?.value : resource.scope.get(place);
  return { ...choice, resource, value: value ?? choice.value };
}
