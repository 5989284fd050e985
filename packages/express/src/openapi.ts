import {
  createPage,
  type DocsSource,
  type DocumentOptions,
  documentOfMounted,
  type Mounted,
  type OpenApiDocument,
} from '@routepact/core/internal';
import type { NextFunction, Request, RequestHandler, Response } from 'express';
import { stacks } from './list-routes.js';

/** A string, because wrappers that copy properties leave out symbols. */
const PAGE = 'routepact.page';

/** The OpenAPI 3.1 document of the contracts that are mounted so far on an app, on routers, or on `{ [path]: router }`. */
export function openApiOf(mounted: Mounted, options: DocumentOptions): OpenApiDocument {
  return documentOfMounted(mounted, options, stacks);
}

/** Middleware that shows a document in Swagger UI, at the path where it is mounted. Needs `swagger-ui-dist`. */
export function docs(document: DocsSource): RequestHandler {
  const page = createPage(document);
  function routepactDocs(req: Request, res: Response, next: NextFunction): void {
    const answer = req.path === '/' || isOnRoute(req, next, page) ? page(req) : undefined;
    if (answer) res.status(answer.status).set(answer.headers).end(answer.body);
    else next();
  }
  return Object.assign(routepactDocs, { [PAGE]: page });
}

/** Express leaves the last route on `req` when it goes on to `app.use`, so that alone does not tell. */
function isOnRoute({ route, next: routersNext }: Request, next: NextFunction, page: unknown): boolean {
  // A route gives its handlers a `next` of its own.
  if (!route || next === routersNext) return false;
  const isShown = route.stack.some(({ handle }: { handle: object }) => Reflect.get(handle, PAGE) === page);
  // Behind a wrapper, any route may be the page's, but for one that many paths pass on their way.
  return isShown || [route.path].flat().every((path) => typeof path === 'string' && !path.includes('*'));
}
