import type { IncomingMessage } from 'node:http';
import type { Readable } from 'node:stream';
import { pointerOf } from '../../../json/pointer.js';
import type { Limits } from '../../options/options.js';
import { Rejection, rejection, tooLarge } from '../../problems/rejection.js';
import { paddingRemover } from './boundary-padding.js';
import { loadBusboy } from './load-busboy.cjs';
import { type MultipartPart, type PartHead, type PartHeader, partHeadOf, withFinalNames } from './part-head.js';
import { readBody } from './read-body.js';

export interface Multipart {
  parts: MultipartPart[];
  /** The whole body. */
  chunks: Buffer[];
}

/** The parser reports a part's data with a delay, so the count of bytes outside files is approximate. */
const LAG_BYTES = 256 * 1024;
/** RFC 2046 allows 70 characters. A longer one does no harm, so there is room to spare. */
const MAX_BOUNDARY = 200;
/** Enough to hold the first boundary, even in UTF-32. */
const START_BYTES = 1024;
const BARE_LINE_END = /(?<!\r)\n|\r[^\n]/;

/** Takes the bytes of one multipart body: the form, or the files that one of its parts holds. */
interface ChunkSink {
  write(chunk: Buffer): void;
  end(): void;
}

/** Splits a `multipart/form-data` body as it arrives. Parts stay in memory, so a refusal leaves nothing behind. */
export function readMultipart(
  source: IncomingMessage | Buffer,
  boundary: string | undefined,
  limits: Limits,
  done: (result: Multipart | Rejection) => void,
): void {
  if (!boundary || boundary.length > MAX_BOUNDARY) {
    done(rejection('syntax', { multipart: 'boundary' }));
    return;
  }
  const parser = new MultipartParser(boundary, limits);
  const finish = (chunks: Buffer[] | Rejection) => {
    if (chunks instanceof Rejection) done(chunks);
    else if (chunks.length === 0) done({ parts: [], chunks });
    else parser.end().then((parts) => done(parts instanceof Rejection ? parts : { parts, chunks }));
  };
  if (Buffer.isBuffer(source)) {
    parser.write(source);
    finish(source.length > 0 ? [source] : []);
  } else {
    const limit = limits.bodyBytes + (limits.files * limits.fileBytes || 0) + LAG_BYTES;
    readBody(source, limit, (chunk, stop) => parser.write(chunk, stop), finish);
  }
}

/** Uses busboy's Dicer alone: busboy itself skips malformed parts, and replaces undecodable bytes, without a word. */
class MultipartParser {
  readonly #boundary: string;
  readonly #sink: ChunkSink;
  readonly #limits: Limits;
  readonly #parts: MultipartPart[] = [];
  readonly #result: Promise<MultipartPart[] | Rejection>;
  #finish!: (result: MultipartPart[] | Rejection) => void;
  #stop: ((reason: Rejection) => void) | undefined;
  /** The first bytes, one character for each. */
  #start = '';
  #failed = false;
  /** The bodies whose closing boundary is yet to come. */
  #unclosed = 0;
  #begun = 0;
  #ended = 0;
  #files = 0;
  #fieldBytes = 0;
  #otherBytes = 0;

