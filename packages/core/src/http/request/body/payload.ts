import type { IncomingMessage } from 'node:http';
import type { JsonObject } from '../../../json/value.js';
import type { Settings } from '../../options/settings.js';
import { Rejection, rejection, tooLarge } from '../../problems/rejection.js';
import type { FrameworkAdapter } from '../framework-adapter.js';
import type { BodyRecord } from './body-record.js';
import { fieldsOfMulter, replayFor } from './multer.js';
import { type FileTargets, readMultipart } from './multipart.js';
import type { MultipartPart } from './part-head.js';
import { joined, readBody, wasReset } from './read-body.js';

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
  return request.readableDidRead || request.readableEnded;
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
    return;
  }
  if (wasRead(request)) {
    takeOver(request, adapter.parsed(incoming), multipart, settings, done);
    return;
  }
  adapter.markRead(incoming);
  if (multipart) {
    readMultipart(request, multipart.boundary, settings, multipart.targets, (result) => {
      if ('record' in result && result.record) replayFor(request, result.record);
      done('parts' in result ? { ...result, chunks: result.record?.chunks } : result);
    });
  } else {
    readBody(request, settings.limits.bodyBytes, undefined, (chunks) =>
      done(chunks instanceof Rejection ? chunks : { chunks }),
    );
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

function earlierPayload(request: RequestWithCache, { body, rawBody }: JsonObject): Payload | Error {
  const cached = request[CACHED_BODY];
  if (cached && cached.body === body) return cached.payload;
  // The usual parsers make `{}` of an empty body.
  if (!request.readableDidRead) return {};
  if (Buffer.isBuffer(body)) return { chunks: body.length > 0 ? [body] : [] };
  // @koa/bodyparser keeps the text as `rawBody`; Express apps keep the bytes there from a parser's `verify`.
  const raw = typeof rawBody === 'string' ? Buffer.from(rawBody) : rawBody;
  const chunks = cached?.payload.chunks ?? (Buffer.isBuffer(raw) ? [raw] : undefined);
  const record = cached?.payload.record;
  if (body !== undefined || chunks || record) return { parsed: body, chunks, record };
  return new Error('An earlier middleware read the request body and left no result, so Routepact cannot check it.');
}
