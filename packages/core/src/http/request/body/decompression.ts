import type { IncomingHttpHeaders } from 'node:http';
import type { Transform } from 'node:stream';
import { Rejection, readingIssue, rejection } from '../../problems/rejection.js';
import { loadZlib } from './load-zlib.cjs';

export type Coding = 'identity' | 'gzip' | 'deflate' | 'br';

/** What a `Content-Encoding` asks for. Stacked codings are refused: each would multiply what a small body costs. */
export function codingOf(header: string | undefined): Coding | Rejection {
  if (header === undefined) return 'identity';
  const names = header.split(',').map((name) => name.trim().toLowerCase());
  const [name = 'identity', another] = names.filter((listed) => listed !== '' && listed !== 'identity');
  if (another !== undefined) return unknownCoding();
  if (name === 'x-gzip') return 'gzip';
  return name === 'identity' || name === 'gzip' || name === 'deflate' || name === 'br' ? name : unknownCoding();
}

/**
 * Node undoes `chunked` and leaves any transfer coding before it, as in `gzip, chunked`. One that is not known gets a
 * 415, where RFC 9112, section 6.1, suggests a 501: no request should be able to cause a server error.
 */
export function codingOfChunks(headers: IncomingHttpHeaders): Coding | Rejection {
  const { 'content-encoding': content, 'transfer-encoding': transfer = 'chunked' } = headers;
  const before = transfer.replace(/chunked$/i, '');
  if (before === '') return codingOf(content);
  const coding = codingOf(`${content ?? ''},${before}`);
  // Without `Accept-Encoding`, which lists only content codings.
  return coding instanceof Rejection ? rejection('mediaType', { unsupported: 'transfer-encoding' }) : coding;
}

export function unknownCoding(): Rejection {
  // RFC 9110, section 15.5.16.
  const headers = { 'Accept-Encoding': 'gzip, deflate, br' };
  return new Rejection([readingIssue('mediaType', { unsupported: 'content-encoding' })], false, headers);
}

/** `firstByte` tells zlib's format from the bare deflate data that .NET and PHP send under the same name. */
export function createDecompressor(coding: Coding, firstByte: number): Transform & { bytesWritten: number } {
  const zlib = loadZlib();
  if (coding === 'gzip') return zlib.createGunzip();
  if (coding === 'br') return zlib.createBrotliDecompress();
  return (firstByte & 0x0f) === 8 ? zlib.createInflate() : zlib.createInflateRaw();
}
