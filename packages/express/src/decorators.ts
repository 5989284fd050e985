import {
  type Contract,
  type OnMethod,
  type RoutingDecorators,
  type Valid,
  withDecorators,
} from '@routepact/core/internal';
import type { RequestHandler, Router } from 'express';
import { type Routepact as Functions, configure as functionsWith } from './functions.js';
import { loadExpress } from './load-express.cjs';
import { createMiddleware, type Options } from './middleware.js';

/** Routepact's functions and decorators, with options bound. */
export interface Routepact extends Functions, RoutingDecorators<RequestHandler> {
  /** Checks a method's requests against a contract, under `controllers` or mounted by hand. */
  Validate<const Given extends Contract>(contract: Given, options?: Options): NoInfer<OnMethod<Valid<Given>>>;
  /** A router with the routes of these instances of decorated classes. */
  controllers(...instances: object[]): Router;
  /** Returns all of these with options bound. The options of a call win over them. */
  configure(options: Options): Routepact;
}

const newRouter = () => loadExpress().Router({ mergeParams: true });

export const { Controller, Get, Post, Put, Patch, Delete, Use, Validate, controllers, configure } = withDecorators(
  functionsWith({}),
  { createMiddleware, newRouter },
) as Routepact;
