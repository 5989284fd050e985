import { createReadStream } from 'node:fs';
import { decodeJsonText } from '../json/text.js';
import { undecodable } from '../openapi/source-file.js';
import { Failure, Misuse } from './failure.js';
import type { Terminal } from './terminal.js';

/** A file, or standard input. */
export interface Input {
  name: string;
  chunks: AsyncIterable<Uint8Array>;
}

const STANDARD_INPUT = '<stdin>';
export const LINE_BREAK = /\r\n?|\n/;

/** Just under the longest string that the engine can hold. */
const MAX_BYTES = 500 * 1024 * 1024;

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'There is no such file.',
  ENOTDIR: 'There is no such file.',
  EISDIR: 'This is a folder. Name the files in it.',
  EACCES: 'Reading this file is not permitted.',
};

export function openInput(path: string, { io }: Terminal): Input {
  const name = path === '-' ? STANDARD_INPUT : path;
  async function* chunks() {
    try {
      yield* path === '-' ? io.stdin : createReadStream(path);
    } catch (error) {
      const { code = '', message } = error as NodeJS.ErrnoException;
      const reason = /^https?:\/\//i.test(path) ? 'Nothing is fetched. Save it to a file first.' : REASONS[code];
      throw new Failure(`${name}: ${reason ?? message}`);
    }
  }
  return { name, chunks: chunks() };
}

/** No file means standard input, unless a person would be left waiting at a prompt. */
export function filesOrStandardInput(files: string[], { io }: Terminal): string[] {
  if (files.length > 0) return files;
  if (io.stdin.isTTY) throw new Misuse('Name a file, or pipe one in.');
  return ['-'];
}

export function refuseOversize(name: string, bytes: number): void {
  if (bytes > MAX_BYTES) throw new Failure(`${name}: One document is over 500 MiB. Split it, as into JSON Lines.`);
}

/** All of an input. Bytes that are no text make it unreadable. */
export async function readText({ name, chunks }: Input): Promise<string> {
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    refuseOversize(name, size);
    parts.push(chunk);
  }
  return textOf(name, Buffer.concat(parts));
}

export function textOf(name: string, bytes: Uint8Array): string {
  const decoded = decodeJsonText(bytes);
  if (decoded.ok) return decoded.text.replace(/^\ufeff/, '');
  throw new Failure(undecodable(name, bytes, decoded.charset).message);
}
