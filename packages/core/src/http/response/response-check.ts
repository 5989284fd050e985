import type { Contract, ResponseContent, Responses } from '../../contract/contract.js';
import { type MediaType, parseMediaType } from '../../contract/media-type.js';
import { isJsonType } from '../../contract/media-type-names.js';
import { MediaTypeTable } from '../../contract/media-type-table.js';
import { responseContentOf, statusKeyFor, statusKeysOf } from '../../contract/responses.js';
import type { CheckOptions } from '../../schema/checkers/checker.js';
import type { CheckerOptions } from '../../schema/options.js';
import { byPart, type HttpOptions } from '../options/options.js';
import { BodyCheck, type BodyOptions } from './body-check.js';
import { isDefaultBody, unpadded } from './default-bodies.js';
import { createHeaderCheck, type HeaderCheck } from './header-check.js';
import type { HeaderEncoder } from './header-encoding.js';
import type { BodyEncoder, JsonSteps } from './json-body.js';
import { andThen, type MaybePromise } from './maybe-promise.js';
import { type ResponseResult, responseFailure, VALID } from './result.js';
import { isBodiless, type ResponseSnapshot } from './snapshot.js';

const UNTYPED: MediaType = { type: '', parameters: {} };

/** Checks a response against a contract's `responses`, by its status and media type. Test tools use it too. */
export class ResponseCheck {
  readonly usesContext: boolean;
  /** Some body, or some header, has a codec. */
  readonly encodesBodies: boolean;
  readonly encodesHeaders: boolean;
  readonly #responses: Responses;
  readonly #byKey = new Map<string, StatusCheck>();
  readonly #byStatus = new Map<number, StatusCheck | undefined>();

