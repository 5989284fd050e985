import { randomBytes, randomUUID } from 'node:crypto';
import Router from '@koa/router';
import { configure } from '@routepact/koa';
import Koa from 'koa';
import { z } from 'zod';

const name = z.string().min(2).max(30);
const objectId = z.string().regex(/^[\da-f]{24}$/);
const isbn = z.string().regex(/^97[89]\d{10}$/);
const number = z.int().min(1);
const shelf = { depotNo: number, aisle: z.string().regex(/^[A-Z]$/), level: z.int().min(1).max(999) };
const basket = { token: z.string().regex(/^bk_\w{12}$/) };

const takes = ({ params = undefined, query = undefined, body = undefined }) => ({
  ...(params && { params: z.object(params) }),
  ...(query && { query: z.object(query) }),
  ...(body && { body: z.object(body) }),
});

/**
 * A book depot on Koa whose every resource is named and wrapped in another way. A handler gets all of its input in one
 * object, and returns `[status, body, headers]`, or nothing for a 404.
 */
export function createDepot() {
  const [houses, books, depots, shelves, stock, baskets, orders, parcels, jobs, readers, notes] = Array.from(
    { length: 11 },
    () => new Map(),
  );
  const carriers = new Map([['dhl-express', { name: 'dhl-express', days: 2 }]]);
  let count = 50_000;
  const add = (store, key, record) => store.set(key, record).get(key);
  const shelfKey = ({ depotNo, aisle, level }) => `${depotNo}/${aisle}/${level}`;
  const show = (store, key, wrap = (record) => record) => store.has(key) && [200, wrap(store.get(key))];
  const remove = (store, key) => store.delete(key) && [204];
  const result = (record) => ({ success: true, code: 200, requestId: randomUUID(), response: record });
  const advance = (orderNo, from, state) =>
    orders.has(orderNo) &&
    (orders.get(orderNo).state === from ? [200, Object.assign(orders.get(orderNo), { state })] : [409]);

  const operations = {
    // Mongo's `_id`, in an envelope that has an id and a code of its own
    'POST /api/publishing-houses': [
      { body: { name } },
      (input) => {
        const _id = randomBytes(12).toString('hex');
        return [201, result(add(houses, _id, { _id, ...input }))];
      },
    ],
    'GET /api/publishing-houses/:id': [{ params: { id: objectId } }, ({ id }) => show(houses, id, result)],
    'DELETE /api/publishing-houses/:id': [{ params: { id: objectId } }, ({ id }) => remove(houses, id)],
    // A natural key, and a reference whose name says nothing of what it refers to
    'POST /api/books': [
      { body: { isbn, title: name, imprint: objectId } },
      (book) => (houses.has(book.imprint) ? [books.has(book.isbn) ? 409 : add(books, book.isbn, book) && 201] : [422]),
    ],
    'GET /api/books/:isbn': [{ params: { isbn } }, ({ isbn }) => show(books, isbn)],
    'DELETE /api/books/:isbn': [{ params: { isbn } }, ({ isbn }) => remove(books, isbn)],
    // Django's `pk`, and a composite key
    'POST /api/depots': [{ body: { city: name } }, (depot) => [201, add(depots, ++count, { pk: count, ...depot })]],
    'POST /api/depots/:depotNo/shelves': [
      { params: { depotNo: number }, body: { width: number } },
      ({ depotNo }) => {
        const record = { depotNo, aisle: 'KLMN'[++count % 4], level: 500 + (count % 499) };
        if (!depots.has(depotNo)) return undefined;
        return [
          201,
          undefined,
          {
            location: `/api/depots/${depotNo}/shelves/${record.aisle}/${add(shelves, shelfKey(record), record).level}`,
          },
        ];
      },
    ],
    'GET /api/depots/:depotNo/shelves/:aisle/:level': [
      { params: shelf },
      (at) => shelves.has(shelfKey(at)) && [200, {}],
    ],
    'PUT /api/depots/:depotNo/shelves/:aisle/:level/stock/:isbn': [
      { params: { ...shelf, isbn }, body: { copies: number } },
      (at) => shelves.has(shelfKey(at)) && books.has(at.isbn) && add(stock, shelfKey(at) + at.isbn, at) && [204],
    ],
    'GET /api/depots/:depotNo/shelves/:aisle/:level/stock/:isbn': [
      { params: { ...shelf, isbn } },
      (at) => show(stock, shelfKey(at) + at.isbn, ({ copies }) => ({ copies })),
    ],
    'DELETE /api/depots/:depotNo/shelves/:aisle/:level/stock/:isbn': [
      { params: { ...shelf, isbn } },
      (at) => remove(stock, shelfKey(at) + at.isbn),
    ],
    'DELETE /api/depots/:depotNo/shelves/:aisle/:level': [{ params: shelf }, (at) => remove(shelves, shelfKey(at))],
    // HAL, where only the link to itself names a resource
    'POST /api/baskets': [
      {},
      () => {
        const token = `bk_${randomBytes(6).toString('hex')}`;
        baskets.set(token, []);
        return [201, { total: 0, _links: { self: { href: `https://depot.example/api/baskets/${token}` } } }];
      },
    ],
    'POST /api/baskets/:token/lines': [
      { params: basket, body: { lines: z.array(z.object({ isbn, copies: number })).min(1) } },
      ({ token, lines }) =>
        baskets.has(token) && lines.every(({ isbn }) => books.has(isbn)) && [200, baskets.get(token).push(lines)],
    ],
    // An action that creates, a number in another spelling, and states
    'POST /api/baskets/:token/checkout': [
      { params: basket },
      ({ token }) =>
        baskets.has(token) &&
        (baskets.get(token).length > 0
          ? [201, add(orders, `SO-${++count}`, { order_no: `SO-${count}`, state: 'open' })]
          : [409]),
    ],
    'POST /api/orders/:orderNumber/pay': [{}, ({ orderNumber }) => advance(orderNumber, 'open', 'paid')],
    'POST /api/orders/:orderNumber/pack': [{}, ({ orderNumber }) => advance(orderNumber, 'paid', 'packed')],
    'POST /api/orders/:orderNumber/cancel': [{}, ({ orderNumber }) => advance(orderNumber, 'open', 'cancelled')],
    // A map by name, JSON:API, and a key in the query
    'GET /api/carriers': [{}, () => [200, { 'dhl-express': { days: 2 } }]],
    'GET /api/carriers/:carrier': [{ params: { carrier: name } }, ({ carrier }) => show(carriers, carrier)],
    'POST /api/parcels': [
      { body: { data: z.object({ relationships: z.object({ order: z.object({ data: z.object({ id: name }) }) }) }) } },
      ({ data }) => {
        const id = randomUUID();
        const attributes = { trackingCode: `JD${++count}` };
        if (orders.get(data.relationships.order.data.id)?.state !== 'packed') return [422];
        return [201, { data: add(parcels, id, { type: 'parcels', id, attributes }) }];
      },
    ],
    'GET /api/parcels/:uuid': [{ params: { uuid: z.uuid() } }, ({ uuid }) => show(parcels, uuid, (data) => ({ data }))],
    'GET /api/tracking': [
      { query: { code: name } },
      ({ code }) => [...parcels.values()].some(({ attributes }) => attributes.trackingCode === code) && [200, {}],
    ],
    // A bare id as the whole body, and calls that name their verb
    'POST /api/exports': [{}, () => [202, add(jobs, `job-${++count}`, `job-${count}`)]],
    'GET /api/jobs/:jobId': [{ params: { jobId: name } }, ({ jobId }) => jobs.has(jobId) && [200, {}]],
    'POST /api/createReader': [
      { body: { email: z.email() } },
      (reader) => [200, add(readers, ++count, { ReaderID: count, ...reader })],
    ],
    'POST /api/getReader': [{ body: { id: number } }, ({ id }) => show(readers, id)],
    'GET /api/readers/by-email/:email': [
      { params: { email: z.email() } },
      ({ email }) => [...readers.values()].some((reader) => reader.email === email) && [200, {}],
    ],
    // Another language, and a key in a header
    'POST /api/notizen': [
      { body: { text: name } },
      (note) => [201, { notiz: add(notes, ++count, { kennung: count, ...note }) }],
    ],
    'PATCH /api/notizen/:nr': [{ params: { nr: number }, body: { text: name } }, ({ nr }) => show(notes, nr)],
    'DELETE /api/notizen/:nr': [{ params: { nr: number } }, ({ nr }) => remove(notes, nr)],
    'POST /api/uploads': [{}, () => [201, undefined, { 'x-upload-id': add(jobs, `up-${++count}`, `up-${count}`) }]],
    'PUT /api/uploads/:uploadId': [
      { params: { uploadId: name } },
      ({ uploadId }) => uploadId.startsWith('up-') && jobs.has(uploadId) && [204],
    ],
  };

  const { route } = configure({});
  const router = new Router();
  const contracts = {};
  for (const [key, [parts, handle]] of Object.entries<[object, (input) => never]>(operations as never)) {
    const [method, path] = key.split(' ');
    contracts[key] = takes(parts);
    router[method.toLowerCase()](
      path,
      route(contracts[key], (ctx) => {
        const { params, query, body } = ctx.valid as Record<string, object>;
        const [status, answer, headers = {}] = handle({ ...ctx.params, ...params, ...query, ...body }) || [404];
        Object.assign(ctx, { status, ...(answer !== undefined && { body: JSON.stringify(answer), type: 'json' }) });
        ctx.set(headers);
      }),
    );
  }
  return { app: new Koa().use(router.routes()), contracts };
}
