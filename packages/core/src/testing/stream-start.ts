import type { StreamFormat } from '../contract/streams/format.js';
import { RecordSplitter } from '../contract/streams/splitter.js';

/** A stream may never end, so the test tools read it for this long. */
export const STREAM_MILLISECONDS = 100;

/** The whole records of a stream that was still going when its reader stopped. */
export class StreamStart {
  readonly text: string;

  constructor(chunks: readonly Uint8Array[], format: StreamFormat) {
    this.text = new RecordSplitter(format).push(Buffer.concat(chunks).toString()).join('');
  }
}

/** The bytes of a stream of fetch that ends soon, or else its start. */
export async function readBriefly(
  stream: ReadableStream<Uint8Array>,
  format: StreamFormat,
): Promise<Uint8Array | StreamStart> {
  const reader = stream.getReader();
  const deadline = Date.now() + STREAM_MILLISECONDS;
  let isCut = false;
  const cut = () => {
    isCut = true;
    // This ends the read that is waiting. It is not awaited, because a clone's promise also waits for the original.
    reader.cancel().catch(() => {});
  };
  const timer = setTimeout(cut, STREAM_MILLISECONDS);
  const chunks: Uint8Array[] = [];
  try {
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      chunks.push(chunk.value);
      // A stream that is made in this process may leave no turn for the timer.
      if (Date.now() > deadline) cut();
    }
  } finally {
    clearTimeout(timer);
  }
  return isCut ? new StreamStart(chunks, format) : Buffer.concat(chunks);
}
