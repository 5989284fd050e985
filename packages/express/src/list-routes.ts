import { type RouteLister, type StackEntry, unwrapped } from '@routepact/core/internal';

/** What Express 4 and the `router` package keep of each `use` and each route. */
interface Layer {
  handle: unknown;
  /** The name that `handle` had before anything wrapped it. */
  name?: string;
  method?: string;
  route?: { path: unknown; stack: Layer[] };
  /** Since router 2.3. */
  rawPath?: unknown;
  /** Before that, only whether the path was `/`. */
  slash?: boolean;
  /** Express 4. */
  regexp?: RegExp & { fast_slash?: boolean };
  keys?: { name: string | number }[];
}

interface Routing {
  stack?: Layer[];
  _router?: Routing;
  router?: Routing;
  lazyrouter?: unknown;
  parent?: Routing;
  mountpath?: unknown;
}

/** `app.all` adds a layer for each method that Node.js knows. */
const MAX_METHODS = 20;

/** Stands for the function that Express mounts in place of a sub-app. */
const SUB_APP = Symbol('sub-app');

export const stacks: RouteLister = {
  entriesOf: (thing) => stackOf(thing)?.flatMap(entriesOfLayer),
  identityOf: stackOf,
  hidesRoutes: (middleware) => middleware === SUB_APP,
  opaqueMiddlewareName: 'An Express sub-app',
  wrapperRemedy:
    "List a sub-app under its path, as in openApiOf({ '/': app, '/admin': admin }, options). Under NestJS, mount with " +
    'app.use and not with consumer.apply.',
  ownPathOf(thing) {
    let path = '';
    for (let app = thing as Routing | undefined; app?.parent; app = app.parent) {
      if (typeof app.mountpath !== 'string')
        throw new TypeError('This sub-app has no single path. Give it as { [path]: app }.');
      path = app.mountpath.replace(/\/$/, '') + path;
    }
    return path;
  },
};

function stackOf(thing: unknown): Layer[] | undefined {
  const routing = unwrapped(thing) as Routing | undefined;
  if (!routing) return undefined;
  // Express 4 throws on reading `router`, and has no router before its first route.
  const stack = routing.lazyrouter ? (routing._router?.stack ?? []) : (routing.stack ?? routing.router?.stack);
  return Array.isArray(stack) ? stack : undefined;
}

function entriesOfLayer(layer: Layer): StackEntry[] {
  if (!layer.route)
    return [{ paths: mountPathsOf(layer), handlers: [layer.name === 'mounted_app' ? SUB_APP : layer.handle] }];
  const { path, stack } = layer.route;
  const named = new Set(stack.flatMap(({ method }) => method ?? []));
  const isAll = named.size === 0 || named.size > MAX_METHODS;
  return (isAll ? ['get'] : [...named]).map((wanted) => ({
    method: isAll ? 'ALL' : wanted.toUpperCase(),
    paths: textsOf(path),
    handlers: stack.filter(({ method = wanted }) => method === wanted).map(({ handle }) => handle),
  }));
}

function textsOf(path: unknown): (string | undefined)[] {
  return [path].flat(Infinity).map((each) => (typeof each === 'string' ? each : undefined));
}

function mountPathsOf({ rawPath, slash, regexp, keys = [] }: Layer): (string | undefined)[] {
  if (slash || regexp?.fast_slash) return ['/'];
  return rawPath === undefined && regexp ? pathsIn(regexp.source, keys) : textsOf(rawPath);
}

const MOUNT_END = '\\/?(?=\\/|$)';
const PARAMETER = /\(\?:\\\/\(\[\^\\?\/\]\+\?\)\)|\\\/\(\?:\(\[\^\\?\/\]\+\?\)\)/g;

/** Express 4 keeps only a RegExp. Plain text and whole-segment parameters can be read back from it exactly. */
function pathsIn(source: string, keys: { name: string | number }[]): (string | undefined)[] {
  if (!source.startsWith('^') || !source.endsWith(MOUNT_END)) return [undefined];
  const names = keys.map(({ name }) => name);
  return source
    .slice(1, -MOUNT_END.length)
    .split(`${MOUNT_END}|^`)
    .map((one) => {
      const path = one.replace(PARAMETER, () => `\\/:${names.shift()}`);
      return /^(?:\\[/.-]|[^\\()[\]{}?*+|^$.])*$/.test(path) ? path.replaceAll('\\', '') : undefined;
    });
}
