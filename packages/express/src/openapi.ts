import {
  createPage,
  type DocsSource,
  type DocumentOptions,
  documentOfMounted,
  type Mounted,
  type OpenApiDocument,
} from '@routepact/core/internal';
import type { RequestHandler } from 'express';
import { stacks } from './list-routes.js';

/** The OpenAPI 3.1 document of the contracts that are mounted so far on an app, on routers, or on `{ [path]: router }`. */
export function openApiOf(mounted: Mounted, options: DocumentOptions): OpenApiDocument {
  return documentOfMounted(mounted, options, stacks);
}

/** Middleware that shows a document in Swagger UI, at the path where it is mounted. Needs `swagger-ui-dist`. */
export function docs(document: DocsSource): RequestHandler {
  const page = createPage(document);
  return function routepactDocs(req, res, next) {
    const isRoute = req.route?.stack.some(({ handle }: { handle: unknown }) => handle === routepactDocs);
    const answer = isRoute || req.path === '/' ? page(req) : undefined;
    if (answer) res.status(answer.status).set(answer.headers).end(answer.body);
    else next();
  };
}
