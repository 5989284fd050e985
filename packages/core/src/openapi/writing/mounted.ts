import { guardedBy, markListed } from '../../http/middleware/guarded.js';
import { anObject, withProperties } from '../../http/options/option-check.js';
import { optionsFor } from '../../http/options/settings.js';
import { isPlainObject } from '../../json/value.js';
import { type DocumentOptions, documentOf, endpointsOf, type OpenApiDocument } from './document.js';
import type { Endpoint, Layer } from './layer.js';
import { warnOfUnlisted } from './unlisted.js';

/** One entry of a router's stack. */
export interface StackEntry {
  /** In the routers' syntax. `undefined` stands for a path that can't be told, or is a RegExp. */
  paths: (string | undefined)[];
  /** Of a route, in upper case or `ALL`. Absent for what was mounted with `use`. */
  method?: string;
  handlers: unknown[];
}

/** What an adapter knows of its framework's routers. */
export interface RouteLister {
  /** `undefined` for what is no app and no router. */
  entriesOf(thing: unknown): StackEntry[] | undefined;
  /** What a router has in common with a wrapper that shows its routes. By default, the router itself. */
  identityOf?(thing: unknown): unknown;
  /** True for middleware that is known to hide routes. It is a guess: what it misses gets a warning, not an error. */
  hidesRoutes(middleware: unknown): boolean;
  /** What hides them, for the error. */
  opaqueMiddlewareName: string;
  /** What to do about the tools that hide routes on this framework, for the warning. */
  wrapperRemedy: string;
  /** Where an app that was given with no path is mounted, if it knows. */
  ownPathOf?(thing: unknown): string | undefined;
}

/** An app, a router or a table's middleware; a list of them; or such things by the path that they are mounted at. */
export type Mounted = object;

const MAX_DEPTH = 100;
const REMEDY =
  "Give each such app or router under its full path, as in openApiOf({ '/': app, '/admin': admin }, options).";

/** A contract mounted with `use`, which guards the routes that come after it. */
interface Ambient extends Layer {
  prefix: string;
}

export function documentOfMounted(mounted: Mounted, options: DocumentOptions, stacks: RouteLister): OpenApiDocument {
  const anything = () => {};
  withProperties({ info: anything, servers: anything, tags: anything, securitySchemes: anObject })(
    options ?? {},
    'options',
  );
  const given = givenIn(mounted, undefined, stacks, []);
  const identities = given.map(([, thing]) => identityOf(thing, stacks));
  const walk = new Walk(stacks, new Set(identities));
  for (const [path, thing] of given) {
    if (stacks.entriesOf(thing) || guardedBy(thing)) walk.visit(thing, path.replace(/\/$/, ''), []);
    else if (typeof thing !== 'function')
      throw new TypeError('openApiOf takes an app or a router, a list of them, or { [path]: router }.');
  }
  if (walk.hidden > identities.filter((identity) => !walk.reached.has(identity)).length - 1) {
    throw new TypeError(
      `${stacks.opaqueMiddlewareName} hides its routes from the app that it is mounted on. ${REMEDY}`,
    );
  }
  if (walk.hasOpaqueMiddleware) warnOfUnlisted(stacks.wrapperRemedy);
  return documentOf(walk.endpoints, options ?? {});
}

function identityOf(thing: unknown, stacks: RouteLister): unknown {
  return guardedBy(thing) ?? stacks.identityOf?.(thing) ?? thing;
}

function givenIn(
  value: unknown,
  path: string | undefined,
  stacks: RouteLister,
  above: readonly unknown[],
): [path: string, thing: unknown][] {
  if (above.includes(value) || above.length > MAX_DEPTH) {
    throw new TypeError('The lists and paths given to openApiOf contain themselves, or are nested too deeply.');
  }
  const within = [...above, value];
  if (Array.isArray(value)) return value.flatMap((item) => givenIn(item, path, stacks, within));
  if (!isPlainObject(value)) return [[path ?? stacks.ownPathOf?.(value) ?? '', value]];
  return Object.entries(value).flatMap(([key, inner]) => {
    if (key.startsWith('/')) return givenIn(inner, (path ?? '').replace(/\/$/, '') + key, stacks, within);
    throw new TypeError(`${JSON.stringify(key)} is no mount path. For a table of contracts, use toOpenApi.`);
  });
}

class Walk {
  readonly endpoints: Endpoint[] = [];
  /** The routers that were found within others. */
  readonly reached = new Set<unknown>();
  hidden = 0;
  /** Whether the walk has met a function that may wrap a contract. */
  hasOpaqueMiddleware = false;
  readonly #ambient: Ambient[] = [];

