import type Router from '@koa/router';
import type { RouterMiddleware } from '@koa/router';
import {
  type Codecs,
  type Contract,
  type OnMethod,
  type RoutingDecorators,
  type TypedOptions,
  type Valid,
  type WithOptions,
  withDecorators,
} from '@routepact/core/internal';
import { type Routepact as Functions, configure as functionsWith } from './functions.js';
import { keepingMiddleware } from './kept-middleware.js';
import { loadRouter } from './load-router.cjs';
import { createMiddleware, type Options } from './middleware.js';

/** Routepact's functions and decorators, with options bound. */
export interface Routepact<Bound = unknown>
  extends Omit<Functions<Bound>, 'configure'>,
    RoutingDecorators<RouterMiddleware> {
  /** Checks a method's requests against a contract, under `controllers` or mounted by hand. */
  Validate<
    const Given extends Contract,
    Own extends Codecs | undefined = undefined,
    Streams extends boolean | undefined = undefined,
    Uploads extends object | undefined = undefined,
    const Schemas extends Options['schemas'] = undefined,
    ReadOnly extends Options['readOnly'] = undefined,
  >(
    contract: Given,
    options?: Options & TypedOptions<Own, Streams, Uploads, Schemas, ReadOnly>,
  ): NoInfer<OnMethod<Valid<Given, WithOptions<Bound, Own, Streams, Uploads, Schemas, ReadOnly>>>>;
  /** A router with the routes of these instances of decorated classes. */
  controllers(...instances: object[]): Router;
  /** Returns all of these with options bound. The options of a call win over them. */
  configure<
    Own extends Codecs | undefined = undefined,
    Streams extends boolean | undefined = undefined,
    Uploads extends object | undefined = undefined,
    const Schemas extends Options['schemas'] = undefined,
    ReadOnly extends Options['readOnly'] = undefined,
  >(
    options: Options & TypedOptions<Own, Streams, Uploads, Schemas, ReadOnly>,
  ): Routepact<WithOptions<Bound, Own, Streams, Uploads, Schemas, ReadOnly>>;
}

const newRouter = () => keepingMiddleware(new (loadRouter() as typeof Router)());

export const { Controller, Get, Post, Put, Patch, Delete, Use, Validate, controllers, configure } = withDecorators(
  functionsWith({}),
  { createMiddleware, newRouter },
) as Routepact;
