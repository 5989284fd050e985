import { parseEvent } from '../../../contract/streams/events.js';
import { jsonOfRecord, type StreamFormat } from '../../../contract/streams/format.js';
import type { CheckOptions } from '../../../schema/checkers/checker.js';
import type { BodyCheck } from '../body-check.js';
import { andThen, type MaybePromise } from '../maybe-promise.js';
import { exceptionResult, type RawResponseIssue, type ResponseResult, responseFailure, VALID } from '../result.js';
import { type AttachedGuard, pathOf, refuses, runs } from '../run-guards.js';
import type { ResponseSnapshot } from '../snapshot.js';
import type { ListRules } from './list-rules.js';

/** Stands for an item that must not be sent. The stream ends there. */
export const REFUSED = Symbol('refused');

/** A stream that goes on after a violation may have one in each of a million items. */
const MAX_REPORTS = 20;

/** These say that an item fits no branch of a union of lists. Any other issue of the list itself needs all its items. */
const OF_BRANCHES = ['anyOf', 'oneOf', 'type', 'syntax', 'depth'];

/**
 * Checks the items of one response for one guard, and reports violations. An item is checked as the last one of a short
 * list, so the array schema serves as it is, whichever library made it.
 */
export class ItemCheck<Incoming extends { originalUrl: string }> {
  readonly #attached: AttachedGuard<Incoming>;
  readonly #body: BodyCheck;
  readonly #rules: ListRules;
  readonly #head: Pick<ResponseSnapshot, 'method' | 'status'>;
  readonly #incoming: Incoming;
  /** The items that have a schema of their own, as values or as records. They stand before each later item. */
  readonly #prefix: unknown[] = [];
  #checkOptions: MaybePromise<CheckOptions | undefined>;
  #count = 0;
  #reports = 0;

  /** `body` must have `listRules`. */
  constructor(
    attached: AttachedGuard<Incoming>,
    body: BodyCheck,
    head: Pick<ResponseSnapshot, 'method' | 'status'>,
    incoming: Incoming,
  ) {
    this.#attached = attached;
    this.#body = body;
    this.#rules = body.listRules as ListRules;
    this.#head = head;
    this.#incoming = incoming;
  }

  /** The most that one item may take, where it arrives as text. */
  get maxBytes(): number {
    return this.#attached.guard.responseBytes;
  }

  /** An app's value in its JSON form, encoded and stripped. What a getter or a codec throws is thrown on. */
  value(item: unknown): MaybePromise<unknown> {
    const isChecked = runs(this.#attached);
    const list = this.#body.prepareList([...this.#prefix, item], isChecked);
    if (!isChecked) return (list.value as unknown[]).at(-1);
    return andThen(
      this.#run((checkOptions) => this.#body.checkPrepared(list, checkOptions)),
      (result) => this.#conclude(result, item, this.#body.listAfter(list, result).at(-1)),
    );
  }

  /** A record of a stream that the app has written, stripped. A comment or a blank line stays as it is. */
  record(record: string, format: StreamFormat): MaybePromise<string | typeof REFUSED> {
    if (!(format === 'events' ? parseEvent(record) : jsonOfRecord(format, record))) return record;
    const prefix = this.#prefix.join('');
    return andThen(
      this.#run((checkOptions) => this.#body.checkRecords(format, prefix + record, checkOptions)),
      (result) => {
        const kept = result.stripped?.slice(prefix.length) ?? record;
        return this.#conclude(result, kept, kept);
      },
    );
  }

  /** Whether the stream may end here. */
  admitsEnd(): boolean {
    const limit = this.#rules.minItems;
    return this.#count >= limit || this.admits(responseFailure('body', 'minItems', { limit }));
  }

  /** Reports the issues of a result, and says whether the stream may go on. */
  admits(result: ResponseResult): boolean {
    const attached = this.#attached;
    if (result.issues.length === 0) return true;
    const isRefused = refuses(attached, result);
    if (isRefused || (attached.sampled && this.#reports++ < MAX_REPORTS)) {
      attached.guard.report(this.#head, pathOf(this.#incoming), result, this.#incoming, isRefused ? 'cut' : 'sent');
    }
    return !isRefused;
  }

  /** An app's keyword, schema or context that throws gives an issue. */
  #run(check: (checkOptions: CheckOptions | undefined) => MaybePromise<ResponseResult>): MaybePromise<ResponseResult> {
    try {
      this.#checkOptions ??= this.#body.usesContext ? this.#attached.guard.checkOptionsFor(this.#incoming) : undefined;
      const result = andThen(this.#checkOptions, check);
      return result instanceof Promise ? result.catch(exceptionResult) : result;
    } catch (error) {
      return exceptionResult(error);
    }
  }

  #conclude<Kept>(result: ResponseResult, given: unknown, kept: Kept): Kept | typeof REFUSED {
    const { prefixLength, maxItems: limit } = this.#rules;
    const issues = result === VALID ? [] : result.issues.flatMap((issue) => this.#placed(issue));
    if (this.#count === limit) issues.push(...responseFailure('body', 'maxItems', { limit }).issues);
    if (this.#count++ < prefixLength) this.#prefix.push(given);
    return issues.length === 0 || this.admits({ issues }) ? kept : REFUSED;
  }

  /** An issue of the short list as one of the stream. Those of the items before the last have been reported. */
  #placed(issue: RawResponseIssue): RawResponseIssue[] {
    const { pointer, code } = issue;
    if (pointer === '') {
      return code === 'exception' || OF_BRANCHES.includes(code) ? [{ ...issue, pointer: `/${this.#count}` }] : [];
    }
    const [, index, rest] = /^\/([^/]*)(.*)$/s.exec(pointer) as RegExpExecArray;
    return Number(index) === this.#prefix.length ? [{ ...issue, pointer: `/${this.#count}${rest}` }] : [];
  }
}

/** What those who send a stream need of its check, whatever the framework. */
export type AnyItemCheck = Pick<ItemCheck<never>, keyof ItemCheck<never>>;
