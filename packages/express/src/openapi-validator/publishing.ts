// Puts the checked values where the handlers of express-openapi-validator read them.
import type { CheckedParameters, DocumentOperation } from '@routepact/core/internal';
import type { Application } from 'express';
import { frameworkAdapter } from '../framework-adapter.js';
import type { OpenApiRequest } from './types.js';

export function publish(req: OpenApiRequest, { params, query, headers = {}, cookies = {} }: CheckedParameters): void {
  if (params && req.openapi) req.openapi.pathParams = params;
  frameworkAdapter.setQuery(req, query);
  for (const [name, value] of Object.entries(headers)) req.headers[name.toLowerCase()] = value as string;
  for (const [name, value] of Object.entries(cookies)) {
    if (Array.isArray(value) && req.cookies?.[name] !== undefined) req.cookies[name] = value;
  }
}

const convertedNames = new WeakMap<Application, Set<string>>();

/** Express makes `req.params` anew for each route, so the app is asked to put the converted values there. */
export function convertParams(app: Application, { routes }: DocumentOperation): void {
  const names = convertedNames.get(app) ?? new Set();
  convertedNames.set(app, names);
  for (const name of routes[0].pathParams.filter((one) => !names.has(one))) {
    names.add(name);
    app.param(name, (req: OpenApiRequest, _res, next) => {
      req.params[name] = req.openapi?.pathParams[name] ?? req.params[name];
      next();
    });
  }
}
