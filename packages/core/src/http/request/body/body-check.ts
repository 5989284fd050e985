import type { IncomingMessage } from 'node:http';
import { Readable } from 'node:stream';
import { bodyContentOf, bodyStylesOf, type Contract } from '../../../contract/contract.js';
import { type MediaType, parseMediaType } from '../../../contract/media-type.js';
import { MULTIPART, URL_ENCODED } from '../../../contract/media-type-names.js';
import { MediaTypeTable } from '../../../contract/media-type-table.js';
import { isPlainObject } from '../../../json/value.js';
import { PATCH_MEDIA_TYPES, type Patch } from '../../../patch/resource-patch.js';
import type { Settings } from '../../options/settings.js';
import type { PartResult, RequestContext } from '../../problems/part-result.js';
import { Rejection, readingIssue, rejection } from '../../problems/rejection.js';
import type { FrameworkAdapter, ValidParts } from '../framework-adapter.js';
import { warnIfStripping } from './forwarding.js';
import { Intake } from './intake.js';
import { isLargePatch, publishLazily } from './large-patch.js';
import { isMock, mockedBody } from './mock-request.js';
import { type BodyParser, contentParser, patchParser } from './parsers.js';
import { cacheBody, isFailure, type Payload, receive, wasRead } from './payload.js';
import { isMeasured, joined, mayHaveBody, readBody } from './read-body.js';
import { awaitBody, type UnreadBody } from './unread-body.js';

/** A body that has arrived, or begun to, and is yet to be checked. */
export interface ReceivedBody {
  payload: Payload;
  media: MediaType;
  format: Format | undefined;
  /** Set where the body is left unread for the handler. */
  unread?: UnreadBody;
}

interface Format extends BodyParser {
  /** A patch has none. */
  readonly intake?: Intake;
}

const NO_VALUE = { value: undefined };

/** The `body` or `patch` of a contract. With neither, it only keeps the bytes for `rawBody`. */
export class RequestBodyCheck<Incoming> {
  readonly usesContext: boolean;
  readonly #name: 'body' | 'patch' | undefined;
  readonly #formats: MediaTypeTable<Format> | undefined;
  readonly #required: boolean = false;
  readonly #settings: Settings;
  readonly #adapter: FrameworkAdapter<Incoming>;
  readonly #refuse: (reason: Rejection, incoming: Incoming) => Error;

