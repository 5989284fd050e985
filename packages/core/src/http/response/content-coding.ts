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
  const plain = typeof codingOf(header) === 'string' ? decompressedWithin(bytes, header, undefined) : undefined;
  return typeof plain === 'string' ? undefined : plain;
}

/** The same for at most `limit` bytes, and for zstd where Node.js has it. A text is the code of the issue. */
export function decompressedWithin(
  bytes: Uint8Array,
  header: string | undefined,
  limit: number | undefined,
): Uint8Array | 'size' | 'encoding' {
  const coding = codingOf(header);
  if (coding === 'identity') return bytes;
  const zlib = loadZlib() as ReturnType<typeof loadZlib> & { zstdDecompressSync?(...args: unknown[]): Buffer };
  const options = { maxOutputLength: Number.isFinite(limit) ? limit : undefined };
  try {
    if (typeof coding !== 'string')
      return (header === 'zstd' && zlib.zstdDecompressSync?.(bytes, options)) || 'encoding';
    if (coding === 'gzip' || (coding === 'deflate' && (bytes[0] & 0x0f) === 8)) return zlib.unzipSync(bytes, options);
    // These two have no signature or checksum, and zlib ignores what follows their end: plain text may start like one.
    const inflate = coding === 'br' ? zlib.brotliDecompressSync : zlib.inflateRawSync;
    const { buffer, engine } = inflate(bytes, { ...options, info: true }) as unknown as InflateResult;
    return engine.bytesWritten === bytes.length ? buffer : bytes;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE' ? 'size' : bytes;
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