  /** Throws on a mistake in a schema. */
  constructor(contract: Contract, options: HttpOptions<never>) {
    const shared: CheckerOptions = {
      ...options,
      locale: undefined,
      direction: 'response',
      defaults: false,
      keepsWire: true,
      unsafeIntegers: 'round',
      readOnly: 'reject',
      unknownProperties: byPart(options.unknownProperties).responses,
    };
    this.#responses = contract.responses ?? {};
    for (const key of statusKeysOf(contract)) {
      const content = responseContentOf(this.#responses[key]);
      try {
        this.#byKey.set(key, new StatusCheck(content, shared, options));
      } catch (error) {
        if (error instanceof Error) error.message = `responses.${key}: ${error.message}`;
        throw error;
      }
    }
    const checks = [...this.#byKey.values()];
    this.usesContext = checks.some((statusCheck) => statusCheck.usesContext);
    this.encodesBodies = checks.some(({ bodies }) => bodies.entries.some(({ encode }) => encode));
    this.encodesHeaders = checks.some(({ headers }) => headers?.encode);
  }

  declares(status: number): boolean {
    return this.#checkFor(status) !== undefined;
  }

  declaresHeaders(status: number): boolean {
    return this.#checkFor(status)?.headers !== undefined;
  }

  bodyCheckFor(status: number, media: MediaType): BodyCheck | undefined {
    return this.#checkFor(status)?.bodies.find(media);
  }

  /** The steps for a JSON body with this status and type. A 206 has none, since it may hold only a fragment. */
  jsonStepsFor(status: number, media: MediaType): JsonSteps | undefined {
    if (this.usesContext || isBodiless(status) || status === 206 || !isJsonType(media.type)) return undefined;
    return this.bodyCheckFor(status, media)?.jsonSteps;
  }

  bodyEncoderFor(status: number, media: MediaType): BodyEncoder | undefined {
    return this.encodesBodies ? this.bodyCheckFor(status, media)?.encode : undefined;
  }

  headerEncoderFor(status: number): HeaderEncoder | undefined {
    return this.#checkFor(status)?.headers?.encode;
  }

  /** An undeclared status is an issue. It throws, or rejects, where the app's own keyword or schema does. */
  run(snapshot: ResponseSnapshot, checkOptions?: CheckOptions): MaybePromise<ResponseResult> {
    const statusCheck = this.#checkFor(snapshot.status);
    if (!statusCheck) return responseFailure('status', 'status', { allowed: [...this.#byKey.keys()] });
    // A 304 stands for the response that the client has, not for the errors that `default` describes.
    return snapshot.status === 304 && !this.#byKey.has('304') ? VALID : statusCheck.run(snapshot, checkOptions);
  }

  #checkFor(status: number): StatusCheck | undefined {
    let statusCheck = this.#byStatus.get(status);
    if (!statusCheck) {
      statusCheck = this.#byKey.get(statusKeyFor(this.#responses, status) ?? '');
      if (statusCheck) this.#byStatus.set(status, statusCheck);
    }
    return statusCheck;
  }
}

/** Checks the headers and the body that are declared for one status or range. */
class StatusCheck {
  readonly usesContext: boolean;
  readonly headers: HeaderCheck | undefined;
  readonly bodies: MediaTypeTable<BodyCheck>;

  constructor({ content = {}, headers, styles }: ResponseContent, options: CheckerOptions, bodyOptions: BodyOptions) {
    this.headers = headers === undefined ? undefined : createHeaderCheck(headers, styles?.headers, options);
    this.bodies = new MediaTypeTable(
      Object.keys(content),
      (key, range) => new BodyCheck(content[key], range, options, bodyOptions),
    );
    this.usesContext = [this.headers, ...this.bodies.entries].some((check) => check?.usesContext);
  }

  run(snapshot: ResponseSnapshot, checkOptions: CheckOptions | undefined): MaybePromise<ResponseResult> {
    const { headers } = this;
    if (!headers) return this.#checkContent(snapshot, checkOptions);
    return andThen(this.#checkContent(snapshot, checkOptions), (content) =>
      andThen(headers.run(snapshot, checkOptions), ({ issues, values }) =>
        issues.length === 0
          ? content
          : { ...content, issues: [...issues, ...content.issues], values: { ...values, ...content.values } },
      ),
    );
  }

  #checkContent(snapshot: ResponseSnapshot, checkOptions: CheckOptions | undefined): MaybePromise<ResponseResult> {
    const { method, status, contentType, body } = snapshot;
    if (isBodiless(status)) return VALID;
    const media = contentType === undefined ? UNTYPED : parseMediaType(contentType);
    const isHead = method === 'HEAD';
    if (this.bodies.entries.length === 0) {
      const isEmpty = body === undefined ? isHead || media === UNTYPED : body.length === 0;
      return isEmpty || isDefaultBody(snapshot, media.type) ? VALID : responseFailure('body', 'unexpectedBody');
    }
    if (isHead && (body?.length === 0 || (!body && media === UNTYPED) || isDefaultBody(snapshot, media.type)))
      return VALID;
    const check = this.bodies.find(media);
    if (!check) return this.#checkUndeclaredType(snapshot, media, checkOptions);
    const isFragment = status === 206 && snapshot.headers()['content-range'] !== undefined;
    return body === undefined || isFragment ? VALID : check.run(snapshot, media, checkOptions);
  }

  #checkUndeclaredType(
    { body, contentType }: ResponseSnapshot,
    { type, parameters }: MediaType,
    checkOptions: CheckOptions | undefined,
  ): MaybePromise<ResponseResult> {
    if (body?.length === 0 && contentType === undefined) return responseFailure('body', 'required');
    const json = type === 'text/javascript' ? this.bodies.find({ type: 'application/json', parameters }) : undefined;
    const padded = json && body && unpadded(body);
    if (json && padded) {
      return andThen(json.checkJson(padded.json, undefined, checkOptions), (result) =>
        result.stripped === undefined ? result : { ...result, stripped: `${padded.opening}${result.stripped});` },
      );
    }
    const result = responseFailure('headers', 'mediaType', { allowed: this.bodies.offered }, '/content-type');
    return { ...result, values: { headers: { 'content-type': contentType } } };
  }
}
