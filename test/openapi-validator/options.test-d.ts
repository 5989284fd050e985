import validator, {
  error,
  middleware,
  type OpenApiRequest,
  resolvers,
  serdes,
} from '@routepact/express/openapi-validator';
import express, { type Request } from 'express';
import type { middleware as theirs } from 'express-openapi-validator';
import multer from 'multer';
import { expectTypeOf } from 'vitest';

// Whatever compiles against express-openapi-validator's options compiles against ours.
declare const theirOptions: Parameters<typeof theirs>[0];
express().use(middleware(theirOptions), validator.middleware({ apiSpec: Promise.resolve({}) }));

middleware({
  apiSpec: 'openapi.yaml',
  ignorePaths: (path: string) => path.endsWith('/health'),
  serDes: [
    serdes.date.serializer,
    serdes.dateTime,
    { format: 'id', deserialize: (text) => text.trim(), serialize: (id) => `${id}` },
  ],
  formats: [{ name: 'even', type: 'number', validate: (value) => value % 2 === 0 }],
  fileUploader: {
    storage: multer.memoryStorage(),
    fileFilter: (req, file, done) => done(null, req.path !== file.mimetype),
  },
  operationHandlers: { basePath: '.', resolver: resolvers.modulePathResolver },
  validateResponses: { onError: (violation, body, req) => [violation.errors[0].errorCode, body.id, req.originalUrl] },
  validateSecurity: {
    handlers: {
      key(req, scopes, scheme) {
        expectTypeOf(req).toEqualTypeOf<Request>();
        if (scopes.includes(scheme.type)) throw new error.Forbidden({ path: req.path });
        return true;
      },
    },
  },
});

express().post('/', (req: OpenApiRequest, res) => {
  res.json([req.openapi?.schema.operationId, (req.files as Express.Multer.File[])[0].originalname]);
});