  /** `refuse` words the problem of a streamed body, which comes to light only when the handler reads it. */
  constructor(
    contract: Contract,
    settings: Settings,
    adapter: FrameworkAdapter<Incoming>,
    refuse: (reason: Rejection, incoming: Incoming) => Error,
  ) {
    this.#refuse = refuse;
    const { body, patch } = contract;
    this.#settings = settings;
    this.#adapter = adapter;
    if (patch !== undefined) {
      const format = patchParser(patch, settings);
      this.#formats = new MediaTypeTable(PATCH_MEDIA_TYPES, () => format);
      this.#name = 'patch';
      this.#required = true;
    } else if (body !== undefined) {
      const { content, required = true } = bodyContentOf(body);
      this.#formats = new MediaTypeTable(Object.keys(content), (key, range) => {
        const styles = bodyStylesOf(contract, key);
        const parser = contentParser(content[key], range, styles, settings);
        return { ...parser, intake: new Intake(content[key], range, styles, settings) };
      });
      this.#name = 'body';
      this.#required = required;
    }
    if (settings.forwardBody && this.#name) warnIfStripping(settings.schemaOptions(this.#name));
    this.usesContext = this.#formats?.entries.some((format) => format.usesContext) === true;
  }

  /** Calls `done` once, at once where there is nothing to wait for. An `Error` is the app's mistake. */
  receive(incoming: Incoming, done: (received: ReceivedBody | Rejection | Error) => void): void {
    const request = this.#adapter.request(incoming);
    const mocked = isMock(request) ? mockedBody(request, this.#required) : undefined;
    // RFC 9110, section 8.3.
    const media = parseMediaType(request.headers['content-type'] || mocked?.type || 'application/octet-stream');
    // A patch has no fallback for `+json`, since its media type says how it is applied.
    const isNoPatch = this.#name === 'patch' && !(PATCH_MEDIA_TYPES as readonly string[]).includes(media.type);
    const format = isNoPatch ? undefined : this.#formats?.find(media);
    if (mocked) {
      done(
        format || !this.#name || isAbsent(mocked.payload)
          ? { payload: mocked.payload, media, format }
          : this.#unsupported(),
      );
    } else if (!mayHaveBody(request)) {
      done({ payload: {}, media, format });
    } else if (format?.intake?.streams(media, format.binary) && this.#mayStayUnread(request)) {
      this.#adapter.markRead(incoming);
      awaitBody(request, format.intake.checker, this.#settings.limits.bodyBytes, (unread) =>
        done(unread instanceof Rejection ? unread : { payload: {}, media, format, unread }),
      );
    } else if (format || !this.#name) {
      const intake = media.type === MULTIPART && !format?.binary ? format?.intake : undefined;
      const multipart = intake && {
        boundary: media.parameters.boundary,
        targets: intake.fileTargets(request, this.#adapter.response(incoming)),
      };
      receive(this.#adapter, incoming, multipart, this.#settings, (payload) =>
        done(isFailure(payload) ? payload : { payload, media, format }),
      );
    } else {
      isEmpty(request, (empty) => done(empty ? { payload: {}, media, format } : this.#unsupported()));
    }
  }

  check(
    incoming: Incoming,
    { payload, media, format, unread }: ReceivedBody,
    call: RequestContext,
  ): PartResult | Promise<PartResult> {
    if (unread) return unread.check(call);
    if (isAbsent(payload)) {
      if (!this.#required) return NO_VALUE;
      // A list of no records has no bytes. Where the schema refuses that, the body is missing.
      if (format?.intake?.isSequence(media) && !format.binary) {
        const result = format.check(payload, media, this.#adapter.request(incoming), call);
        return result instanceof Promise ? result.then(orRequired) : orRequired(result);
      }
      // A form with nothing ticked is sent as no bytes at all.
      if (!format || media.type !== URL_ENCODED) return rejection('required');
    }
    return format ? format.check(payload, media, this.#adapter.request(incoming), call) : NO_VALUE;
  }

  publish(incoming: Incoming, { payload, format, unread }: ReceivedBody, checked: unknown, valid: ValidParts): void {
    const holder = this.#adapter.parsed(incoming);
    if (unread) {
      const refuse = (reason: Rejection) => this.#refuse(reason, incoming);
      valid.body = holder.body = unread.open(this.#adapter.response(incoming), refuse);
      return;
    }
    // The handler expects a stream even where the bytes had to be read first.
    const isBuffered = this.#settings.streamBody && Buffer.isBuffer(checked);
    const value = isBuffered ? Readable.from([checked], { objectMode: false }) : checked;
    if (this.#settings.rawBody && (payload.chunks || payload.parsed === undefined)) {
      valid.rawBody = joined(payload.chunks ?? []);
    }
    // Handlers count on the `{}` that their parser leaves for a missing body, but to a later contract it is no body.
    const keepsBlank = value === undefined && isAbsent(payload) && isBlank(holder.body);
    if (this.#name) {
      valid[this.#name] = value;
      const patch = this.#name === 'patch' ? (value as Patch<unknown>) : undefined;
      if (patch && isLargePatch(payload) && publishLazily(patch, payload, holder, this.#adapter.request(incoming)))
        return;
      if (!keepsBlank) holder.body = patch ? patch.toJSON() : value;
    }
    // A later contract goes on from the checked value, so that what was stripped stays out.
    const { body } = holder;
    const chains = format?.chains && !keepsBlank && !isBuffered && !Buffer.isBuffer(body);
    const next = chains ? { chunks: payload.chunks, record: payload.record, parsed: body, checked: true } : payload;
    cacheBody(this.#adapter.request(incoming), body, next);
  }

  /** A proxy reads the request itself, so under `forwardBody` only a body whose size has been checked is left to it. */
  #mayStayUnread(request: IncomingMessage): boolean {
    return !wasRead(request) && (!this.#settings.forwardBody || isMeasured(request));
  }

  #unsupported(): Rejection {
    const allowed = this.#formats?.offered ?? [];
    // RFC 5789, section 2.2, and RFC 9110, section 15.5.16.
    const headers = { [this.#name === 'patch' ? 'Accept-Patch' : 'Accept']: allowed.join(', ') };
    return new Rejection([readingIssue('mediaType', { allowed })], false, headers);
  }
}

function orRequired(result: PartResult): PartResult {
  return result instanceof Rejection ? rejection('required') : result;
}

function isAbsent({ parsed, chunks, record }: Payload): boolean {
  return parsed === undefined && !record && !chunks?.length;
}

/** What parsers make of no body. Anything else in its place has not been checked, and must not reach the handler. */
function isBlank(body: unknown): boolean {
  return isPlainObject(body) ? Object.keys(body).length === 0 : body === '' || (Buffer.isBuffer(body) && !body.length);
}

/** A chunked body may turn out to be none, and then its type does not matter. Its first byte decides that. */
function isEmpty(request: IncomingMessage, done: (empty: boolean) => void): void {
  if (Number(request.headers['content-length']) > 0) done(false);
  else if (wasRead(request)) done(!request.readableDidRead);
  else readBody(request, 0, undefined, (result) => done(!(result instanceof Rejection)));
}
