import {
  createPage,
  type DocsSource,
  type DocumentOptions,
  documentOfMounted,
  type Mounted,
  type OpenApiDocument,
} from '@routepact/core/internal';
import type { Context, Middleware } from 'koa';
import { stacks } from './list-routes.js';
import { tableWithLayer } from './own-layer.js';
import { pathOf } from './request-path.js';
import type { Layer } from './router-layer.js';

/** The OpenAPI 3.1 document of the contracts that are mounted so far on an app, on routers, or on `{ [path]: router }`. */
export function openApiOf(mounted: Mounted, options: DocumentOptions): OpenApiDocument {
  return documentOfMounted(mounted, options, stacks);
}

/** Middleware that shows a document in Swagger UI, at the path where it is mounted. Needs `swagger-ui-dist`. */
export function docs(document: DocsSource): Middleware {
  const page = createPage(document);
  const routepactDocs: Middleware = (ctx, next) => {
    const answer = pathOf(ctx) === '/' || isOnRoute(ctx, routepactDocs) ? page(ctx.req) : undefined;
    if (!answer) return next();
    ctx.status = answer.status;
    ctx.set(answer.headers);
    if (answer.body) ctx.body = answer.body;
    return Promise.resolve();
  };
  // Tracing tools leave middleware that has a layer of its own unwrapped on the app.
  return tableWithLayer(routepactDocs);
}

/** The router leaves its last route on `ctx` when it goes on to the app's next middleware, so that alone does not tell. */
function isOnRoute(ctx: Context, middleware: Middleware): boolean {
  const routes: Layer[] = ctx.matched?.filter(({ methods }: Layer) => methods.length > 0) ?? [];
  if (routes.some(({ stack }) => stack.includes(middleware))) return true;
  if (ctx.app.middleware.includes(middleware) || ctx.body !== undefined) return false;
  // Behind a wrapper, the current route may be the page's, but for one that many paths pass on their way.
  return routes.some(
    ({ path, regexp }) =>
      path === ctx.routerPath && typeof path === 'string' && !path.includes('*') && regexp.test(pathOf(ctx)),
  );
}
