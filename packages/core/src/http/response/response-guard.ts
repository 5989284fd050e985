import type { Contract, Responses } from '../../contract/contract.js';
import type { MediaType } from '../../contract/media-type.js';
import { responseContentOf, statusKeysOf } from '../../contract/responses.js';
import type { CheckOptions } from '../../schema/checkers/checker.js';
import { compiledFrom } from '../../schema/standard/compiled-from.js';
import { holdsZodTypes } from '../../schema/standard/zod/codecs.js';
import { byPart, DEFAULT_LIMITS, type HttpOptions, type Violation } from '../options/options.js';
import type { BodyCheck } from './body-check.js';
import type { HeaderEncoder } from './header-encoding.js';
import type { BodyEncoder, JsonSteps } from './json-body.js';
import { logLine, type Outcome, quoted } from './log-line.js';
import type { MaybePromise } from './maybe-promise.js';
import { issueWriter } from './messages.js';
import { ResponseCheck } from './response-check.js';
import { exceptionResult, type ResponseResult, VALID } from './result.js';
import type { ResponseSnapshot } from './snapshot.js';

/** `undefined` where the contract and the options leave nothing to do to a response. Throws on a mistake in a schema. */
export function createResponseGuard<Incoming>(contract: Contract, options: HttpOptions<Incoming>) {
  if (statusKeysOf(contract).length === 0) return undefined;
  if (!isOff(options)) return new ResponseGuard(contract, options);
  const guard = options.codecs || hasOwnCodecs(contract) ? new ResponseGuard(contract, options) : undefined;
  return guard?.encodes ? guard : undefined;
}

function isOff(options: HttpOptions<never>): boolean {
  return options.checkResponses === 'off' && !strips(options);
}

/** A compiled validator brings its own codecs, and so does Zod. */
function hasOwnCodecs(contract: Contract): boolean {
  return statusKeysOf(contract).some((key) => {
    const { content = {}, headers } = responseContentOf((contract.responses as Responses)[key]);
    return [...Object.values(content), headers].some(
      (schema) => compiledFrom(schema)?.options.codecs || holdsZodTypes(schema),
    );
  });
}

function strips({ stripResponses, unknownProperties }: HttpOptions<never>): boolean {
  return stripResponses === true || byPart(unknownProperties).responses === 'strip';
}

/** Applies one middleware's options to a `ResponseCheck`: sampling, the context, and the reporting of violations. */
export class ResponseGuard<Incoming> {
  readonly options: HttpOptions<Incoming>;
  readonly enforces: boolean;
  /** Stripping keeps secrets in, so it is done whether or not a response is in the sample. */
  readonly strips: boolean;
  /** The same holds for encoding, without which a response may have no JSON form at all. */
  readonly encodes: boolean;
  readonly encodesHeaders: boolean;
  readonly checksStreams: boolean;
  readonly responseBytes: number;
  readonly #responses: Contract['responses'];
  readonly #check: ResponseCheck;
  readonly #rate: number;
  #issueOf: ReturnType<typeof issueWriter> | undefined;

  constructor(contract: Contract, options: HttpOptions<Incoming>) {
    const { checkResponses = 'enforce', sampleRate = 1 } = options;
    this.options = options;
    this.enforces = checkResponses === 'enforce';
    this.strips = strips(options);
    this.checksStreams = options.checkStreams === true;
    this.responseBytes = options.limits?.responseBytes ?? DEFAULT_LIMITS.responseBytes;
    this.#responses = contract.responses;
    this.#check = new ResponseCheck(contract, options);
    this.encodesHeaders = this.#check.encodesHeaders;
    this.encodes = this.#check.encodesBodies || this.encodesHeaders;
    this.#rate = { enforce: 1, report: sampleRate, off: 0 }[checkResponses];
    if (this.#check.usesContext && !options.context && !isOff(options)) {
      throw new TypeError('A response of this contract reads the context, so options.context must supply one.');
    }
  }

  /** Decides at random, by `sampleRate`, whether the issues of one response count. */
  samples(): boolean {
    return this.#rate === 1 || Math.random() < this.#rate;
  }

  /** True where `other` would report the same issues to the same place. */
  repeats(other: ResponseGuard<Incoming>): boolean {
    return this.#responses === other.#responses && this.options.onViolation === other.options.onViolation;
  }

  jsonStepsFor(status: number, media: MediaType): JsonSteps | undefined {
    return this.#check.jsonStepsFor(status, media);
  }

  bodyEncoderFor(status: number, media: MediaType): BodyEncoder | undefined {
    return this.#check.bodyEncoderFor(status, media);
  }

  declaresHeaders(status: number): boolean {
    return this.#check.declaresHeaders(status);
  }

  bodyCheckFor(status: number, media: MediaType): BodyCheck | undefined {
    return this.#check.bodyCheckFor(status, media);
  }

  headerEncoderFor(status: number): HeaderEncoder | undefined {
    return this.#check.headerEncoderFor(status);
  }

  /** Neither throws nor rejects: a response that could not be checked has an issue. */
  run(snapshot: ResponseSnapshot, incoming: Incoming): MaybePromise<ResponseResult> {
    const { status } = snapshot;
    if ((status < 200 || status > 299) && !this.#check.declares(status)) return VALID;
    if (snapshot.unread && this.checksStreams) return snapshot.unread;
    try {
      const result = this.#check.usesContext ? this.#runInContext(snapshot, incoming) : this.#check.run(snapshot);
      return result instanceof Promise ? result.catch(exceptionResult) : result;
    } catch (error) {
      return exceptionResult(error);
    }
  }

  async #runInContext(snapshot: ResponseSnapshot, incoming: Incoming): Promise<ResponseResult> {
    return this.#check.run(snapshot, await this.checkOptionsFor(incoming));
  }

  async checkOptionsFor(incoming: Incoming): Promise<CheckOptions> {
    return { context: await this.options.context?.(incoming) };
  }

  /** A failure of the app's own reporting must neither crash the server nor let the response out. */
  report(
    { method, status }: Pick<ResponseSnapshot, 'method' | 'status'>,
    path: string,
    { issues }: ResponseResult,
    incoming: Incoming,
    outcome: Outcome,
  ): void {
    const { onViolation } = this.options;
    const log = (note = '') => console.error(logLine({ method, path, status }, issues, outcome) + note);
    const failed = (error: unknown) =>
      log(`; onViolation failed with ${quoted(error instanceof Error ? error.name : typeof error)}`);
    if (!onViolation) {
      log();
      return;
    }
    try {
      this.#issueOf ??= issueWriter(this.options);
      const violation: Violation = { method, path, status, issues: issues.map(this.#issueOf) };
      Promise.resolve(onViolation(violation, incoming)).catch(failed);
    } catch (error) {
      failed(error);
    }
  }
}
