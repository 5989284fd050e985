import type { Readable } from 'node:stream';
import { codecs, compile, type Infer, type Patch, type Valid } from '@routepact/core';
import * as onExpress from '@routepact/express';
import * as onKoa from '@routepact/koa';
import { expectTypeOf } from 'vitest';

const Order = {
  type: 'object',
  properties: {
    id: { type: 'integer', format: 'int64' },
    at: { type: ['string', 'null'], format: 'date-time' },
    link: { type: 'string', format: 'link' },
    pw: { type: 'string', writeOnly: true, default: '' },
  },
  required: ['id', 'at', 'link'],
} as const;
const options = { codecs: { 'date-time': codecs.dateTime, int64: codecs.bigint } } satisfies onExpress.Options;
type Stored = { id: bigint; at: Date | null; link: string; pw?: string };

const { route } = onExpress.configure(options).configure({ maxIssues: 5 });
route({ body: Order, responses: { 200: Order } }, (req, res) => {
  expectTypeOf(req.valid.body).toEqualTypeOf<{ id: bigint; at: Date | null; link: string; pw: string }>();
  res.status(200).json({ id: 1n, at: new Date(), link: '' });
  res.json({ id: 1, at: '', link: '' });
  // @ts-expect-error a link has no codec here
  res.json({ id: 1n, at: null, link: 1n });
});
route({ patch: Order }, (req) => expectTypeOf(req.valid.patch).toEqualTypeOf<Patch<Stored>>());
route(
  { query: Order },
  (req) => {
    expectTypeOf(req.valid.query.link).toEqualTypeOf<URL>();
    expectTypeOf(req.valid.query.id).toEqualTypeOf<bigint>();
  },
  {
    codecs: { link: { decode: (text: string) => new URL(text), encode: (url: URL) => url.href } },
    onViolation: (violation) => violation.status,
  },
);
// @ts-expect-error there is no such option
route({}, () => {}, { codecs: options.codecs, stripResponse: true });

onKoa.configure(options).route({ params: Order, responses: { 200: Order } }, (ctx) => {
  expectTypeOf(ctx.valid.params.id).toEqualTypeOf<bigint>();
  ctx.body = { id: 1n, at: new Date(), link: '' };
});

const annotated: onExpress.Options = {};
onExpress.route({ body: Order }, (req) => expectTypeOf(req.valid.body.id).toEqualTypeOf<number>(), annotated);
export const plain: onExpress.Routepact = onExpress.configure({ maxIssues: 5 });
export const widened: onExpress.Routepact = onExpress.configure(annotated);

const value: unknown = {};
expectTypeOf(compile(Order, options).assert(value)).toEqualTypeOf<Stored>();
if (compile(Order, options).is(value)) expectTypeOf(value.at).toEqualTypeOf<string | null>();
expectTypeOf<Infer<typeof Order, typeof options>>().toEqualTypeOf<Stored>();
expectTypeOf<Valid<{ body: typeof Order }, typeof options>['body']['id']>().toEqualTypeOf<bigint>();

const binary = { type: 'string', format: 'binary' } as const;
const image = { body: { content: { 'image/png': binary } } } as const;
route(image, (req) => expectTypeOf(req.valid.body).toEqualTypeOf<Buffer>());
route(image, (req) => expectTypeOf(req.valid.body).toEqualTypeOf<Readable>(), { streamBody: true });
onKoa.configure({ streamBody: true }).route(image, (ctx) => expectTypeOf(ctx.valid.body).toEqualTypeOf<Readable>());

const form = {
  body: { content: { 'multipart/form-data': { type: 'object', properties: { file: binary }, required: ['file'] } } },
} as const;
route(form, (req) => expectTypeOf(req.valid.body.file).toEqualTypeOf<File>());
route(form, (req) => expectTypeOf(req.valid.body.file.path).toEqualTypeOf<string>(), {
  uploads: { directory: 'files' },
});
