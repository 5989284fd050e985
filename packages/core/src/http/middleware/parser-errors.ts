import type { IncomingMessage } from 'node:http';
import { parseMediaType } from '../../contract/media-type.js';
import { pointerOf } from '../../json/pointer.js';
import { isObject, type JsonObject } from '../../json/value.js';
import { RequestProblem } from '../../problem/request-problem.js';
import type { HttpOptions } from '../options/options.js';
import { type Settings, settingsOf } from '../options/settings.js';
import { Rejection, type Rejections, rejection } from '../problems/rejection.js';
import { parsed } from '../request/body/decoding.js';
import { unknownCoding } from '../request/body/decompression.js';
import { drainRequest } from '../request/body/drain.js';
import type { FrameworkAdapter } from '../request/framework-adapter.js';
import { createProblemBuilder } from './guard.js';

/** Turns what a body parser or a router threw at a bad request into a `RequestProblem`. Other errors stay as they are. */
export function createErrorMapper<Incoming>(options: HttpOptions<Incoming>, adapter: FrameworkAdapter<Incoming>) {
  const settings = settingsOf(options);
  const refuse = createProblemBuilder(options);
  return (error: unknown, incoming: Incoming): unknown => {
    if (error instanceof RequestProblem || !isObject(error)) return error;
    const request = adapter.request(incoming);
    const rejections = rejectionsOf(error, request, adapter.parsed(incoming).body, settings);
    if (!rejections) return error;
    drainRequest(request, adapter.response(incoming));
    return refuse(rejections, incoming);
  };
}

function rejectionsOf(
  error: JsonObject,
  request: IncomingMessage,
  body: unknown,
  settings: Settings,
): Rejections | undefined {
  // Express's router, on a path parameter with a bad escape. It does not say which.
  if (error instanceof URIError && error.status === 400 && !('type' in error))
    return [['params', rejection('encoding')]];
  // co-body gives zlib's errors no status. Once there is a body, such an error is the handler's own.
  const whileParsing = error.status !== undefined || body === undefined;
  const compression = whileParsing ? ofCompression(error, request) : undefined;
  const found = ofBodyParser(error, settings) ?? compression ?? ofMulter(error, request);
  return found && [['body', found]];
}

/** body-parser and raw-body give each error a `type`; co-body, under @koa/bodyparser, only a status and the text. */
function ofBodyParser(error: JsonObject, settings: Settings): Rejection | undefined {
  switch (error.type) {
    case 'entity.too.large':
      return rejection('size', { limit: error.limit, unit: 'bytes' });
    case 'parameters.too.many':
      return rejection('size', { unit: 'parameters' });
    case 'querystring.parse.rangeError':
      return rejection('depth');
    case 'charset.unsupported':
      return rejection('mediaType', { unsupported: 'charset' });
    case 'encoding.unsupported':
      return unknownCoding();
    case 'request.aborted':
    case 'request.size.invalid':
      return rejection('incomplete');
  }
  if (error.status !== 400 || typeof error.body !== 'string') return undefined;
  if (!(error instanceof SyntaxError)) return error.type === 'entity.parse.failed' ? rejection('syntax') : undefined;
  const result = parsed(error.body, settings);
  // Good JSON that they refuse is a scalar, in their strict mode.
  return result instanceof Rejection ? result : rejection('type', { expected: ['object', 'array'] });
}

function ofCompression({ status, message, code }: JsonObject, { headers, readableDidRead }: IncomingMessage) {
  const compression = headers['content-encoding']?.toLowerCase();
  if (compression === undefined) return undefined;
  if (status === 415 && `${message}`.startsWith('Unsupported Content-Encoding')) return unknownCoding();
  const fromZlib = /^(?:Z_(?:DATA|BUF)_ERROR|ERR__ERROR_FORMAT)/.test(`${code}`);
  const known = compression === 'gzip' || compression === 'deflate' || compression === 'br';
  return fromZlib && known && readableDidRead ? rejection('encoding', { compression }) : undefined;
}

/** Multer's own errors have a code. Those of the busboy under it have only their message. */
const MULTIPART_ISSUES = new Map([
  ['Multipart: Boundary not found', 'boundary'],
  ['Malformed part header', 'part'],
  ['Unexpected end of form', 'end'],
  ['Field name missing', 'part'],
  ['Invalid field name', 'part'],
]);

function ofMulter({ name, code, field, message }: JsonObject, { headers }: IncomingMessage): Rejection | undefined {
  if (!parseMediaType(headers['content-type'] ?? '').type.startsWith('multipart/')) return undefined;
  const multipart = MULTIPART_ISSUES.get(`${message}`);
  if (multipart) return rejection('syntax', { multipart });
  if (name !== 'MulterError' || !`${code}`.startsWith('LIMIT_')) return undefined;
  const pointer = typeof field === 'string' ? pointerOf([field]) : '';
  if (code === 'LIMIT_UNEXPECTED_FILE') return rejection('additionalProperties', {}, pointer);
  return rejection(code === 'LIMIT_FIELD_NESTING' ? 'depth' : 'size', {}, pointer);
}
