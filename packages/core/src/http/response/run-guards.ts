import { andThen, type MaybePromise } from './maybe-promise.js';
import type { ResponseGuard } from './response-guard.js';
import type { ResponseResult } from './result.js';
import type { ResponseSnapshot } from './snapshot.js';

/** A guard that a middleware has attached to one response. */
export interface AttachedGuard<Incoming> {
  guard: ResponseGuard<Incoming>;
  /** Whether the issues count. A response outside the sample is only encoded and stripped. */
  sampled: boolean;
  /** Says, when the response is sent, whether the guard still applies. */
  applies?(): boolean;
}

/** False for a guard that no longer applies, or that is only there to encode. */
export function runs<Incoming>({ guard, sampled, applies }: AttachedGuard<Incoming>): boolean {
  return (sampled || guard.strips) && applies?.() !== false;
}

/** Whether a result with issues keeps its body from being sent. What can't be stripped may hold a secret. */
export function refuses<Incoming>({ guard, sampled }: AttachedGuard<Incoming>, result: ResponseResult): boolean {
  return (sampled && guard.enforces) || (guard.strips && result.isUnread === true) || result.isUnsendable === true;
}

export function pathOf({ originalUrl }: { originalUrl: string }): string {
  return originalUrl.split(/[?#]/, 1)[0];
}

/** What becomes of a response. With neither property, it is sent as it is. */
export interface ResponseDecision<Incoming> {
  refusedBy?: ResponseGuard<Incoming>;
  stripped?: string;
}

/** Runs the guards of a response, the nearest to the handler first, and reports violations, until one refuses it. */
export function runResponseGuards<Incoming extends { originalUrl: string }>(
  guards: readonly AttachedGuard<Incoming>[],
  original: ResponseSnapshot,
  incoming: Incoming,
): MaybePromise<ResponseDecision<Incoming>> {
  const decision: ResponseDecision<Incoming> = { refusedBy: undefined, stripped: undefined };
  let snapshot = original;
  let lastReporter: ResponseGuard<Incoming> | undefined;

  function runFrom(index: number): MaybePromise<ResponseDecision<Incoming>> {
    if (index < 0 || decision.refusedBy) return decision;
    const attached = guards[index];
    if (!runs(attached)) return runFrom(index - 1);
    return andThen(attached.guard.run(snapshot, incoming), (result) => {
      record(attached, result);
      return runFrom(index - 1);
    });
  }

  function record(attached: AttachedGuard<Incoming>, result: ResponseResult): void {
    const { guard, sampled } = attached;
    if (result.stripped !== undefined) {
      decision.stripped = result.stripped;
      snapshot = { ...snapshot, body: result.stripped, json: undefined };
    }
    if (result.issues.length === 0) return;
    if (refuses(attached, result)) decision.refusedBy = guard;
    else if (!sampled) return;
    if (lastReporter?.repeats(guard)) return;
    lastReporter = guard;
    guard.report(snapshot, pathOf(incoming), result, incoming, decision.refusedBy ? 'replaced' : 'sent');
  }

  return runFrom(guards.length - 1);
}
