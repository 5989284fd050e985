// What decorators say about a class and its methods. Standard and legacy decorators are called in different ways,
// and this is the only file that tells them apart.
import type { Contract } from '../../contract/contract.js';
import type { HttpOptions } from '../options/options.js';

export type Verb = 'get' | 'post' | 'put' | 'patch' | 'delete';
export type Method = (...args: never[]) => unknown;
export type MethodName = string | symbol;

/** What one class says about one of its methods, or about itself where `name` is absent. */
export interface Declaration {
  name?: MethodName;
  prefix?: string;
  routes: { verb: Verb; path: string }[];
  middleware: unknown[];
  validation?: { contract: Contract; options: HttpOptions<never> | undefined };
}

/** The arguments of a decorator, of either kind. */
export type DecoratorCall = [target: unknown, place?: DecoratorContext | MethodName, descriptor?: PropertyDescriptor];

export interface DecoratedMethod {
  name: MethodName;
  method: Method;
  /** Whether an instance can be asked for it by name: it is neither static nor private. */
  reachable: boolean;
  declaration: Declaration;
  /** What the decorator must return to put another function in the method's place. */
  replaceWith(method: Method): unknown;
}

// Declarations are kept on what they describe: a prototype or, for standard method decorators, which see no class,
// each instance. Those have no `context.metadata` under tsc, so the function ties a method's decorators together.
const DECLARATIONS = Symbol('declarations');
const DECLARATION = Symbol('declaration');

export function isClass([target, place]: DecoratorCall): boolean {
  return typeof target === 'function' && (place === undefined || (typeof place === 'object' && place.kind === 'class'));
}

export function decoratedClass(decorator: string, call: DecoratorCall): Declaration {
  if (!isClass(call)) throw new TypeError(`@${decorator} belongs on a class.`);
  return declarationOn((call[0] as Method).prototype, undefined);
}

export function decoratedMethod(decorator: string, [target, place, descriptor]: DecoratorCall): DecoratedMethod {
  if (typeof place === 'object' && place.kind === 'method') return standardMethod(target as Method, place);
  if (place === undefined || typeof place === 'object' || typeof descriptor?.value !== 'function') {
    throw new TypeError(`@${decorator} belongs on a method, not on a class, a field or an accessor.`);
  }
  return {
    name: place,
    method: descriptor.value,
    reachable: typeof target !== 'function',
    declaration: declarationOn(target as object, place),
    replaceWith: (value) => ({ ...descriptor, value }),
  };
}

function standardMethod(method: Method, context: ClassMethodDecoratorContext): DecoratedMethod {
  const { name } = context;
  const reachable = !context.static && !context.private;
  const earlier = ownValue<Declaration>(method, DECLARATION);
  const declaration = earlier ?? { name, routes: [], middleware: [] };
  const tie = (target: Method) => Object.defineProperty(target, DECLARATION, { value: declaration });
  tie(method);
  if (reachable && !earlier) {
    context.addInitializer(function () {
      ownDeclarations(this as object).push(declaration);
    });
  }
  return { name, method, reachable, declaration, replaceWith: tie };
}

/** All that an instance's classes declare, the base class first. */
export function declarationsOf(holder: object | null): Declaration[] {
  if (holder === null) return [];
  return [...declarationsOf(Object.getPrototypeOf(holder)), ...(ownValue<Declaration[]>(holder, DECLARATIONS) ?? [])];
}

function declarationOn(holder: object, name: MethodName | undefined): Declaration {
  const declarations = ownDeclarations(holder);
  const earlier = declarations.find((declaration) => declaration.name === name);
  const declaration = earlier ?? { name, routes: [], middleware: [] };
  if (!earlier) declarations.push(declaration);
  return declaration;
}

function ownDeclarations(holder: object): Declaration[] {
  const declarations = ownValue<Declaration[]>(holder, DECLARATIONS) ?? [];
  Object.defineProperty(holder, DECLARATIONS, { value: declarations });
  return declarations;
}

function ownValue<Value>(holder: object, key: symbol): Value | undefined {
  return Object.getOwnPropertyDescriptor(holder, key)?.value;
}
