import type { Request, Response } from 'express';

const HELPS = /^2[02]\./.test(process.versions.node) && !('bun' in process.versions || 'deno' in process.versions);

/**
 * Express swaps the prototypes of `req` and `res` and then adds properties, after which V8 gives each object a hidden
 * class of its own, and every later read misses V8's caches. Deleting a property turns an object into a hash table, and
 * those share a hidden class. Nothing changes but the order of keys, and the rest of the request, Express's and Node's
 * parts included, runs about a fifth sooner on Node 20 and 22. On Node 24 and 26 it runs a fifth later, so it is left
 * alone there, and on every runtime where this has not been measured.
 */
export function shareHiddenClasses(req: Request, res: Response): void {
  if (!HELPS) return;
  readd(req, 'httpVersion');
  readd(res, 'sendDate');
}

function readd<Holder extends object>(holder: Holder, name: keyof Holder): void {
  // HTTP/2 has accessors on its prototypes instead.
  if (!Object.hasOwn(holder, name)) return;
  const value = holder[name];
  if (Reflect.deleteProperty(holder, name)) holder[name] = value;
}
