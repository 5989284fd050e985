import type { ServerResponse } from 'node:http';
import type { Transform } from 'node:stream';
import { type Coding, createDecompressor } from '../../request/body/decompression.js';
import { responseFailure } from '../result.js';
import type { BodyWriter, RecordFilter } from './record-filter.js';

/** Stands before a filter where the app writes compressed bytes, as a proxy does. */
export function decompressingWriter(filter: RecordFilter, coding: Coding, response: ServerResponse): BodyWriter {
  let decompressor: Transform | undefined;

  function start(firstByte: number): Transform {
    const stream = createDecompressor(coding, firstByte);
    const { emit } = response;
    // Room in the response is no room in the decompressor, one of whose chunks may fill the response many times.
    response.emit = (event: string, ...args: unknown[]) => {
      if (event !== 'drain') return Reflect.apply(emit, response, [event, ...args]);
      filter.noteDrain();
      return Boolean(stream.resume());
    };
    response.once('close', () => stream.destroy());
    return stream
      .on('data', (bytes) => filter.write(bytes) || stream.pause())
      .on('drain', () => Reflect.apply(emit, response, ['drain']))
      .on('error', () => filter.refuse(responseFailure('body', 'encoding', { compression: coding })));
  }

  return {
    write(bytes, done) {
      if (bytes.length > 0) decompressor ??= start(bytes[0]);
      return decompressor ? decompressor.write(bytes, done) : filter.write(bytes, done);
    },
    end(done) {
      if (decompressor) decompressor.once('end', () => filter.end(done)).end();
      else filter.end(done);
    },
  };
}
