import { once } from 'node:events';
import { connect, type Socket } from 'node:net';

export interface Request {
  method: string;
  path: string;
  /** JSON. */
  body?: string;
}

/**
 * Sends one request again and again over connections that stay open. Load tools start anew for each run, which is too slow
 * for rounds of a few milliseconds, and only rounds as short as that see the same speed of a shared machine.
 */
export class RepeatingClient {
  private constructor(
    private readonly sockets: readonly Socket[],
    private readonly bytes: Buffer,
  ) {}

  static async open(url: string, { method, path, body }: Request, connections: number): Promise<RepeatingClient> {
    const { hostname, port } = new URL(url);
    const sockets = Array.from({ length: connections }, () => connect(Number(port), hostname).setNoDelay());
    await Promise.all(sockets.map((socket) => once(socket, 'connect')));
    const content = body ? `Content-Type: application/json\r\nContent-Length: ${Buffer.byteLength(body)}\r\n` : '';
    const text = `${method} ${path} HTTP/1.1\r\nHost: localhost\r\n${content}\r\n${body ?? ''}`;
    return new RepeatingClient(sockets, Buffer.from(text));
  }

  /** Rejects unless every answer is a 200. */
  async send(count: number): Promise<void> {
    let left = count;
    await Promise.all(this.sockets.map((socket) => this.#sendWhile(socket, () => left-- > 0)));
  }

  close(): void {
    for (const socket of this.sockets) socket.destroy();
  }

  #sendWhile(socket: Socket, goesOn: () => boolean): Promise<void> {
    return new Promise((resolve, reject) => {
      let missing = 0;
      const onClose = () => reject(new Error('The server closed a connection.'));
      const sendNext = () => {
        if (goesOn()) return void socket.write(this.bytes);
        socket.off('data', onData).off('close', onClose);
        resolve();
      };
      const onData = (chunk: Buffer) => {
        if (missing === 0) missing = lengthOfAnswer(chunk);
        missing -= chunk.length;
        if (Number.isNaN(missing)) reject(new Error(`Unexpected answer: ${chunk.toString('latin1', 0, 300)}`));
        else if (missing === 0) sendNext();
      };
      socket.on('data', onData).on('close', onClose);
      sendNext();
    });
  }
}

/** The bytes of a 200 that starts with this chunk, or NaN for anything else. */
function lengthOfAnswer(chunk: Buffer): number {
  const head = chunk.toString('latin1', 0, chunk.indexOf('\r\n\r\n') + 4);
  return head.length + Number(/^HTTP\/1\.1 200 .*\r\ncontent-length: (\d+)/is.exec(head)?.[1]);
}
