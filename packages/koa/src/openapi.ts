import {
  createPage,
  type DocsSource,
  type DocumentOptions,
  documentOfMounted,
  type Mounted,
  type OpenApiDocument,
} from '@routepact/core/internal';
import type { Middleware } from 'koa';
import { stacks } from './list-routes.js';
import { pathOf } from './request-path.js';
import type { Layer } from './router-layer.js';

/** The OpenAPI 3.1 document of the contracts that are mounted so far on an app, on routers, or on `{ [path]: router }`. */
export function openApiOf(mounted: Mounted, options: DocumentOptions): OpenApiDocument {
  return documentOfMounted(mounted, options, stacks);
}

/** Middleware that shows a document in Swagger UI, at the path where it is mounted. Needs `swagger-ui-dist`. */
export function docs(document: DocsSource): Middleware {
  const page = createPage(document);
  return function routepactDocs(ctx, next) {
    const isRoute = ctx.matched?.some(
      ({ methods, stack }: Layer) => methods.length > 0 && stack.includes(routepactDocs),
    );
    const answer = isRoute || pathOf(ctx) === '/' ? page(ctx.req) : undefined;
    if (!answer) return next();
    ctx.status = answer.status;
    ctx.set(answer.headers);
    if (answer.body) ctx.body = answer.body;
    return Promise.resolve();
  };
}
