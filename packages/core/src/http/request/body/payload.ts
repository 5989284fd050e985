import type { IncomingMessage } from 'node:http';
import type { JsonObject } from '../../../json/value.js';
import type { Settings } from '../../options/settings.js';
import { Rejection, rejection, tooLarge } from '../../problems/rejection.js';
import type { FrameworkAdapter } from '../framework-adapter.js';
import type { BodyRecord } from './body-record.js';
import { BodyCopy, restoreEarlierBody } from './forwarding.js';
import { fieldsOfMulter, replayFor } from './multer.js';
import { type FileTargets, readMultipart } from './multipart.js';
import type { MultipartPart } from './part-head.js';
import { joined, readBody, wasReset } from './read-body.js';
import { isRewound } from './rewind.js';
import { markSpent } from './spent-request.js';

/** A body as it reached us. With neither `chunks` nor `parsed`, or with no chunk, it is empty. */
export interface Payload {
  /** The bytes, decompressed, where they are known. */
  chunks?: Buffer[];
  parts?: MultipartPart[];
  /** Can give the bytes of a multipart body again, without holding its files twice. */
  record?: BodyRecord;
  /** What an earlier parser or contract made of it. */
  parsed?: unknown;
  /** `parsed` comes from a contract, so a string is a value and not text still to be parsed. */
  checked?: boolean;
  /** The files that multer set apart from `parsed`. */
  files?: [name: string, file: unknown][];
}

/** A multipart form, which is split as it comes. */
export interface MultipartReading {
  boundary: string | undefined;
  targets: FileTargets;
}

export type Received = (payload: Payload | Rejection | Error) => void;

/** What one of our middlewares leaves for the next. It holds while the framework's body is still `body`. */
interface CachedBody {
  body: unknown;
  payload: Payload;
}

const CACHED_BODY = Symbol('routepact.body');
type RequestWithCache = IncomingMessage & { [CACHED_BODY]?: CachedBody };

export function cacheBody(request: IncomingMessage, body: unknown, payload: Payload): void {
  (request as RequestWithCache)[CACHED_BODY] = { body, payload };
}

export function bytesOf({ chunks, parsed = '' }: Payload): Buffer {
  if (chunks) return joined(chunks);
  if (typeof parsed === 'string') return Buffer.from(parsed);
  throw new Error('The contract asks for the bytes of a body that an earlier parser has turned into something else.');
}

export function wasRead(request: IncomingMessage): boolean {
  return request.readableDidRead || request.readableEnded || isRewound(request);
}

/** Reads the body, or takes it from whoever did. */
export function receive<Incoming>(
  adapter: FrameworkAdapter<Incoming>,
  incoming: Incoming,
  multipart: MultipartReading | undefined,
  settings: Settings,
  done: Received,
): void {
  const request = adapter.request(incoming);
  if (wasReset(request)) {
    done(rejection('incomplete'));
  } else if (wasRead(request)) {
    const mustRestore = settings.forwardBody && request.readableDidRead && !isRewound(request);
    takeOver(request, adapter.parsed(incoming), multipart, settings, (payload) => {
      if (!mustRestore || isFailure(payload)) return done(payload);
      const earlier = earlierPayload(request, adapter.parsed(incoming)) as Payload;
      restoreEarlierBody(request, adapter.response(incoming), earlier, (failure) => done(failure ?? payload));
    });
  } else if (settings.forwardBody) {
    adapter.markRead(incoming);
    const copy = new BodyCopy(request, adapter.response(incoming), multipart && settings.uploadDirectory);
    read(request, multipart, settings, (payload) => {
      if (!isFailure(payload)) return copy.restore((failure) => done(failure ?? payload));
      copy.discard();
      done(payload);
    });
  } else {
    adapter.markRead(incoming);
    read(request, multipart, settings, done);
  }
}

export function isFailure(received: Payload | Rejection | Error): received is Rejection | Error {
  return received instanceof Rejection || received instanceof Error;
}

function read(request: IncomingMessage, multipart: MultipartReading | undefined, settings: Settings, done: Received) {
  if (multipart) {
    readMultipart(request, multipart.boundary, settings, multipart.targets, (result) => {
      if ('record' in result && result.record) {
        markSpent(request);
        replayFor(request, result.record);
      }
      done('parts' in result ? { ...result, chunks: result.record?.chunks } : result);
    });
  } else {
    readBody(request, settings.limits.bodyBytes, undefined, (chunks) => {
      if (request.readableDidRead) markSpent(request);
      done(chunks instanceof Rejection ? chunks : { chunks });
    });
  }
}

function takeOver(
  request: RequestWithCache,
  holder: JsonObject,
  multipart: MultipartReading | undefined,
  settings: Settings,
  done: Received,
): void {
  const payload = earlierPayload(request, holder);
  if (payload instanceof Error) {
    done(payload);
  } else if (payload.record && !payload.chunks && (settings.rawBody || !multipart)) {
    payload.record
      .collect()
      .then((chunks) => goOnFrom({ ...payload, chunks }, request, holder, multipart, settings, done), done);
  } else {
    goOnFrom(payload, request, holder, multipart, settings, done);
  }
}

function goOnFrom(
  payload: Payload,
  request: IncomingMessage,
  holder: JsonObject,
  multipart: MultipartReading | undefined,
  settings: Settings,
  done: Received,
): void {
  if (!multipart) {
    const length = payload.chunks?.reduce((sum, chunk) => sum + chunk.length, 0) ?? request.headers['content-length'];
    done(Number(length) > settings.parsedBytes ? tooLarge(settings.parsedBytes, 'bytes') : payload);
  } else if (typeof payload.parsed === 'string' && payload.parsed.includes('\ufffd')) {
    // A text parser has replaced the bytes of a file.
    done(rejection('encoding'));
  } else if (payload.parsed === undefined || typeof payload.parsed === 'string') {
    const chunks = payload.record ? payload.chunks : [bytesOf(payload)];
    readMultipart(
      payload.record ?? { read: () => chunks ?? [] },
      multipart.boundary,
      settings,
      multipart.targets,
      (result) => done('parts' in result ? { ...result, chunks: result.record && chunks } : result),
    );
  } else if (payload.checked) {
    done(payload);
  } else {
    fieldsOfMulter(holder).then((files) => done({ ...payload, files }), done);
  }
}

function earlierPayload(request: RequestWithCache, holder: JsonObject): Payload | Error {
  // The body is read first, because reading that of a large patch fills the cache.
  const current = holder.body;
  const cached = request[CACHED_BODY];
  if (cached && cached.body === current) return cached.payload;
  // Platforms such as Cloud Functions leave what they have parsed on Node's request, where Koa does not look.
  const isOnRequest = !cached && current === undefined && holder.rawBody === undefined;
  const { body, rawBody } = isOnRequest ? (request as { body?: unknown; rawBody?: unknown }) : holder;
  // The usual parsers make `{}` of an empty body.
  if (!request.readableDidRead && !isRewound(request)) return {};
  if (Buffer.isBuffer(body)) return { chunks: body.length > 0 ? [body] : [] };
  // @koa/bodyparser keeps the text as `rawBody`; Express apps keep the bytes there from a parser's `verify`.
  const raw = typeof rawBody === 'string' ? Buffer.from(rawBody) : rawBody;
  const chunks = cached?.payload.chunks ?? (Buffer.isBuffer(raw) ? [raw] : undefined);
  const record = cached?.payload.record;
  if (body !== undefined || chunks || record) return { parsed: body, chunks, record };
  return new Error('An earlier middleware read the request body and left no result, so Routepact cannot check it.');
}
