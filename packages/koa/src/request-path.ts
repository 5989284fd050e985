import { escapeBlanks } from '@routepact/core/internal';
import type { Context } from 'koa';
import { currentUse, matchedPrefix } from './router-layer.js';

/** What @koa/router routes by, below the mount. */
export function pathOf(ctx: Context): string {
  if (/[#\s]/.test(ctx.url) && ctx.path) normaliseUrl(ctx);
  const path = routedPathOf(ctx);
  return path.slice(routerPrefixOf(ctx, path).length) || '/';
}

/** What koa-mount has cut off, and the prefix of the router that uses the middleware. */
export function mountOf(ctx: Context): string {
  return cutOff(ctx) + routerPrefixOf(ctx, routedPathOf(ctx));
}

/**
 * Earlier middleware may point the router elsewhere with `newRouterPath`. For a target such as `other://host`, Koa's
 * path is null, whatever its type says. Like the target `*`, that names no resource.
 */
function routedPathOf(ctx: Context): string {
  return ctx.newRouterPath || ctx.path || '*';
}

/**
 * A fragment or a blank sends a target to `url.parse`, and again below each koa-mount, where `/api//a@b/people#` would
 * be `/people` on the host `b`. Without them, later routers see the path that was validated.
 * RFC 9112, section 3.2, would have such a target refused, but Koa routes it, also to routes that have no contract.
 */
function normaliseUrl(ctx: Context): void {
  ctx.url = escapeBlanks(ctx.path + ctx.search);
}

/** `mountPath` names only the mount that was entered last, even once it is left. The original path has them all. */
function cutOff(ctx: Context): string {
  if (typeof ctx.mountPath !== 'string') return '';
  const { path } = ctx;
  const original: string = Object.create(ctx.request, { req: { value: { url: ctx.originalUrl } } }).path;
  const segments = original.split('/');
  const kept = path === '/' ? Number(original.endsWith('/')) : path.split('/').length - Number(path.startsWith('/'));
  const cut = segments
    .slice(0, Math.max(segments.length - kept, 0))
    .join('/')
    .replace(/\/\/[^@/]+@[^@/]+/g, '');
  const last = ctx.mountPath.replace(/\/$/, '');
  // Otherwise the app has rewritten the path, and the original says nothing about it.
  return cut.endsWith(last) || path.startsWith(last) ? cut : last;
}

/** @koa/router cuts nothing off, so under `router.use` its prefix is the path's first few segments. */
function routerPrefixOf(ctx: Context, path: string): string {
  const layer = currentUse(ctx);
  return layer ? matchedPrefix(layer, path) : '';
}
