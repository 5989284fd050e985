import type { Contract, ResponseContent } from '../contract/contract.js';
import { isJsonType, isTextType } from '../contract/media-type-names.js';
import { statusKeyFor } from '../contract/responses.js';
import { streamFormatOf } from '../contract/streams/format.js';
import { parsedOrText, readItems } from '../contract/streams/read-items.js';
import type { JsonObject } from '../json/value.js';
import { parseExactly, type UnsafeIntegers } from './integers.js';
import { bareType, keyFor } from './media-types.js';
import { outlineOf } from './outline.js';

/** A response's body, read by its media type. The contract only tells text from items, and from bytes. */
export async function readBody(
  response: Response,
  { responses = {} }: Contract,
  schemas: JsonObject,
  unsafeIntegers?: UnsafeIntegers,
): Promise<unknown> {
  const { body, headers, status } = response;
  if (!body) return undefined;
  const mediaType = headers.get('content-type') ?? '';
  const type = bareType(mediaType);
  const content = (responses[statusKeyFor(responses, status) ?? ''] as ResponseContent | null)?.content ?? {};
  const schema = content[keyFor(Object.keys(content), mediaType) ?? ''];

  const parse = (json: string) => parseExactly(json, unsafeIntegers);
  const isJson = isJsonType(type);
  const isBinary = !isJson && outlineOf(schema, schemas)([], 'format').includes('binary');
  const format = streamFormatOf(type);
  if (format && !isBinary) return readItems(body, format, { schema, schemas, parse });
  if (!isJson && (isBinary || !isTextType(type))) {
    const blob = await response.blob();
    return blob.size > 0 || schema ? blob : undefined;
  }
  const charset = /charset="?([\w-]+)/i.exec(mediaType)?.[1];
  const text = new TextDecoder(charset).decode(await response.arrayBuffer());
  if (!isJson) return text;
  // A gateway's error page may be labelled as JSON, and the caller needs its status.
  return text ? (response.ok ? parse(text) : parsedOrText(text, parse)) : undefined;
}