  constructor(
    readonly stacks: RouteLister,
    readonly given: ReadonlySet<unknown>,
  ) {}

  /** `above` guards against a router that is mounted within itself. */
  visit(thing: unknown, prefix: string, above: readonly unknown[]): void {
    const guarded = guardedBy(thing);
    const entries = guarded ? [] : this.stacks.entriesOf(thing);
    const within = [...above, identityOf(thing, this.stacks)];
    markListed(guarded);
    if (guarded && 'table' in guarded) {
      for (const endpoint of endpointsOf(guarded.table, guarded.options)) {
        // A table's keys may spell the whole path, mount and all.
        const isWhole = endpoint.basePaths.every((base) => isBelow(base.replace(/\/$/, '') + endpoint.path, prefix));
        this.#add({ ...endpoint, mount: isWhole ? '' : prefix });
      }
    } else if (guarded) {
      this.#ambient.push({ prefix, ...layersOf([thing])[0] });
    } else if (this.stacks.hidesRoutes(thing)) {
      this.hidden++;
    }
    this.hasOpaqueMiddleware ||= !entries;
    for (const entry of entries ?? []) {
      for (const path of entry.paths) {
        if (entry.method) this.#addRoute(entry.method, prefix, path, entry.handlers);
        else for (const handler of entry.handlers) this.#enter(handler, prefix, path, within);
      }
    }
  }

  #enter(handler: unknown, prefix: string, path: string | undefined, above: readonly unknown[]): void {
    const identity = identityOf(handler, this.stacks);
    if (above.includes(identity)) return;
    if (path !== undefined) {
      this.reached.add(identity);
      this.visit(handler, prefix + path.replace(/\/$/, ''), above);
    } else if (this.given.has(identity)) {
      this.reached.add(identity);
    } else {
      const dryRun = new Walk(this.stacks, this.given);
      dryRun.visit(handler, '', above);
      this.hidden += dryRun.hidden;
      this.hasOpaqueMiddleware ||= dryRun.hasOpaqueMiddleware;
      if (dryRun.endpoints.length + dryRun.#ambient.length === 0) return;
      const example = dryRun.endpoints.slice(0, 1).map(({ method, path }) => ` (one has ${method} ${path})`);
      throw new TypeError(
        `The framework does not tell the path at which some contracts are mounted${example}. ${REMEDY}`,
      );
    }
  }

  #addRoute(method: string, mount: string, path: string | undefined, handlers: readonly unknown[]): void {
    const layers = layersOf(handlers);
    for (const handler of handlers) markListed(guardedBy(handler));
    // The last function behind a contract is taken for the route's handler.
    const middleware = layers.length > 0 ? handlers.slice(0, -1) : handlers;
    this.hasOpaqueMiddleware ||= !middleware.every(guardedBy);
    if (layers.length === 0) return;
    if (path === undefined) {
      throw new TypeError(
        `A ${method} route below "${mount || '/'}" has a contract and a RegExp as its path, which OpenAPI can't describe.`,
      );
    }
    this.#add({ method, path: withoutPatterns(path), mount, basePaths: [''], fromDocument: false, layers });
  }

  #add(endpoint: Endpoint): void {
    const whole = endpoint.mount + endpoint.basePaths[0].replace(/\/$/, '') + endpoint.path;
    const earlier = this.#ambient.filter(({ prefix }) => isBelow(whole, prefix));
    this.endpoints.push({
      ...endpoint,
      mount: withoutPatterns(endpoint.mount),
      layers: [...earlier, ...endpoint.layers],
    });
  }
}

function layersOf(handlers: readonly unknown[]): Layer[] {
  return handlers.flatMap((handler) => {
    const guarded = guardedBy(handler);
    if (!guarded || !('contract' in guarded)) return [];
    return { contract: guarded.contract, options: optionsFor(guarded.contract, guarded.options) };
  });
}

/** Express 4 writes a parameter's pattern after its name. */
function withoutPatterns(path: string): string {
  return path.replace(/(:\w+)\((?:\\.|[^\\()]|\([^()]*\))*\)/g, '$1');
}

function isBelow(path: string, prefix: string): boolean {
  const signatureOf = (text: string) => `${text.replace(/:\w+(?:\([^)]*\))?|\{[^{}/]+\}/g, '{}').toLowerCase()}/`;
  return signatureOf(path).startsWith(signatureOf(prefix));
}
