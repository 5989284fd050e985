import { codingOf } from '../request/body/decompression.js';
import { loadZlib } from '../request/body/load-zlib.cjs';

/** What zlib returns under `info`. `bytesWritten` counts the input that it has used. */
interface InflateResult {
  buffer: Buffer;
  engine: { bytesWritten: number };
}

/**
 * The bytes without their `Content-Encoding`, or `undefined` where that is unknown here. Bytes that are not in it stay
 * as they are: clients leave the header on what they have decoded, and `compression` sets it before it starts.
 */
export function decompressed(bytes: Uint8Array, header: string | undefined): Uint8Array | undefined {
  const coding = codingOf(header);
  if (typeof coding !== 'string') return undefined;
  if (coding === 'identity') return bytes;
  const zlib = loadZlib();
  try {
    if (coding === 'gzip' || (coding === 'deflate' && (bytes[0] & 0x0f) === 8)) return zlib.unzipSync(bytes);
    // These two have no signature or checksum, and zlib ignores what follows their end: plain text may start like one.
    const inflate = coding === 'br' ? zlib.brotliDecompressSync : zlib.inflateRawSync;
    const { buffer, engine } = inflate(bytes, { info: true }) as unknown as InflateResult;
    return engine.bytesWritten === bytes.length ? buffer : bytes;
  } catch {
    return bytes;
  }
}

/** Text in a `Content-Encoding`, or `undefined` where that is unknown here. */
export function compressed(text: string, header: string | undefined): Buffer | undefined {
  const coding = codingOf(header);
  if (typeof coding !== 'string' || coding === 'identity') return undefined;
  const zlib = loadZlib();
  if (coding !== 'br') return coding === 'gzip' ? zlib.gzipSync(text) : zlib.deflateSync(text);
  // Brotli's default quality is meant for files that are compressed once.
  return zlib.brotliCompressSync(text, { params: { [zlib.constants.BROTLI_PARAM_QUALITY]: 4 } });
}
