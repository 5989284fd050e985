import { loadHttp } from '../../http/problems/load-http.cjs';
import { nearestName } from '../../json/spelling.js';
import { OPERATION_METHODS, OTHER_METHODS_EXTENSION, PATH_EXTENSION } from '../vendor-extensions.js';
import type { DocumentCursor } from './cursor.js';
import type { Operation } from './operation.js';
import { parametersOf } from './parameters.js';
import { pathTemplateOf } from './path-template.js';
import { objectAt, type Reader } from './reader.js';

export interface Route extends Operation {
  key: string;
  /** The Path Item, and those that it refers to. */
  items: DocumentCursor[];
  multiSegment: string | undefined;
  /** The same for two routes that no request can tell apart. */
  signature: string;
}

const METHOD_PROPERTIES = [...OPERATION_METHODS, 'query'];
const OTHER_PROPERTIES = ['$ref', 'summary', 'description', 'servers', 'parameters', 'additionalOperations'];

/** The operations under `paths`. Of two that are one route, the first serves. */
export function routesOf(reader: Reader): Route[] {
  const { sources, diagnostics } = reader;
  // Azure keeps the paths that differ only in their query apart.
  const entries = ['paths', 'x-ms-paths'].flatMap((name) => pathsIn(sources.root.at(name), reader));
  const all = entries.flatMap(([path, entry]) => diagnostics.attempt(() => routesAt(path, entry, reader)) ?? []);
  if (sources.root.at('webhooks').properties().length > 0) {
    diagnostics.advise(sources.root.at('webhooks'), 'Webhooks have no path, so their requests are not checked.');
  }
  const hasSuffix = ({ key }: Route) => /[?#]/.test(key);
  const serving = new Map<string, string>();
  return [...all.filter((route) => !hasSuffix(route)), ...all.filter(hasSuffix)].filter((route) => {
    const first = serving.get(route.signature);
    if (first === undefined) serving.set(route.signature, route.key);
    else diagnostics.warn(route.cursor, `No router can tell this from "${first}", whose rules apply to both.`);
    if (first === undefined && /\?./.test(route.key)) {
      diagnostics.advise(route.cursor, 'What follows "?" in a path is not checked. Describe it as query parameters.');
    }
    return first === undefined || (hasSuffix(route) && first !== route.key);
  });
}

function pathsIn(paths: DocumentCursor, reader: Reader): [string, DocumentCursor][] {
  if (paths.items().length === 0) return [];
  const properties = objectAt(paths, `"${paths.token}"`, reader).properties();
  return properties.filter(([path, entry]) => !path.startsWith('x-') && !entry.isAbsent);
}

function routesAt(written: string, entry: DocumentCursor, reader: Reader): Route[] {
  const tidy = written.trim().replace(/^(?!\/)/, '/');
  if (tidy !== written) reader.diagnostics.warn(entry, `The path is read as ${JSON.stringify(tidy)}.`);
  const marked = entry.text(PATH_EXTENSION);
  const path = marked?.replaceAll('+}', '}') === tidy ? marked : tidy;
  objectAt(entry, 'A path item', reader);
  const items = reader.sources.chainFrom(entry);
  const shared = (items.find((item) => item.get('parameters')) ?? entry).at('parameters');
  const operations = new Map(items.toReversed().flatMap((item) => operationsIn(item, reader)));
  return [...operations].map(([method, given]) => {
    const cursor = objectAt(given, 'An operation', reader);
    if (cursor.at('callbacks').properties().length > 0) {
      reader.diagnostics.advise(
        cursor.at('callbacks'),
        'Callbacks are requests that the app sends; they are not checked.',
      );
    }
    // An error in one operation's parameters must not hide those of the next.
    const declared = reader.diagnostics.attempt(() => parametersOf([shared, cursor.at('parameters')], reader).path);
    const { signature, ...template } = pathTemplateOf(path, entry, declared ?? [], reader);
    return { key: `${method} ${path}`, signature: `${method} ${signature}`, cursor, items, shared, ...template };
  });
}

function operationsIn(item: DocumentCursor, { diagnostics }: Reader): [method: string, cursor: DocumentCursor][] {
  const usual = item.properties().filter(([name, cursor]) => {
    if (METHOD_PROPERTIES.includes(name.toLowerCase())) return !cursor.isAbsent;
    if (name === 'x-amazon-apigateway-any-method') {
      diagnostics.advise(cursor, 'This operation is not read. List each method that the path takes.');
    }
    if (OTHER_PROPERTIES.includes(name) || name.startsWith('x-')) return false;
    const near = nearestName(name, [...METHOD_PROPERTIES, ...OTHER_PROPERTIES]);
    diagnostics.warn(
      cursor,
      `A path item has no member ${JSON.stringify(name)}; it is ignored.${near ? ` Did you mean "${near}"?` : ''}`,
    );
    return false;
  });
  const additional = item
    .at(item.get(OTHER_METHODS_EXTENSION) ? OTHER_METHODS_EXTENSION : 'additionalOperations')
    .properties()
    .filter(([name, cursor]) => {
      const isKnown = loadHttp().METHODS.includes(name.toUpperCase());
      if (!isKnown) diagnostics.warn(cursor, `Node.js accepts no request with the method ${name}; it is ignored.`);
      if (usual.some(([other]) => other.toLowerCase() === name.toLowerCase())) {
        diagnostics.advise(cursor, `The path item describes ${name} twice; this operation counts.`);
      }
      return isKnown;
    });
  return [...usual, ...additional].map(([name, cursor]) => [name.toUpperCase(), cursor]);
}
