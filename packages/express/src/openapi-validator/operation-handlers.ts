import type { DocumentOperation, Loose, RouteMetadata } from '@routepact/core/internal';
import type { RequestHandler } from 'express';
import { loadExpress } from '../load-express.cjs';
import { resolvers } from './resolvers.js';
import type { OpenApiValidatorOpts } from './types.js';

/** A router for each route, which runs its handlers as Express runs those of any route. */
export async function routersFor(
  document: { operations: DocumentOperation[]; whole: Loose },
  option: OpenApiValidatorOpts['operationHandlers'],
): Promise<Map<RouteMetadata, RequestHandler>> {
  const routers = new Map<RouteMetadata, RequestHandler>();
  if (!option) return routers;
  const { basePath, resolver } =
    typeof option === 'string' ? { basePath: option, resolver: resolvers.defaultResolver } : option;
  for (const route of document.operations.flatMap(({ routes }) => routes)) {
    const handler = await resolver(basePath, { ...route }, document.whole);
    const router = loadExpress().Router({ mergeParams: true });
    // The request has matched already, and Express 4 and 5 spell paths differently. Metrics read `req.route.path`.
    Object.assign(router.route(/(?:)/).all(handler as RequestHandler), { path: route.expressRoute });
    routers.set(route, router);
  }
  return routers;
}
