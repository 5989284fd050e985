import { EventEmitter, once } from 'node:events';
import { Agent, createServer, type IncomingHttpHeaders, type RequestListener, request, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { streamFormatOf } from '../../../contract/streams/format.js';
import { typeOf } from '../../client-response.js';
import { STREAM_MILLISECONDS, StreamStart } from '../../stream-start.js';
import { type FixedHeaders, headersOf, type Wire } from './request-writer.js';

/** An Express app or another request listener, a Koa app, or an `http.Server`. */
export type App = RequestListener | { callback(): unknown } | Server;

export interface Answer {
  status: number;
  headers: IncomingHttpHeaders;
  /** `undefined` for a stream that did not end soon, and for a body too large to keep. */
  body: Buffer | undefined;
  start?: StreamStart;
}

const HOST = '127.0.0.1';
const MAX_BODY_BYTES = 16 * 2 ** 20;

export class Timeout extends Error {}

/** Serves an app on a free port of the loopback interface, and sends requests there and nowhere else. */
export class Loopback {
  sentCount = 0;
  readonly #server: Server;
  /** The global agent may be set to use a proxy. */
  readonly #agent = new Agent({ keepAlive: true, maxSockets: 1 });
  readonly #fixed: FixedHeaders;
  readonly #timeout: number;
  #thrown: Error | undefined;

  constructor(app: App, fixed: FixedHeaders, timeout: number) {
    const listener = listenerOf(app);
    this.#fixed = fixed;
    this.#timeout = timeout;
    // No idle connection is closed under a request, which would look like a failure of the app.
    this.#server = createServer({ keepAliveTimeout: 0 }, async (incoming, response) => {
      try {
        await listener(incoming, response);
      } catch (error) {
        this.#thrown = new Error(`the request listener threw ${error}`);
        response.destroy();
      }
    });
  }

  async open(): Promise<void> {
    await once(this.#server.listen(0, HOST), 'listening');
  }

  async close(): Promise<void> {
    this.#agent.destroy();
    const closed = new Promise((resolve) => this.#server.close(resolve));
    this.#server.closeAllConnections();
    await closed;
  }

  /** An `Error` says why no whole response came. */
  send(wire: Wire, fixed = this.#fixed, streamMilliseconds = STREAM_MILLISECONDS): Promise<Answer | Error> {
    const { port } = this.#server.address() as AddressInfo;
    const headers = headersOf(wire, fixed);
    this.sentCount++;
    this.#thrown = undefined;
    return new Promise((resolve) => {
      const outgoing = request({ agent: this.#agent, host: HOST, port, method: wire.method, path: wire.url, headers });
      let timer = setTimeout(() => abandon(new Timeout(`none came within ${this.#timeout} ms`)), this.#timeout);
      const finish = (result: Answer | Error) => {
        clearTimeout(timer);
        resolve(result);
      };
      const abandon = (result: Answer | Error) => {
        finish(result);
        outgoing.destroy();
      };
      const fail = ({ message }: Error) => abandon(this.#thrown ?? new Error(`the connection failed (${message})`));
      outgoing.on('error', fail).on('response', (response) => {
        const head = { status: response.statusCode ?? 0, headers: response.headers };
        const chunks: Buffer[] = [];
        const format = streamFormatOf(typeOf(head.headers));
        const leave = () => {
          const isReadable = format && !head.headers['content-encoding'];
          abandon({ ...head, body: undefined, ...(isReadable && { start: new StreamStart(chunks, format) }) });
        };
        let size = 0;
        response.on('error', fail).on('end', () => {
          // An answer to a body that is still being sent may leave the connection unfit for the next request.
          const isSpent = head.status >= 400 && (wire.body?.length ?? 0) > 4096;
          (isSpent || head.status >= 500 ? abandon : finish)({ ...head, body: Buffer.concat(chunks) });
        });
        response.on('data', (chunk: Buffer) => {
          chunks.push(chunk);
          size += chunk.length;
          if (size > MAX_BODY_BYTES) leave();
        });
        if (!format) return;
        clearTimeout(timer);
        timer = setTimeout(leave, streamMilliseconds);
      });
      outgoing.end(wire.body);
    });
  }
}

/** Where the curl lines point: at a server that is listening, or else at the usual port. */
export function originOf(app: App): string {
  const address = typeof app === 'object' && 'address' in app ? app.address() : undefined;
  return `http://${HOST}:${typeof address === 'object' && address ? address.port : 3000}`;
}

/** Only the listeners of a server are used, so it is left as it was, listening or not. */
function listenerOf(app: App): (...both: Parameters<RequestListener>) => unknown {
  if (typeof app === 'function') return app;
  if (typeof (app as { callback?: unknown } | null)?.callback === 'function') {
    return (app as { callback(): RequestListener }).callback();
  }
  if (app instanceof EventEmitter && app.listenerCount('request') > 0) {
    return (...both) => Promise.all(app.listeners('request').map((listener) => listener.apply(app, both)));
  }
  throw new TypeError('probe takes an Express app, a Koa app, a request listener or an http.Server. It takes no URL.');
}
