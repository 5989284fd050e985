import type { ServerResponse } from 'node:http';
import type { StreamFormat } from '../../../contract/streams/format.js';
import { headerText } from '../headers.js';

/** Asks compression middleware and proxies to pass each item on at once. */
export function preventBuffering(response: ServerResponse, format: StreamFormat): void {
  const given = headerText(response, 'cache-control') ?? (format === 'events' ? 'no-cache' : undefined);
  if (!given?.includes('no-transform')) {
    response.setHeader('Cache-Control', given ? `${given}, no-transform` : 'no-transform');
  }
  if (format === 'events' && !response.hasHeader('x-accel-buffering')) response.setHeader('X-Accel-Buffering', 'no');
}

/** Sends what has been written, and then closes without the mark of a complete response, so that the client can tell. */
export function cutConnection(response: ServerResponse): void {
  if (response.destroyed) return;
  if (!response.headersSent) response.flushHeaders();
  const { socket, req } = response;
  if (!socket || req.httpVersionMajor > 1) {
    setImmediate(() => response.destroy(new Error('The stream was cut off.')));
    return;
  }
  // Node 26 keeps what is written in the response until the next tick, where the socket would not find it.
  for (let corks = response.writableCorked; corks > 0; corks--) response.uncork();
  socket.destroySoon();
}
