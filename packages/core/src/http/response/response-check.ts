import type { Contract, ResponseContent, Responses } from '../../contract/contract.js';
import { type MediaType, parseMediaType } from '../../contract/media-type.js';
import { MediaTypeTable } from '../../contract/media-type-table.js';
import { responseContentOf, statusKeyFor, statusKeysOf } from '../../contract/responses.js';
import type { CheckOptions } from '../../schema/checkers/checker.js';
import type { CheckerOptions } from '../../schema/options.js';
import { byPart, type HttpOptions } from '../options/options.js';
import { BodyCheck } from './body-check.js';
import { isDefaultBody, unpadded } from './default-bodies.js';
import { createHeaderCheck, type HeaderCheck } from './header-check.js';
import {
  andThen,
  isBodiless,
  type MaybePromise,
  type ResponseResult,
  type ResponseSnapshot,
  responseFailure,
  VALID,
} from './snapshot.js';

const UNTYPED: MediaType = { type: '', parameters: {} };

/** A contract's `responses`, compiled. Servers and test tools judge by it alike. */
export class ResponseCheck {
  readonly usesContext: boolean;
  readonly #responses: Responses;
  readonly #byKey = new Map<string, Declared>();
  readonly #byStatus = new Map<number, Declared | undefined>();

  /** Throws on a mistake in a schema. */
  constructor(contract: Contract, options: HttpOptions<never>) {
    const shared: CheckerOptions = {
      ...options,
      locale: undefined,
      direction: 'response',
      defaults: false,
      readOnly: 'reject',
      unknownProperties: byPart(options.unknownProperties).responses,
    };
    this.#responses = contract.responses ?? {};
    for (const key of statusKeysOf(contract)) {
      const content = responseContentOf(this.#responses[key]);
      try {
        this.#byKey.set(key, new Declared(content, shared, options.stripResponses === true));
      } catch (error) {
        if (error instanceof Error) error.message = `responses.${key}: ${error.message}`;
        throw error;
      }
    }
    this.usesContext = [...this.#byKey.values()].some((declared) => declared.usesContext);
  }

  declares(status: number): boolean {
    return this.#declared(status) !== undefined;
  }

  /** An undeclared status is an issue. It throws, or rejects, where the app's own keyword or schema does. */
  run(message: ResponseSnapshot, call?: CheckOptions): MaybePromise<ResponseResult> {
    const declared = this.#declared(message.status);
    if (!declared) return responseFailure('status', 'status', { allowed: [...this.#byKey.keys()] });
    // A 304 stands for the response that the client has, not for the errors that `default` describes.
    return message.status === 304 && !this.#byKey.has('304') ? VALID : declared.run(message, call);
  }

  #declared(status: number): Declared | undefined {
    let declared = this.#byStatus.get(status);
    if (!declared) {
      declared = this.#byKey.get(statusKeyFor(this.#responses, status) ?? '');
      if (declared) this.#byStatus.set(status, declared);
    }
    return declared;
  }
}

/** What is declared for one status or range. */
class Declared {
  readonly usesContext: boolean;
  readonly #headers: HeaderCheck | undefined;
  readonly #bodies: MediaTypeTable<BodyCheck>;

  constructor({ content = {}, headers, styles }: ResponseContent, options: CheckerOptions, strips: boolean) {
    this.#headers = headers === undefined ? undefined : createHeaderCheck(headers, styles?.headers, options);
    this.#bodies = new MediaTypeTable(
      Object.keys(content),
      (key, range) => new BodyCheck(content[key], range, options, strips),
    );
    this.usesContext = [this.#headers, ...this.#bodies.entries].some((check) => check?.usesContext);
  }

  run(message: ResponseSnapshot, call: CheckOptions | undefined): MaybePromise<ResponseResult> {
    const headers = this.#headers;
    if (!headers) return this.#checkContent(message, call);
    return andThen(this.#checkContent(message, call), (content) =>
      andThen(headers.run(message, call), ({ issues, values }) =>
        issues.length === 0
          ? content
          : { ...content, issues: [...issues, ...content.issues], values: { ...values, ...content.values } },
      ),
    );
  }

  #checkContent(message: ResponseSnapshot, call: CheckOptions | undefined): MaybePromise<ResponseResult> {
    const { method, status, contentType, body } = message;
    if (isBodiless(status)) return VALID;
    const media = contentType === undefined ? UNTYPED : parseMediaType(contentType);
    const isHead = method === 'HEAD';
    if (this.#bodies.entries.length === 0) {
      const isEmpty = body === undefined ? isHead || media === UNTYPED : body.length === 0;
      return isEmpty || isDefaultBody(message, media.type) ? VALID : responseFailure('body', 'unexpectedBody');
    }
    if (isHead && (body?.length === 0 || (!body && media === UNTYPED) || isDefaultBody(message, media.type)))
      return VALID;
    const check = this.#bodies.find(media);
    if (!check) return this.#checkUndeclaredType(message, media, call);
    const isFragment = status === 206 && message.headers()['content-range'] !== undefined;
    return body === undefined || isFragment ? VALID : check.run(message, media, call);
  }

  #checkUndeclaredType(
    { body, contentType }: ResponseSnapshot,
    { type, parameters }: MediaType,
    call: CheckOptions | undefined,
  ): MaybePromise<ResponseResult> {
    if (body?.length === 0 && contentType === undefined) return responseFailure('body', 'required');
    const json = type === 'text/javascript' ? this.#bodies.find({ type: 'application/json', parameters }) : undefined;
    const padded = json && body && unpadded(body);
    if (json && padded) {
      return andThen(json.checkJson(padded.json, undefined, call), (ruling) =>
        ruling.stripped === undefined ? ruling : { ...ruling, stripped: `${padded.call}${ruling.stripped});` },
      );
    }
    const ruling = responseFailure('headers', 'mediaType', { allowed: this.#bodies.offered }, '/content-type');
    return { ...ruling, values: { headers: { 'content-type': contentType } } };
  }
}