  constructor(boundary: string, limits: Limits) {
    this.#boundary = boundary;
    this.#limits = limits;
    this.#result = new Promise((resolve) => {
      this.#finish = resolve;
    });
    this.#sink = this.#open(boundary, undefined);
  }

  write(chunk: Buffer, stop?: (reason: Rejection) => void): void {
    this.#stop = stop;
    this.#start += chunk.toString('latin1', 0, START_BYTES - this.#start.length);
    if (this.#otherBytes > this.#limits.bodyBytes + LAG_BYTES) this.#fail(tooLarge(this.#limits.bodyBytes, 'bytes'));
    this.#otherBytes += chunk.length;
    this.#sink.write(chunk);
  }

  end(): Promise<MultipartPart[] | Rejection> {
    this.#sink.end();
    return this.#result;
  }

  #open(boundary: string, outer: PartHead | undefined): ChunkSink {
    const dicer = new (loadBusboy().Dicer)({ boundary });
    const unpad = paddingRemover(boundary);
    let closed = false;
    this.#unclosed++;
    dicer.on('part', (stream) => this.#begin(stream, outer));
    dicer.on('error', () => this.#fail(this.#malformed('end')));
    dicer.once('finish', () => {
      closed = true;
      this.#unclosed--;
      this.#finishIfWhole();
    });
    return {
      write: (chunk) => {
        if (this.#failed || closed) return;
        const unpadded = unpad(chunk);
        if (unpadded.length > 0) dicer.write(unpadded);
      },
      end: () => {
        if (!this.#failed && !closed) dicer.end();
      },
    };
  }

  #begin(stream: Readable, outer: PartHead | undefined): void {
    const { parameters, files } = this.#limits;
    if (++this.#begun > parameters + files) this.#fail(tooLarge(parameters, 'parameters'));
    let part: MultipartPart | undefined;
    let nested: ChunkSink | undefined;
    let length = 0;
    stream.on('error', () => this.#fail(this.#malformed('end')));
    stream.on('header', (header: PartHeader) => {
      const head = this.#failed ? undefined : partHeadOf(header, outer);
      if (head instanceof Rejection) this.#fail(head.issues[0].code === 'syntax' ? this.#malformed('part') : head);
      else if (head?.boundary && head.boundary.length <= MAX_BOUNDARY) nested = this.#open(head.boundary, head);
      else if (head) part = this.#add(head);
    });
    stream.on('data', (chunk: Buffer) => {
      length += chunk.length;
      nested?.write(chunk);
      if (part && !this.#failed) this.#grow(part, chunk, length);
    });
    stream.on('end', () => {
      if (nested) nested.end();
      else if (!part && !this.#failed) this.#fail(this.#malformed('part'));
      this.#ended++;
      this.#finishIfWhole();
    });
  }

  #add(head: PartHead): MultipartPart {
    const { parameters, files } = this.#limits;
    const part = { ...head, chunks: [] };
    this.#parts.push(part);
    if (head.isFile && ++this.#files > files) this.#fail(tooLarge(files, 'files'));
    if (this.#parts.length - this.#files > parameters) this.#fail(tooLarge(parameters, 'parameters'));
    return part;
  }

  #grow(part: MultipartPart, chunk: Buffer, length: number): void {
    const { bodyBytes, fileBytes } = this.#limits;
    part.chunks.push(chunk);
    if (part.isFile) {
      this.#otherBytes -= chunk.length;
      if (length > fileBytes) this.#fail(tooLarge(fileBytes, 'bytes', pointerOf([part.name.replace(/\[\]$/, '')])));
    } else {
      this.#fieldBytes += chunk.length;
      if (this.#fieldBytes > bodyBytes) this.#fail(tooLarge(bodyBytes, 'bytes'));
    }
  }

  /** A body that was written by hand, or saved by an editor, may have line ends or a charset that hide its structure. */
  #malformed(symptom: 'end' | 'part'): Rejection {
    const delimiter = `--${this.#boundary}`;
    const [preamble, ...parts] = this.#start.split(delimiter);
    if (parts.length === 0 && preamble.replaceAll('\0', '').includes(delimiter)) {
      return rejection('syntax', { multipart: 'wide' });
    }
    // Content may end its lines as it likes, but for the one before a boundary.
    const heads = parts.filter((part) => !part.startsWith('--')).map((part) => part.split('\r\n\r\n', 1)[0]);
    const ends = parts.slice(0, -1).map((part) => part.slice(-2));
    const hasBareEnd = heads.some((head) => BARE_LINE_END.test(head)) || ends.some((end) => /[^\r]\n/.test(end));
    return rejection('syntax', { multipart: hasBareEnd ? 'lineEnds' : symptom });
  }

  #finishIfWhole(): void {
    if (!this.#failed && this.#unclosed === 0 && this.#ended === this.#begun) this.#finish(withFinalNames(this.#parts));
  }

  #fail(reason: Rejection): void {
    if (this.#failed) return;
    this.#failed = true;
    this.#finish(reason);
    this.#stop?.(reason);
  }
}
