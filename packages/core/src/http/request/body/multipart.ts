import type { IncomingMessage } from 'node:http';
import type { Readable } from 'node:stream';
import { pointerOf } from '../../../json/pointer.js';
import type { Limits } from '../../options/options.js';
import type { Settings } from '../../options/settings.js';
import { Rejection, rejection, tooLarge } from '../../problems/rejection.js';
import { BodyRecord } from './body-record.js';
import { paddingRemover } from './boundary-padding.js';
import type { FileContent } from './file-content.js';
import { loadBusboy } from './load-busboy.cjs';
import { type MultipartPart, type PartHead, type PartHeader, partHeadOf, withFinalNames } from './part-head.js';
import { readBody } from './read-body.js';
import type { UploadFolder } from './upload-folder.js';

export interface Multipart {
  parts: MultipartPart[];
  /** The whole body, unless it is empty. */
  record?: BodyRecord;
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

/** Where the files of one body go. */
export interface FileTargets {
  /** Gives nothing for a part that is an ordinary field. */
  contentFor(head: PartHead): FileContent | undefined;
  folder: UploadFolder | undefined;
}

type Result = Multipart | Rejection | Error;

/** Splits a `multipart/form-data` body as it arrives, or one that has been read before. */
export function readMultipart(
  source: IncomingMessage | { read(): Iterable<Buffer> | AsyncIterable<Buffer> },
  boundary: string | undefined,
  { limits, rawBody }: Settings,
  targets: FileTargets,
  done: (result: Result) => void,
): void {
  if (!boundary || boundary.length > MAX_BOUNDARY) {
    done(rejection('syntax', { multipart: 'boundary' }));
    return;
  }
  const { folder } = targets;
  const parser = new MultipartParser(boundary, limits, targets, new BodyRecord(rawBody));
  // Not a callback of the parser's, so that the handler runs in the async context of this call.
  parser.result.then(async (parsed) => {
    const failure = parsed instanceof Rejection || parsed instanceof Error ? parsed : await folder?.finish();
    if (failure) await folder?.remove();
    done(failure ?? parsed);
  });
  if (folder) folder.onFailure = (reason) => parser.fail(reason);
  if (!('headers' in source)) {
    feed(parser, source.read(), folder).catch((error) => parser.fail(error));
    return;
  }
  const limit = limits.bodyBytes + (limits.files * limits.fileBytes || 0) + LAG_BYTES;
  const flow = readBody(source, limit, { limits, write: (chunk) => parser.write(chunk) }, (result) =>
    result instanceof Rejection ? parser.fail(result) : parser.end(),
  );
  parser.onFailure = () => flow?.stop(rejection('incomplete'));
  if (folder && flow) folder.onBusy = flow.hold;
}

async function feed(parser: MultipartParser, chunks: Iterable<Buffer> | AsyncIterable<Buffer>, folder?: UploadFolder) {
  for await (const chunk of chunks) {
    parser.write(chunk);
    // The parser reports parts on the next tick, and must not fall behind by more than `LAG_BYTES`.
    await new Promise((resolve) => process.nextTick(resolve));
    await folder?.ready();
  }
  parser.end();
}

/** Uses busboy's Dicer alone: busboy itself skips malformed parts, and replaces undecodable bytes, without a word. */
class MultipartParser {
  readonly #boundary: string;
  readonly #sink: ChunkSink;
  readonly #limits: Limits;
  readonly #parts: MultipartPart[] = [];
  readonly #targets: FileTargets;
  readonly #record: BodyRecord;
  readonly result: Promise<Result>;
  onFailure: (() => void) | undefined;
  #finish!: (result: Result) => void;
  /** The first bytes, one character for each. */
  #start = '';
  #failed = false;
  #hasArrived = false;
  /** The bodies whose closing boundary is yet to come. */
  #unclosed = 0;
  #begun = 0;
  #ended = 0;
  #files = 0;
  #fieldBytes = 0;
  #otherBytes = 0;

