import type { ResponseGuard } from './response-guard.js';
import type { Eventually, Message, Ruling } from './snapshot.js';

/** One middleware's claim on one response. */
export interface Duty<Incoming> {
  guard: ResponseGuard<Incoming>;
  /** Its faults count. Otherwise the response is only stripped. */
  sampled: boolean;
  /** Asked when the response is sent. */
  applies?(): boolean;
}

/** What becomes of a response. With neither member, it is sent as it is. */
export interface Fate<Incoming> {
  refusedBy?: ResponseGuard<Incoming>;
  stripped?: string;
}

/** Puts a response before each middleware that claims it, the nearest to the handler first. */
export class Hearing<Incoming extends { originalUrl: string }> implements Fate<Incoming> {
  refusedBy: ResponseGuard<Incoming> | undefined = undefined;
  stripped: string | undefined = undefined;
  readonly #duties: readonly Duty<Incoming>[];
  readonly #incoming: Incoming;
  #message: Message;
  #reporter: ResponseGuard<Incoming> | undefined;

  constructor(duties: readonly Duty<Incoming>[], message: Message, incoming: Incoming) {
    this.#duties = duties;
    this.#message = message;
    this.#incoming = incoming;
  }

  run(from = this.#duties.length - 1): Eventually<Fate<Incoming>> {
    for (let i = from; i >= 0 && !this.refusedBy; i--) {
      const duty = this.#duties[i];
      if (duty.applies?.() === false) continue;
      const ruling = duty.guard.run(this.#message, this.#incoming);
      if (ruling instanceof Promise) return this.#resume(i, ruling);
      this.#take(duty, ruling);
    }
    return this;
  }

  async #resume(index: number, ruling: Promise<Ruling>): Promise<Fate<Incoming>> {
    this.#take(this.#duties[index], await ruling);
    return this.run(index - 1);
  }

  #take({ guard, sampled }: Duty<Incoming>, ruling: Ruling): void {
    if (ruling.stripped !== undefined) {
      this.stripped = ruling.stripped;
      this.#message = { ...this.#message, body: ruling.stripped, source: undefined };
    }
    if (ruling.faults.length === 0 || !sampled) return;
    if (guard.enforces) this.refusedBy = guard;
    if (this.#reporter?.repeats(guard)) return;
    this.#reporter = guard;
    guard.report(this.#message, this.#incoming.originalUrl.split(/[?#]/, 1)[0], ruling, this.#incoming);
  }
}
