import {
  type Codecs,
  type Contract,
  type OnMethod,
  type RoutingDecorators,
  type Valid,
  type WithOptions,
  type WithSecurity,
  withDecorators,
} from '@routepact/core/internal';
import type { RequestHandler, Router } from 'express';
import { type Routepact as Functions, configure as functionsWith } from './functions.js';
import { loadExpress } from './load-express.cjs';
import { createMiddleware, type Options, type OptionsWith } from './middleware.js';

/** Routepact's functions and decorators, with options bound. */
export interface Routepact<Bound = unknown>
  extends Omit<Functions<Bound>, 'configure'>,
    RoutingDecorators<RequestHandler> {
  /** Checks a method's requests against a contract, under `controllers` or mounted by hand. */
  Validate<
    const Given extends Contract,
    Own extends Codecs | undefined = undefined,
    Streams extends boolean | undefined = undefined,
    Uploads extends object | undefined = undefined,
    const Schemas extends Options['schemas'] = undefined,
    ReadOnly extends Options['readOnly'] = undefined,
    Security extends Options['security'] = undefined,
  >(
    contract: Given,
    options?: OptionsWith<Own, Streams, Uploads, Schemas, ReadOnly, Security>,
  ): NoInfer<
    OnMethod<Valid<Given, WithSecurity<WithOptions<Bound, Own, Streams, Uploads, Schemas, ReadOnly>, Security>>>
  >;
  /** A router with the routes of these instances of decorated classes. */
  controllers(...instances: object[]): Router;
  /** Returns all of these with options bound. The options of a call win over them. */
  configure<
    Own extends Codecs | undefined = undefined,
    Streams extends boolean | undefined = undefined,
    Uploads extends object | undefined = undefined,
    const Schemas extends Options['schemas'] = undefined,
    ReadOnly extends Options['readOnly'] = undefined,
    Security extends Options['security'] = undefined,
  >(
    options: OptionsWith<Own, Streams, Uploads, Schemas, ReadOnly, Security>,
  ): Routepact<WithSecurity<WithOptions<Bound, Own, Streams, Uploads, Schemas, ReadOnly>, Security>>;
}

const newRouter = () => loadExpress().Router({ mergeParams: true });

export const { Controller, Get, Post, Put, Patch, Delete, Use, Validate, controllers, configure } = withDecorators(
  functionsWith({}),
  { createMiddleware, newRouter },
) as Routepact;
