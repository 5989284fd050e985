import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';

/** Serves on a free loopback port, tells the parent which and, when asked, its CPU time, and ends with the parent. */
export function listen(listener: RequestListener): void {
  const server = createServer({ keepAliveTimeout: 0 }, listener).listen(0, '127.0.0.1', () =>
    process.send?.((server.address() as AddressInfo).port),
  );
  process.on('message', (message) => message === 'cpu' && process.send?.(process.cpuUsage()));
  process.on('disconnect', () => process.exit());
}
