import { parseMediaType } from '../contract/media-type.js';
import type { PathMatch } from '../http/request/parameters/check.js';
import { getOrCreate } from '../json/get-or-create.js';
import type { OpenApiSource } from '../openapi/reading/sources.js';
import type { CheckerOptions } from '../schema/options.js';
import { Sharing } from '../schema/sharing/sharing.js';
import { BodyCheck } from './body.js';
import { type DocumentOperation, ValidatorDocument } from './document.js';
import { BadRequest } from './errors.js';
import { Formats } from './formats.js';
import type { RequestOptions, ValidatorOptions } from './options.js';
import { type CheckedParameters, ParametersCheck, type ParsedRequest } from './parameters.js';
import { ResponsesCheck } from './responses.js';
import { checkSecurity } from './security.js';
import { createUploader } from './uploads.js';
import { type CheckSettings, detailsOf } from './value-check.js';

/** A request that has matched an operation. `path` and `route` stand in its errors. */
export interface Matched<Request> {
  request: Request;
  operation: DocumentOperation;
  match: PathMatch;
  path: string;
  route: string;
}

interface OperationChecks {
  parameters: ParametersCheck;
  body: BodyCheck | undefined;
}

/** The stages of express-openapi-validator for one document. An operation is compiled on its first request. */
export class Validator<Request extends ParsedRequest> {
  readonly document: ValidatorDocument;
  readonly #options: ValidatorOptions<Request>;
  readonly #formats: Formats;
  readonly #upload: ((request: Request, path: string) => Promise<void>) | undefined;
  readonly #requests = new Map<DocumentOperation, OperationChecks>();
  readonly #responses = new Map<DocumentOperation, ResponsesCheck>();

  /** Throws on a document that can't be understood. */
  constructor(source: OpenApiSource, options: ValidatorOptions<Request>) {
    const { fileUploader = true } = options;
    this.document = new ValidatorDocument(source);
    this.#options = options;
    this.#formats = new Formats(options);
    this.#upload = fileUploader ? createUploader(longForm(fileUploader)) : undefined;
  }

  /** Checks security, reads an upload and checks the request. It replaces `body`, and rejects with an `HttpError`. */
  async admit(matched: Matched<Request>): Promise<CheckedParameters | undefined> {
    const { request, operation, path } = matched;
    const { validateSecurity = true, validateRequests = true } = this.#options;
    if (validateSecurity) await checkSecurity(operation.contract, longForm(validateSecurity).handlers, request, path);
    if (this.#upload && this.#isUpload(matched)) await this.#upload(request, path);
    return validateRequests ? this.#check(matched) : undefined;
  }

  /** `undefined` where responses are not checked. */
  responsesOf(operation: DocumentOperation): ResponsesCheck | undefined {
    const { validateResponses } = this.#options;
    if (!validateResponses) return undefined;
    return getOrCreate(this.#responses, operation, () => {
      const settings = this.#settings(operation, 'response', longForm(validateResponses));
      return new ResponsesCheck(operation.contract.responses ?? {}, settings);
    });
  }

  /** A body of a type that the operation does not take is refused before it is stored. */
  #isUpload({ request, operation, route }: Matched<Request>): boolean {
    const isMultipart = parseMediaType(request.headers['content-type'] ?? '').type.startsWith('multipart/');
    if (!isMultipart || request.readableEnded || operation.contract.body === undefined) return false;
    if (this.#options.validateRequests !== false) this.#checksOf(operation).body?.choose(request, route);
    return true;
  }

  #check({ request, operation, match, path, route }: Matched<Request>): CheckedParameters {
    const checks = this.#checksOf(operation);
    const mediaCheck = checks.body?.choose(request, route);
    const parameters = checks.parameters.run(request, match);
    const body = mediaCheck?.run(request);
    const errors = [...parameters.errors, ...(body?.errors ?? [])];
    if (errors.length > 0) throw new BadRequest({ path, ...detailsOf(errors, 'request') });
    if (body && !body.errors) request.body = body.value;
    return parameters.values;
  }

  #checksOf(operation: DocumentOperation): OperationChecks {
    return getOrCreate(this.#requests, operation, () => {
      const own: RequestOptions = longForm(this.#options.validateRequests ?? true);
      const settings = this.#settings(operation, 'request', own);
      const { body } = operation.contract;
      return {
        parameters: new ParametersCheck(operation, settings, own.allowUnknownQueryParameters === true),
        body: body === undefined ? undefined : new BodyCheck(body, settings),
      };
    });
  }

  #settings(
    { contract }: DocumentOperation,
    direction: CheckSettings['direction'],
    own: RequestOptions,
  ): CheckSettings {
    const { allErrors, removeAdditional, coerceTypes } = own;
    const compiler = { ...contract.document, sharing: Sharing.forDocuments, ignoresDiscriminators: !own.discriminator };
    return {
      direction,
      allErrors,
      removeAdditional,
      coerceTypes,
      formats: this.#formats,
      compiler: compiler as CheckerOptions,
    };
  }
}

function longForm<Options extends object>(option: boolean | Options): Partial<Options> {
  return typeof option === 'object' ? option : {};
}
