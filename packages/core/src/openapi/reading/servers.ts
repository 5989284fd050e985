import { parsePath } from '../../contract/paths/route-key.js';
import type { DocumentCursor } from './cursor.js';
import { DocumentError } from './diagnostics.js';
import type { Reader } from './reader.js';

const MAX_BASE_PATHS = 100;
const VARIABLE = /\{([^{}]+)\}/;
/** With a scheme, or without one as in `api.example.com/v1`, `localhost:3000` and `{endpoint}/v1`. */
const ORIGIN = /^(?:[^/]*\/\/[^/]*|(?:localhost|[^/]*(?:\.[a-z]{2,}|\d+\.\d+\.\d+\.\d+|:\d*|\}))(?=\/|$))/i;

interface BasePaths {
  /** With the values that the document names for its variables. */
  named: string[];
  /** With a template for each variable that has no `enum`, since that may take any value. */
  open: string[];
}

/** The paths of the first of these owners that names a server, the usual one first. `''` is the root. */
export function basePathsOf(owners: readonly DocumentCursor[], { diagnostics }: Reader): BasePaths {
  for (const owner of owners) {
    const basePath = owner.text('basePath');
    if (basePath !== undefined) return { named: [literal(basePath, owner.at('basePath'))], open: [] };
    const servers = owner.at('servers');
    const paths = new Set(servers.items().flatMap((server) => pathsOf(server, false)));
    if (paths.size > MAX_BASE_PATHS)
      diagnostics.warn(servers, `Only the first ${MAX_BASE_PATHS} base paths are served.`);
    if (paths.size === 0) continue;
    const open = new Set(servers.items().flatMap((server) => pathsOf(server, true)));
    return {
      named: [...paths].slice(0, MAX_BASE_PATHS),
      open: [...open].filter((path) => !paths.has(path)).slice(0, MAX_BASE_PATHS),
    };
  }
  return { named: [''], open: [] };
}

/** Each variable takes its default and every value of its `enum`. One that has neither stays a template. */
function pathsOf(server: DocumentCursor, isOpen: boolean): string[] {
  const url = typeof server.value === 'string' ? server.value : server.text('url');
  if (url === undefined) throw new DocumentError(server, 'A server needs a "url".');
  const valuesOf = (name: string, before: string) => {
    const variable = server.at('variables').at(name);
    const values = [...variable.at('default').texts(), ...variable.at('enum').texts()];
    // A value that is empty or has slashes stands for a whole path or URL, which no template for one segment can.
    const isSegment = before.replace(ORIGIN, '').includes('/') && /^[^/]+$/.test(values[0] ?? '');
    // Of two templates in a row, no router could tell where the first ends.
    if (isOpen && isSegment && !before.endsWith('}') && variable.at('enum').items().length === 0) return [`{${name}}`];
    return values.length > 0 ? [...new Set(values)] : [`{${name}}`];
  };
  // The host goes first where it can, so that its variables do not multiply the paths.
  const segments = url
    .trim()
    .replace(/^[^/]*\/\/[^/]*(?=\/)/, '')
    .split(VARIABLE);
  let urls = [''];
  for (const [index, segment] of segments.entries()) {
    const endings = index % 2 === 0 ? [segment] : valuesOf(segment, urls[0]);
    urls = urls.flatMap((start) => endings.map((ending) => start + ending)).slice(0, MAX_BASE_PATHS + 1);
  }
  return urls.map((whole) => literal(whole.replace(ORIGIN, ''), server));
}

/** As the `basePath` option is written, in which the routers' syntax counts. */
function literal(path: string, cursor: DocumentCursor): string {
  const segments = path.replace(/[?#].*/s, '').split('/');
  const kept = segments.filter((segment) => !['', '.', '..'].includes(segment));
  const escaped = kept.map((segment) => `/${segment.replace(/[:*()[\]+\\]/g, '\\$&')}`).join('');
  try {
    parsePath(escaped);
    return escaped;
  } catch (error) {
    throw new DocumentError(cursor, (error as Error).message);
  }
}
