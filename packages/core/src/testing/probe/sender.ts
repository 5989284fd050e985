import type { ResponseValidator } from '../response-validator.js';
import { withValueAt } from './edits.js';
import { type Failure, failuresOf } from './failures.js';
import type { Operation } from './operation.js';
import { hasSameIssue, isTestCase, type TestCase } from './oracle.js';
import { referencesIn } from './resources/references.js';
import type { Choice, Step } from './resources/resource.js';
import type { ResourceStore } from './resources/store.js';
import { type Loopback, Timeout } from './wire/loopback.js';
import type { FixedHeaders, Parts } from './wire/request-writer.js';

export interface Exchange extends Step {
  failures: Failure[];
}

/** Each of these costs the whole timeout. */
export const MAX_TIMEOUTS = 3;

/** Once this many streams of an operation have not ended, its others are only read briefly, so that the run stays short. */
const MAX_ENDLESS_STREAMS = 5;
const BRIEF_MILLISECONDS = 5;

/** Puts chosen values into the requests of one operation, sends them, and notes what the answers show. */
export class Sender {
  readonly #operation: Operation;
  readonly #validate: ResponseValidator;
  readonly #loopback: Loopback;
  readonly #store: ResourceStore;
  #timeouts = 0;
  #endlessStreams = 0;

  constructor(operation: Operation, validate: ResponseValidator, loopback: Loopback, store: ResourceStore) {
    this.#operation = operation;
    this.#validate = validate;
    this.#loopback = loopback;
    this.#store = store;
  }

  get isGivenUp(): boolean {
    return this.#timeouts >= MAX_TIMEOUTS;
  }

  /** `fixed` takes the place of the run's fixed headers. */
  async send(generated: TestCase, wanted: Choice[], fixed?: FixedHeaders): Promise<Exchange> {
    const { sent, choices } = await this.#filled(generated, wanted);
    const streamMilliseconds = this.#endlessStreams < MAX_ENDLESS_STREAMS ? undefined : BRIEF_MILLISECONDS;
    const answer = await this.#loopback.send(sent.wire, fixed, streamMilliseconds);
    if (answer instanceof Timeout) this.#timeouts++;
    if ('start' in answer) this.#endlessStreams++;
    const { key: operation, shape } = this.#operation;
    const failures = await failuresOf(sent, answer, this.#validate);
    const order = this.#loopback.sentCount;
    const exchange = {
      operation,
      path: shape.signature,
      order,
      generated,
      choices,
      sent,
      answer,
      failures,
      resources: [],
    };
    this.#store.learn(this.#operation, exchange);
    return exchange;
  }

  /** A valid request stays valid and a near miss keeps its issue. If need be, only the path gets its values. */
  async #filled(generated: TestCase, wanted: Choice[]): Promise<Pick<Step, 'sent' | 'choices'>> {
    const references = wanted.length > 0 ? referencesIn(this.#operation, generated.request) : [];
    const present = wanted.filter(({ key }) => references.some((reference) => reference.key === key));
    for (const choices of [present, present.filter(({ key }) => key.startsWith('params '))]) {
      if (choices.length === 0) break;
      let parts = generated.request.parts;
      for (const { key, path, fitted } of references) {
        const choice = choices.find((one) => one.key === key);
        if (choice) parts = withValueAt(parts, path, fitted(choice.value) ?? choice.value) as Parts;
      }
      const sent = await this.#operation.oracle.classify({ ...generated.request, parts });
      if (isTestCase(sent) && hasSameIssue(sent, generated)) return { sent, choices };
    }
    return { sent: generated, choices: [] };
  }
}
