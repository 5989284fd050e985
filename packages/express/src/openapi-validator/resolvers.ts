// Each finds the handler of an operation among the app's modules.
import { resolve } from 'node:path';
import type { Loose, RouteMetadata } from '@routepact/core/internal';
import type { RequestHandler } from 'express';
import { loadHandlers } from './load-handlers.cjs';

function operationIn(
  document: Loose,
  { basePath, openApiRoute, method }: RouteMetadata,
): Record<string, string | undefined> {
  const item = document.paths[openApiRoute.slice(basePath.length)];
  const name = /^#\/components\/pathItems\/(.+)/.exec(item?.$ref)?.[1];
  return (name ? document.components.pathItems[name] : item)?.[method.toLowerCase()] ?? {};
}

/** `x-eov-operation-handler` names the module, and `x-eov-operation-id` or `operationId` its export. */
function defaultResolver(folder: string, route: RouteMetadata, document: Loose): RequestHandler {
  const operation = operationIn(document, route);
  const { 'x-eov-operation-handler': file, 'x-eov-operation-id': name = operation.operationId } = operation;
  const subject = `[${route.method} - ${route.expressRoute}]`;
  if (name && !file)
    throw new Error(`found x-eov-operation-id for route ${subject}. x-eov-operation-handler required.`);
  if (file && !name)
    throw new Error(`found x-eov-operation-handler for route ${subject}. operationId or x-eov-operation-id required.`);
  if (!file || !name) return (_req, _res, next) => next();
  const path = resolve(folder, file);
  const exported: Loose = loadHandlers(path);
  return handlerOrFail(exported[name] ?? exported.default?.[name] ?? exported.default, name, path, route);
}

/** `operationId` is the module and its export, as in `people.create`. */
function modulePathResolver(folder: string, route: RouteMetadata, document: Loose): RequestHandler {
  const [file, name] = operationIn(document, route).operationId?.split('.') ?? [];
  if (!name)
    throw new Error(`The operationId of [${route.method} ${route.expressRoute}] must be written as module.function.`);
  const path = resolve(folder, file);
  return handlerOrFail(loadHandlers(path)[name], name, path, route);
}

function handlerOrFail(
  handler: unknown,
  name: string,
  path: string,
  { method, expressRoute }: RouteMetadata,
): RequestHandler {
  if (typeof handler === 'function' || Array.isArray(handler)) return handler as RequestHandler;
  throw new Error(`Could not find a [${name}] function in ${path} when trying to route [${method} ${expressRoute}].`);
}

export const resolvers = { defaultResolver, modulePathResolver };
