import type { OutgoingHttpHeaders } from 'node:http';
import type { Responses } from '../contract/contract.js';
import { parseMediaType } from '../contract/media-type.js';
import { isJsonType } from '../contract/media-type-names.js';
import { responseContentOf, statusKeyFor } from '../contract/responses.js';
import { createHeaderCheck, type HeaderCheck } from '../http/response/header-check.js';
import { toJsonForm } from '../http/response/json-form.js';
import type { ResponseResult } from '../http/response/result.js';
import type { ResponseSnapshot } from '../http/response/snapshot.js';
import { getOrCreate } from '../json/get-or-create.js';
import { InternalServerError } from './errors.js';
import { type CheckSettings, detailsOf, errorsOfIssues, ValueCheck, within } from './value-check.js';

/** A JSON response that is about to be sent. */
export interface JsonResponse {
  status: number;
  headers: OutgoingHttpHeaders;
  body: unknown;
  /** The request's `Accept` header, its path, and its whole target. */
  accept: string | undefined;
  path: string;
  url: string;
}

interface StatusCheck {
  hasContent: boolean;
  /** By media type or range, for those that JSON may be sent under. */
  bodies: Map<string, ValueCheck>;
  headers: HeaderCheck | undefined;
}

export class ResponsesCheck {
  readonly #responses: Responses;
  readonly #settings: CheckSettings;
  readonly #byKey = new Map<string, StatusCheck>();

  constructor(responses: Responses, settings: CheckSettings) {
    this.#responses = responses;
    this.#settings = settings;
  }

  /** The body to send, serialised and stripped. Throws an `InternalServerError` on a violation. */
  run(response: JsonResponse): unknown {
    const { status, body, path, url } = response;
    // The error handler's own answer to a violation must get through.
    if (status >= 500) return body;
    const key = statusKeyFor(this.#responses, status);
    const declared = key === undefined ? undefined : getOrCreate(this.#byKey, key, () => this.#statusCheck(key));
    if (declared?.hasContent === false) {
      if (body === undefined) return body;
      throw new InternalServerError({ path: '/response', message: 'response should NOT have a body' });
    }
    const check = declared && checkFor(declared.bodies, response);
    if (!check)
      throw new InternalServerError({
        path: url,
        message: `no schema defined for status code '${status}' in the openapi spec`,
      });
    const checked = check.run(jsonFormOf(check.checker.codecs?.encode(body) ?? body));
    if (checked.errors && (body === undefined || body === null)) {
      throw new InternalServerError({ path: '/response', message: 'response body required.' });
    }
    const errors = checked.errors ? within('/response', checked.errors) : headerErrors(declared.headers, response);
    if (checked.errors || errors.length > 0) throw new InternalServerError({ path, ...detailsOf(errors, '') });
    return checked.value;
  }

  #statusCheck(key: string): StatusCheck {
    const { content = {}, headers, styles } = responseContentOf(this.#responses[key]);
    const bodies = Object.entries(content)
      .map(([type, schema]) => [parseMediaType(type).type, schema] as const)
      .filter(([type]) => isJsonType(type) || type === '*/*' || type === 'application/*')
      .map(([type, schema]) => [type, new ValueCheck(schema, this.#settings)] as const);
    return {
      hasContent: Object.keys(content).length > 0,
      bodies: new Map(bodies),
      headers: headers === undefined ? undefined : createHeaderCheck(headers, styles?.headers, this.#settings.compiler),
    };
  }
}

/** By the response's own type, else by what the client accepts, else the first. */
function checkFor(bodies: StatusCheck['bodies'], { headers, accept = '' }: JsonResponse): ValueCheck | undefined {
  const named = [`${headers['content-type'] ?? ''}`, ...accept.split(','), 'application/json'];
  const type = named.map((one) => parseMediaType(one).type).find((one) => one !== '*/*' && bodies.has(one));
  return type === undefined ? [...bodies.values()][0] : bodies.get(type);
}

function jsonFormOf(body: unknown): unknown {
  return toJsonForm(body) ?? (body === undefined ? body : JSON.parse(JSON.stringify(body)));
}

function headerErrors(check: HeaderCheck | undefined, { headers }: JsonResponse) {
  const result = check?.run({ headers: () => headers } as ResponseSnapshot, undefined) as ResponseResult | undefined;
  return within('/response/headers', errorsOfIssues(result?.issues ?? []));
}
