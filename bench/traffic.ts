import { gzipSync } from 'node:zlib';
import { badOrder, order, union } from './workloads.js';

export interface Traffic {
  method: string;
  path: string;
  headers?: Record<string, string>;
  body?: string | Buffer;
  /** The answer that it must get. Without one, the client cuts the upload off half-way, or leaves a stream. */
  status?: number;
}

const typed = (type: string, more?: object) => ({ 'content-type': type, ...more });
const json = typed('application/json');
const zipped = typed('application/json', { 'content-encoding': 'gzip' });
const multipart = typed('multipart/form-data; boundary=b');
const upload = (n: string) =>
  `--b\r\nContent-Disposition: form-data; name="n"\r\n\r\n${n}\r\n--b\r\nContent-Disposition: form-data; name="file"; filename="a.txt"\r\n\r\n${'a'.repeat(20_000)}\r\n--b--\r\n`;
const post = (path: string, headers: Record<string, string>, body: string | Buffer, status?: number) => ({
  method: 'POST',
  path,
  headers,
  body,
  status,
});
const patch = (type: string, body: unknown, status: number) => ({
  method: 'PATCH',
  path: '/orders/1',
  headers: typed(type),
  body: JSON.stringify(body),
  status,
});
const bomb = gzipSync(Buffer.alloc(50_000_000, ' '));

/** `n` never repeats, and goes into names wherever it can: a cache keyed by a sender's text would grow. */
const KINDS: ((n: number) => Traffic)[] = [
  (n) => post('/orders', json, order.lines[n % 200], 200),
  (n) => post('/orders', zipped, gzipSync(order.lines[n % 200]), 200),
  (n) => post('/events', typed(`application/json; id=${n}`), union.lines[n % 200], 200),
  (n) => post('/forms', multipart, upload(`${n}`), 200),
  (n) => post('/forms', typed('application/x-www-form-urlencoded'), `n=${n}&tags=a`, 200),
  (n) => ({ method: 'GET', path: `/orders?n=${n}&tags[]=a`, headers: { cookie: `n=1; c${n}=2` }, status: 200 }),
  (n) => patch('application/merge-patch+json', { note: `${n}` }, 200),
  (n) => patch('application/json-patch+json', [{ op: 'add', path: '/tags/-', value: `${n}` }], 200),
  (n) => post('/ids', typed('application/yaml'), `- &a${n} ${n}\n- *a${n}`, 200),
  (n) => post('/ids', typed('application/jsonl'), `${n}\n9007199254740993\n`, 200),
  (n) => post('/ids', json, `[${2n ** 62n + BigInt(n)}]`, 200),
  (n) => post('/files', multipart, upload(`${n}`), 200),
  (n) => post('/bytes', typed('image/png'), `${n}`.padEnd(20_000), 200),
  (n) => ({ method: 'GET', path: `/ticks?n=${n}`, status: 200 }),
  (n) => ({ method: 'GET', path: `/piped?n=${n}`, status: 200 }),
  (n) => post('/ids', typed('application/yaml'), `k${n}: [`, 400),
  (n) => post('/ids', typed('application/jsonl'), `1\n{"m${n}"`, 400),
  (n) => post('/ids', json, `[${2n ** 63n + BigInt(n)}]`, 400),
  (n) => post('/files', multipart, upload(`x${n}`), 400),
  (n) => post('/orders', json, badOrder.lines[n % 200], 400),
  (n) => post('/events', json, `{"kind":"k${n}","m${n}":1}`, 400),
  (n) => post('/orders', json, `{"m${n}":1,"m${n}":2}`, 400),
  (n) => post('/orders', json, order.lines[0].slice(0, 1 + (n % 900)), 400),
  () => post('/orders', json, '['.repeat(5000), 400),
  (n) => post('/orders', typed(`text/t${n}`), 'a', 415),
  () => post('/orders', zipped, bomb, 413),
  (n) => post('/forms', multipart, upload(`x${n}`), 400),
  (n) => ({ method: 'GET', path: `/orders?q${n}[a${n}]=%zz`, status: 400 }),
  (n) => ({ method: 'GET', path: `/nothing/${n}`, status: 404 }),
  (n) => patch('application/merge-patch+json', { [`m${n}`]: { a: 1 } }, 400),
  (n) => patch('application/json-patch+json', [{ op: 'replace', path: `/items/${n + 10}/qty`, value: 1 }], 409),
  (n) => post('/orders', json, order.lines[n % 200]),
  (n) => post('/forms', multipart, upload(`${n}`)),
  (n) => post('/files', multipart, upload(`${n}`)),
  (n) => post('/bytes', typed('image/png'), `${n}`.padEnd(20_000)),
  (n) => ({ method: 'GET', path: `/ticks?n=${n}&endless=true` }),
];

export const trafficAt = (n: number): Traffic => KINDS[n % KINDS.length](n);
