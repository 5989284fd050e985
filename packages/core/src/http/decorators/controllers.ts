import type { Contract } from '../../contract/contract.js';
import { isContainer } from '../../json/value.js';
import { guardedBy, markListed } from '../middleware/guarded.js';
import type { HttpOptions } from '../options/options.js';
import {
  type Declaration,
  type DecoratorCall,
  declarationsOf,
  decoratedMethod,
  type Method,
  type MethodName,
  type Verb,
} from './declarations.js';

/** A framework's handler: `(req, res, next)` or `(ctx, next)`. */
export type Handler<Incoming> = (incoming: Incoming, ...rest: unknown[]) => unknown;

/** An adapter's `route`. */
export type Route<Incoming> = (
  contract: Contract,
  handler: Handler<Incoming>,
  options: HttpOptions<Incoming> | undefined,
) => Handler<Incoming>;

/** One route of a controller, for an adapter to put on its router. */
export interface ControllerRoute<Incoming> {
  verb: Verb;
  path: string;
  middleware: unknown[];
  handler: Handler<Incoming>;
}

/** The method that a request is on its way through. */
interface Visit {
  instance: unknown;
  name: MethodName;
  /** Whether the request has passed the method's contract. */
  checked: boolean;
}

const VISIT = Symbol('visit');
type Visitor = { [VISIT]?: Visit };

/** `@Validate`: declares the contract for `controllers`, and guards the method for an app that mounts it by hand. */
export function validateDecorator<Incoming extends object>(
  route: Route<Incoming>,
  contract: Contract,
  options: HttpOptions<Incoming> | undefined,
): (...call: DecoratorCall) => unknown {
  return (...call) => {
    const { name, method, declaration, replaceWith } = decoratedMethod('Validate', call);
    if (declaration.validation) throw new TypeError(`${String(name)} has more than one @Validate.`);
    const guarded = route(
      contract,
      (incoming, ...rest) => {
        const visit = (incoming as Visitor)[VISIT] as Visit;
        visit.checked = true;
        return Reflect.apply(method, visit.instance, [incoming, ...rest]);
      },
      options,
    );
    // With the options that `configure` bound, for the sake of a `controllers` that has others.
    declaration.validation = guardedBy(guarded) as Declaration['validation'];

    function validating(this: unknown, incoming: Incoming & Visitor, ...rest: unknown[]): unknown {
      const visit = incoming[VISIT];
      // `controllers` has checked it already, or an override that now calls `super`.
      if (this && visit?.checked && visit.instance === this && visit.name === name) {
        return Reflect.apply(method, this, [incoming, ...rest]);
      }
      incoming[VISIT] = { instance: this, name, checked: false };
      return guarded(incoming, ...rest);
    }
    return replaceWith(Object.assign(validating, guarded));
  };
}

/**
 * The routes of decorated instances, in the order they are written in, a base class's first.
 * `unchecked` gives a method without a contract the error handling that `route` gives the others.
 */
export function controllerRoutes<Incoming extends object>(
  route: Route<Incoming>,
  unchecked: (handler: Handler<Incoming>) => Handler<Incoming>,
  instances: readonly object[],
): ControllerRoute<Incoming>[] {
  return instances.flatMap((instance) => {
    const declarations = declarationsFor(instance);
    for (const { validation } of declarations) markListed(validation);
    const about = (name: MethodName | undefined) => declarations.filter((each) => each.name === name);
    const prefix = about(undefined).findLast((each) => each.prefix !== undefined)?.prefix ?? '';
    const names = new Set(declarations.flatMap(({ name, routes }) => (name && routes.length > 0 ? [name] : [])));

    return [...names].flatMap((name) => {
      const own = about(name);
      const validation = own.findLast((each) => each.validation)?.validation;
      const call = boundMethod<Incoming>(instance, name, validation !== undefined);
      const handler = validation
        ? route(validation.contract, call, validation.options as HttpOptions<Incoming>)
        : unchecked(call);
      const middleware = [...new Set([...about(undefined), ...own].flatMap((each) => each.middleware))];
      return placesOf(own, prefix).map((place) => ({ ...place, middleware, handler }));
    });
  });
}

function declarationsFor(instance: unknown): Declaration[] {
  if (!isContainer(instance)) {
    const example = typeof instance === 'function' ? instance.name : 'People';
    throw new TypeError(`controllers() takes instances: controllers(new ${example}()).`);
  }
  const declarations = declarationsOf(instance);
  if (declarations.some(({ routes }) => routes.length > 0)) return declarations;
  throw new TypeError(`${instance.constructor?.name} has no method with @Get, @Post, @Put, @Patch or @Delete.`);
}

function boundMethod<Incoming extends object>(instance: object, name: MethodName, checked: boolean): Handler<Incoming> {
  const visit: Visit = { instance, name, checked };
  return (incoming, ...rest) => {
    if (checked) (incoming as Visitor)[VISIT] = visit;
    return Reflect.apply((instance as Record<MethodName, Method>)[name], instance, [incoming, ...rest]);
  };
}

/** An override that repeats its base's route gets it once. */
function placesOf(declarations: Declaration[], prefix: string): { verb: Verb; path: string }[] {
  const places = declarations
    .flatMap(({ routes }) => routes)
    .map(({ verb, path }) => ({ verb, path: joinPath(prefix, path) }));
  return [...new Map(places.map((place) => [`${place.verb} ${place.path}`, place])).values()];
}

function joinPath(...parts: string[]): string {
  const trimmed = parts.map((part) => part.replace(/\/$/, '')).filter((part) => part !== '');
  // Express 5 and @koa/router write an optional segment with its slash inside the braces.
  return trimmed.map((part) => (/^\{?\//.test(part) ? part : `/${part}`)).join('') || '/';
}
