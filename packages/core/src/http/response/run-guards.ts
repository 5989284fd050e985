import type { ResponseGuard } from './response-guard.js';
import type { MaybePromise, ResponseResult, ResponseSnapshot } from './snapshot.js';

/** One middleware's claim on one response. */
export interface AttachedGuard<Incoming> {
  guard: ResponseGuard<Incoming>;
  /** Its issues count. Otherwise the response is only stripped. */
  sampled: boolean;
  /** Asked when the response is sent. */
  applies?(): boolean;
}

/** What becomes of a response. With neither property, it is sent as it is. */
export interface ResponseDecision<Incoming> {
  refusedBy?: ResponseGuard<Incoming>;
  stripped?: string;
}

/** Puts a response before each middleware that claims it, the nearest to the handler first. */
export class Hearing<Incoming extends { originalUrl: string }> implements ResponseDecision<Incoming> {
  refusedBy: ResponseGuard<Incoming> | undefined = undefined;
  stripped: string | undefined = undefined;
  readonly #guards: readonly AttachedGuard<Incoming>[];
  readonly #incoming: Incoming;
  #message: ResponseSnapshot;
  #reporter: ResponseGuard<Incoming> | undefined;

  constructor(duties: readonly AttachedGuard<Incoming>[], snapshot: ResponseSnapshot, incoming: Incoming) {
    this.#guards = duties;
    this.#message = snapshot;
    this.#incoming = incoming;
  }

  run(from = this.#guards.length - 1): MaybePromise<ResponseDecision<Incoming>> {
    for (let i = from; i >= 0 && !this.refusedBy; i--) {
      const attached = this.#guards[i];
      if (attached.applies?.() === false) continue;
      const result = attached.guard.run(this.#message, this.#incoming);
      if (result instanceof Promise) return this.#resume(i, result);
      this.#take(attached, result);
    }
    return this;
  }

  async #resume(index: number, result: Promise<ResponseResult>): Promise<ResponseDecision<Incoming>> {
    this.#take(this.#guards[index], await result);
    return this.run(index - 1);
  }

  #take({ guard, sampled }: AttachedGuard<Incoming>, result: ResponseResult): void {
    if (result.stripped !== undefined) {
      this.stripped = result.stripped;
      this.#message = { ...this.#message, body: result.stripped, source: undefined };
    }
    if (result.issues.length === 0 || !sampled) return;
    if (guard.enforces) this.refusedBy = guard;
    if (this.#reporter?.repeats(guard)) return;
    this.#reporter = guard;
    guard.report(this.#message, this.#incoming.originalUrl.split(/[?#]/, 1)[0], result, this.#incoming);
  }
}
