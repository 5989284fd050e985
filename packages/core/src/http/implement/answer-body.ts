import { Readable } from 'node:stream';
import { isJsonType } from '../../contract/media-type-names.js';
import { type StreamFormat, streamFormatOf } from '../../contract/streams/format.js';
import { Kind } from '../../json/value.js';
import { notationFor } from '../notations/by-media-type.js';
import { loadYaml } from '../notations/load-yaml.cjs';
import type { BodyEncoder } from '../response/json-body.js';
import { toJsonForm } from '../response/json-form.js';
import type { Items } from '../response/streams/item-stream.js';
import { type ContentType, contentTypeOf } from './declared-answers.js';

/** The ways in which a body is sent. */
export type AnswerBody =
  | { kind: 'json'; value: unknown }
  | { kind: 'whole'; content: string | Buffer }
  | { kind: 'stream'; stream: Readable }
  | { kind: 'items'; items: Items; format: StreamFormat };

const JSON_TYPE = contentTypeOf('application/json');
const TEXT_TYPE = contentTypeOf('text/plain');
const BYTES_TYPE = contentTypeOf('application/octet-stream');

/** For a body whose media type neither the answer nor the contract names. */
export function contentTypeFor(body: unknown): ContentType {
  if (typeof body === 'string') return TEXT_TYPE;
  if (body instanceof Blob && body.type) return contentTypeOf(body.type);
  return isBytes(body) || isStream(body) ? BYTES_TYPE : JSON_TYPE;
}

/** Bytes and streams are taken as written already. It is `undefined` for a value that can't be written as `type`. */
export function answerBodyOf(body: unknown, type: string, encode: BodyEncoder | undefined): AnswerBody | undefined {
  if (isBytes(body)) return { kind: 'whole', content: bufferOf(body) };
  const isJson = isJsonType(type);
  const format = isJson ? undefined : streamFormatOf(type);
  if (format && isIterable(body) && !isByteStream(body)) return { kind: 'items', items: body, format };
  if (isStream(body)) return { kind: 'stream', stream: readableOf(body) };
  if (isJson) return { kind: 'json', value: body };
  const content = typeof body === 'string' ? body : textOf(toJsonForm(encode ? encode(body) : body, true), type);
  return content === undefined ? undefined : { kind: 'whole', content };
}

function textOf(value: unknown, type: string): string | undefined {
  if (value === undefined) return undefined;
  // The quotes are those that a reader of YAML 1.1 needs too.
  if (notationFor(type, Kind.object)?.isSequence === false) return loadYaml().stringify(value, { compat: 'yaml-1.1' });
  return typeof value === 'object' ? undefined : String(value);
}

function isBytes(body: unknown): body is ArrayBufferView | ArrayBuffer {
  return ArrayBuffer.isView(body) || body instanceof ArrayBuffer;
}

function bufferOf(bytes: ArrayBufferView | ArrayBuffer): Buffer {
  return ArrayBuffer.isView(bytes) ? Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength) : Buffer.from(bytes);
}

function isIterable(body: unknown): body is Items {
  return typeof body === 'object' && body !== null && (Symbol.iterator in body || Symbol.asyncIterator in body);
}

function isStream(body: unknown): body is AsyncIterable<unknown> | Blob {
  return typeof body === 'object' && body !== null && (Symbol.asyncIterator in body || body instanceof Blob);
}

function isByteStream(body: unknown): body is Readable {
  return body instanceof Readable && !body.readableObjectMode;
}

function readableOf(body: AsyncIterable<unknown> | Blob): Readable {
  if (isByteStream(body)) return body;
  // Outside object mode, a chunk that is neither text nor bytes fails the stream. The response would throw instead.
  return Readable.from(body instanceof Blob ? body.stream() : body, { objectMode: false });
}

/** Closes a stream that will not be sent, which may hold a file open. */
export function discardBody(body: unknown): void {
  if (body instanceof Readable) body.on('error', () => {}).destroy();
}