  constructor(boundary: string, limits: Limits, targets: FileTargets, record: BodyRecord) {
    this.#targets = targets;
    this.#record = record;
    this.#boundary = boundary;
    this.#limits = limits;
    this.result = new Promise((resolve) => {
      this.#finish = resolve;
    });
    this.#sink = this.#open(boundary, undefined);
  }

  write(chunk: Buffer): void {
    if (this.#failed) return;
    this.#record.add(chunk);
    this.#start += chunk.toString('latin1', 0, START_BYTES - this.#start.length);
    if (this.#otherBytes > this.#limits.bodyBytes + LAG_BYTES) this.fail(tooLarge(this.#limits.bodyBytes, 'bytes'));
    this.#otherBytes += chunk.length;
    this.#sink.write(chunk);
  }

  end(): void {
    this.#hasArrived = true;
    if (this.#start === '') {
      this.#finish({ parts: [] });
    } else {
      this.#sink.end();
      this.#finishIfWhole();
    }
  }

  #open(boundary: string, outer: PartHead | undefined): ChunkSink {
    const dicer = new (loadBusboy().Dicer)({ boundary });
    const unpad = paddingRemover(boundary);
    let closed = false;
    this.#unclosed++;
    dicer.on('part', (stream) => this.#begin(stream, outer));
    dicer.on('error', () => this.fail(this.#malformed('end')));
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
    if (++this.#begun > parameters + files) this.fail(tooLarge(parameters, 'parameters'));
    let part: MultipartPart | undefined;
    let nested: ChunkSink | undefined;
    stream.on('error', () => this.fail(this.#malformed('end')));
    stream.on('header', (header: PartHeader) => {
      const head = this.#failed ? undefined : partHeadOf(header, outer);
      if (head instanceof Rejection) this.fail(head.issues[0].code === 'syntax' ? this.#malformed('part') : head);
      else if (head?.boundary && head.boundary.length <= MAX_BOUNDARY) nested = this.#open(head.boundary, head);
      else if (head) part = this.#add(head);
    });
    stream.on('data', (chunk: Buffer) => {
      nested?.write(chunk);
      if (part && !this.#failed) this.#grow(part, chunk);
    });
    stream.on('end', () => {
      if (nested) nested.end();
      else if (!part && !this.#failed) this.fail(this.#malformed('part'));
      if (!this.#failed) part?.content?.end();
      this.#ended++;
      this.#finishIfWhole();
    });
  }

  #add(head: PartHead): MultipartPart {
    const { parameters, files } = this.#limits;
    const part: MultipartPart = { ...head, chunks: [], length: 0, content: undefined };
    this.#parts.push(part);
    if (head.isFile && ++this.#files > files) this.fail(tooLarge(files, 'files'));
    if (this.#parts.length - this.#files > parameters) this.fail(tooLarge(parameters, 'parameters'));
    try {
      if (!this.#failed) part.content = this.#targets.contentFor(head);
    } catch (error) {
      // This runs in an event of the parser, where nobody else would catch it.
      this.fail(error as Error);
    }
    return part;
  }

  #grow(part: MultipartPart, chunk: Buffer): void {
    const { bodyBytes, fileBytes } = this.#limits;
    const { content } = part;
    if (content) {
      content.write(chunk);
      this.#record.share(chunk, content, part.length);
    } else {
      part.chunks.push(chunk);
    }
    part.length += chunk.length;
    if (part.isFile) {
      this.#otherBytes -= chunk.length;
      if (part.length > fileBytes) this.fail(tooLarge(fileBytes, 'bytes', pointerOf([part.name.replace(/\[\]$/, '')])));
    } else {
      this.#fieldBytes += chunk.length;
      if (this.#fieldBytes > bodyBytes) this.fail(tooLarge(bodyBytes, 'bytes'));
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
    if (this.#failed || !this.#hasArrived || this.#unclosed > 0 || this.#ended < this.#begun) return;
    const parts = withFinalNames(this.#parts);
    this.#record.end();
    this.#finish(parts instanceof Rejection ? parts : { parts, record: this.#record });
  }

  fail(reason: Rejection | Error): void {
    if (this.#failed) return;
    this.#failed = true;
    this.#finish(reason);
    this.onFailure?.();
  }
}
