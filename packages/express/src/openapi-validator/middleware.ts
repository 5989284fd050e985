import {
  BadRequest,
  checkValidatorOptions,
  errorOf,
  type Lookup,
  MethodNotAllowed,
  NotFound,
  noteOperation,
  type RouteMetadata,
  Validator,
} from '@routepact/core/internal';
import type { NextFunction, Request, RequestHandler, Response } from 'express';
import { isMisparsed, pathOf } from '../request-path.js';
import { routersFor } from './operation-handlers.js';
import { convertParams, publish } from './publishing.js';
import { checkResponse } from './response-hooks.js';
import type { OpenApiRequest, OpenApiRequestHandler, OpenApiValidatorOpts } from './types.js';

type Match = Extract<Lookup, { kind: 'match' }>;

interface Loaded {
  validator: Validator<Request>;
  routers: Map<RouteMetadata, RequestHandler>;
  serial: number;
}

let documentCount = 0;

/** Checks requests, and on request responses, against an OpenAPI document. Errors go to the app's error handlers. */
export function middleware(options: OpenApiValidatorOpts): OpenApiRequestHandler[] {
  checkValidatorOptions(options);
  const loading = load(options);
  loading.catch((error) => process.emitWarning(`Every request will fail: ${errorOf(error).message}`));
  return [
    function routepact(req, res, next) {
      loading.then((loaded) => serve(loaded, options, req, res, next)).catch((thrown) => next(errorOf(thrown)));
    },
  ];
}

async function load(options: OpenApiValidatorOpts): Promise<Loaded> {
  const serial = ++documentCount;
  const validator = new Validator<Request>(await options.apiSpec, options);
  const { warnings } = validator.document;
  if (options.validateApiSpec !== false && warnings.length > 0) {
    process.emitWarning(`The OpenAPI document has mistakes, which "routepact check" lists. The first: ${warnings[0]}`);
  }
  return { validator, serial, routers: await routersFor(validator.document, options.operationHandlers) };
}

async function serve(
  loaded: Loaded,
  options: OpenApiValidatorOpts,
  req: OpenApiRequest,
  res: Response,
  next: NextFunction,
) {
  const { validator, routers, serial } = loaded;
  const found = operationFor(req, validator, options);
  if (!found) return next();
  const { match, route } = found;
  const { value: operation } = match;
  const { expressRoute, openApiRoute } = route;
  const pathParams = Object.fromEntries(route.pathParams.map((name) => [name, [match.params[name]].flat().join('/')]));
  req.openapi = { expressRoute, openApiRoute, pathParams, schema: operation.definition(), serial };
  req.params = { ...req.params, ...req.openapi.pathParams };
  noteOperation(req, { route: operation.key, contract: operation.contract });
  convertParams(req.app, operation);

  const checked = await validator.admit({ request: req, operation, match, path: req.path, route: expressRoute });
  if (checked) publish(req, checked);
  req.params = { ...req.params, ...req.openapi.pathParams };
  const responses = validator.responsesOf(operation);
  const { validateResponses } = options;
  if (responses)
    checkResponse(
      req,
      res,
      next,
      responses,
      typeof validateResponses === 'object' ? validateResponses.onError : undefined,
    );
  const router = routers.get(route);
  if (router) router(req, res, next);
  else next();
}

/** `undefined` for a request that passes on unchecked. Throws for one that the document lacks. */
function operationFor(
  req: Request,
  { document }: Validator<Request>,
  options: OpenApiValidatorOpts,
): Match | undefined {
  const { ignorePaths, ignoreUndocumented, useRequestUrl } = options;
  if (isMisparsed(req)) throw notFound(req);
  const path = useRequestUrl ? pathOf(req) : wholePathOf(req);
  if (
    typeof ignorePaths === 'function'
      ? (ignorePaths as (path: string) => unknown)(path)
      : ignorePaths && path.search(ignorePaths) >= 0
  )
    return undefined;
  const found = document.find(req.method, path);
  const isUnderBase = () => useRequestUrl && document.find(req.method, wholePathOf(req)).kind !== 'outside';
  if (found.kind === 'outside') {
    if (ignoreUndocumented || !isUnderBase()) return undefined;
    throw notFound(req);
  }
  if (found.kind === 'undocumented') {
    if (ignoreUndocumented) return undefined;
    throw found.allowed.length > 0 ? notAllowed(req, found.allowed) : notFound(req);
  }
  // Express gives a HEAD request to the handler of GET, so where it is let in, it is checked as one.
  if (found.route.method !== req.method && !ignoreUndocumented) throw notAllowed(req, document.methodsAt(path));
  if (req.app.enabled('case sensitive routing') && !hasCaseOf(found.route, path) && !ignoreUndocumented)
    throw notFound(req);
  if (!isDecodable(path)) throw new BadRequest({ path: req.path, message: "malformed uri'" });
  return found;
}

/** The path as it was sent. Express routes an unusual target by what its parser makes of it. */
function wholePathOf(req: Request): string {
  return /^[^/]|[#\s]/.test(req.originalUrl) ? req.baseUrl + pathOf(req) : req.originalUrl.split('?', 1)[0];
}

function hasCaseOf({ openApiRoute }: RouteMetadata, path: string): boolean {
  return openApiRoute
    .split(/\{[^}]*\}(?:\*|\(\*\))?|\/$/)
    .every((text) => path.includes(text) || path.includes(encodeURI(text)));
}

function isDecodable(path: string): boolean {
  try {
    return decodeURIComponent(path) !== undefined;
  } catch {
    return false;
  }
}

function notFound({ path }: Request): NotFound {
  return new NotFound({ path, message: 'not found' });
}

function notAllowed({ path, method }: Request, allowed: string[]): MethodNotAllowed {
  return new MethodNotAllowed({
    path,
    message: `${method} method not allowed`,
    headers: { Allow: allowed.join(', ') },
  });
}
