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
  readonly #duties: readonly AttachedGuard<Incoming>[];
  readonly #incoming: Incoming;
  #message: ResponseSnapshot;
  #reporter: ResponseGuard<Incoming> | undefined;

  constructor(duties: readonly AttachedGuard<Incoming>[], message: ResponseSnapshot, incoming: Incoming) {
    this.#duties = duties;
    this.#message = message;
    this.#incoming = incoming;
  }

  run(from = this.#duties.length - 1): MaybePromise<ResponseDecision<Incoming>> {
    for (let i = from; i >= 0 && !this.refusedBy; i--) {
      const duty = this.#duties[i];
      if (duty.applies?.() === false) continue;
      const ruling = duty.guard.run(this.#message, this.#incoming);
      if (ruling instanceof Promise) return this.#resume(i, ruling);
      this.#take(duty, ruling);
    }
    return this;
  }

  async #resume(index: number, ruling: Promise<ResponseResult>): Promise<ResponseDecision<Incoming>> {
    this.#take(this.#duties[index], await ruling);
    return this.run(index - 1);
  }

  #take({ guard, sampled }: AttachedGuard<Incoming>, ruling: ResponseResult): void {
    if (ruling.stripped !== undefined) {
      this.stripped = ruling.stripped;
      this.#message = { ...this.#message, body: ruling.stripped, source: undefined };
    }
    if (ruling.issues.length === 0 || !sampled) return;
    if (guard.enforces) this.refusedBy = guard;
    if (this.#reporter?.repeats(guard)) return;
    this.#reporter = guard;
    guard.report(this.#message, this.#incoming.originalUrl.split(/[?#]/, 1)[0], ruling, this.#incoming);
  }
}
