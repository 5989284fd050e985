import { isAbsolute, relative, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { getOrCreate } from '../../json/get-or-create.js';
import { decodedOrRaw } from '../../json/percent-escapes.js';
import { childOf, tokensOf } from '../../json/pointer.js';
import { nearestName } from '../../json/spelling.js';
import { isContainer, isObject } from '../../json/value.js';
import type { Schema } from '../../schema/options.js';
import { resolveUri, splitFragment } from '../../schema/references/uri.js';
import { SourceFile, sizeOf } from '../source-file.js';
import { DocumentCursor, type SourceDocument, type SourceLocation } from './cursor.js';
import { type Diagnostics, DocumentError } from './diagnostics.js';

/** An object, or the path or `file:` URL of a JSON or YAML file. */
export type OpenApiSource = object | string | URL;

/** The document and what it refers to. Only files are ever read. */
export class Sources {
  readonly root: DocumentCursor;
  readonly byUri = new Map<string, SourceDocument>();
  /** The same without their values, for what outlives the reading. */
  readonly origins = new Map<string, SourceLocation>();
  readonly #given: ReadonlyMap<string, Schema>;
  readonly #names = new Map<SourceDocument, Map<string, DocumentCursor>>();
  readonly #findings: Diagnostics | undefined;

  constructor(document: OpenApiSource, schemas: Readonly<Record<string, Schema>> = {}, diagnostics?: Diagnostics) {
    this.#findings = diagnostics;
    this.#given = new Map(
      Object.entries(schemas).map(([uri, schema]) => [resolveUri('', splitFragment(uri)[0]), schema]),
    );
    const base = pathToFileURL('./').href;
    const isPath = typeof document === 'string' || document instanceof URL;
    this.root = new DocumentCursor(
      isPath ? this.#open(pathOf(document)) : this.#add({ uri: 'urn:openapi', base, value: document }),
    );
  }

  /** A Reference Object's target, at any remove; any other place as it is. */
  followed(start: DocumentCursor): DocumentCursor {
    return typeof start.get('$ref') === 'string' ? (this.chainFrom(start).at(-1) as DocumentCursor) : start;
  }

  /** A place, and each one that its `$ref` leads through. */
  chainFrom(start: DocumentCursor): DocumentCursor[] {
    const chain = new Map([[start.value, start]]);
    for (const cursor of chain.values()) {
      const reference = cursor.get('$ref');
      if (typeof reference !== 'string') break;
      const target = this.resolve(cursor.at('$ref'), reference);
      if (typeof target === 'string') throw new DocumentError(cursor.at('$ref'), target);
      if (chain.has(target.value)) throw new DocumentError(start.at('$ref'), 'This "$ref" leads round in a circle.');
      chain.set(target.value, target);
    }
    return [...chain.values()];
  }

  /** The target, or why the document that is meant lacks it. Throws a `DocumentError` where that document can't be had. */
  resolve(from: DocumentCursor, reference: string): DocumentCursor | string {
    const meant = wellFormed(reference.trim());
    if (meant === undefined) return this.#resolve(from, reference);
    // As it is written it may name an anchor or a file, and then that is its meaning.
    const exact = targetOrNone(() => this.#resolve(from, reference));
    const repaired = exact ? undefined : targetOrNone(() => this.#resolve(from, meant));
    if (repaired) this.#findings?.warn(from, `${JSON.stringify(reference)} is read as ${JSON.stringify(meant)}.`);
    return exact ?? repaired ?? this.#resolve(from, reference);
  }

  #resolve(from: DocumentCursor, reference: string): DocumentCursor | string {
    const [address, encoded] = splitFragment(reference.trim());
    const fragment = decodedOrRaw(encoded);
    const scope = scopeOf(from);
    // By the standard a fragment is read within the nearest id, but most authors mean the file.
    const within = address === '' && scope ? this.#within(scope, fragment) : undefined;
    if (within instanceof DocumentCursor) return within;
    const found = this.#within(address === '' ? new DocumentCursor(from.source) : this.#find(from, address), fragment);
    return found instanceof DocumentCursor ? found : `${JSON.stringify(reference)} leads nowhere: ${found}`;
  }

  #within(start: DocumentCursor, fragment: string): DocumentCursor | string {
    const tokens = tokensOf(fragment);
    if (!tokens) {
      const anchored = this.#namesIn(start.source).get(`${baseOf(start)}#${fragment}`);
      return anchored ?? `there is no anchor ${JSON.stringify(fragment)}. A JSON Pointer starts with "#/".`;
    }
    let cursor = start;
    for (const token of fragment === '/' && start.get('') === undefined ? [] : tokens) {
      // Split documents often have a whole section stand in a file, as in `schemas: { $ref: schemas.yaml }`.
      const file = childOf(cursor.value, token) === undefined ? cursor.get('$ref') : undefined;
      if (typeof file === 'string' && !file.includes('#')) cursor = this.#find(cursor.at('$ref'), file);
      if (childOf(cursor.value, token) === undefined) return describeMissing(cursor, token);
      cursor = cursor.at(token);
    }
    return cursor;
  }

  #find(from: DocumentCursor, address: string): DocumentCursor {
    const uri = resolveUri(baseOf(from), address);
    const key = [uri, resolveUri('', address)].find((candidate) => this.#given.has(candidate));
    if (key !== undefined) return new DocumentCursor(this.#adopt(uri, this.#given.get(key)));
    const path = localPathOf(address, from.source.base);
    const isLocal = path !== undefined && sizeOf(path) !== undefined;
    const named = isLocal && uri.startsWith('file:') ? undefined : this.#named(uri);
    if (named) return named;
    if (isLocal) return new DocumentCursor(this.#open(this.#shown(path)));
    if (path === undefined) {
      const remedy = `Nothing is fetched: pass it in the "schemas" option, as { ${JSON.stringify(uri)}: document }.`;
      throw new DocumentError(from, `${JSON.stringify(address)} is a remote document. ${remedy}`);
    }
    throw new DocumentError(from, `${JSON.stringify(address)} leads nowhere: there is no file ${this.#shown(path)}.`);
  }

  /** By an id, which may stand anywhere in what has been read or given. */
  #named(uri: string): DocumentCursor | undefined {
    for (const source of this.byUri.values()) {
      const cursor = this.#namesIn(source).get(uri);
      if (cursor) return cursor;
    }
    for (const [key, value] of this.#given) {
      if (this.byUri.has(key) || !namesIn({ uri: key, base: key, value }).has(uri)) continue;
      return this.#namesIn(this.#adopt(key, value)).get(uri);
    }
    return undefined;
  }

  #namesIn(source: SourceDocument): Map<string, DocumentCursor> {
    return getOrCreate(this.#names, source, namesIn);
  }

  #adopt(uri: string, value: unknown): SourceDocument {
    return this.byUri.get(uri) ?? this.#add({ uri, base: uri, value });
  }

  #open(path: string): SourceDocument {
    const uri = pathToFileURL(path).href;
    const known = this.byUri.get(uri);
    if (known) return known;
    const file = new SourceFile(path);
    return this.#add({ uri, base: uri, value: file.value, file });
  }

  #add(source: SourceDocument): SourceDocument {
    const { uri, file } = source;
    this.byUri.set(uri, source);
    this.origins.set(uri, { uri, file: file && { path: file.path, positionsOf: file.positionsOf } });
    return source;
  }

  /** Relative where the document's own path is. */
  #shown(path: string): string {
    return isAbsolute(this.root.source.file?.path ?? '') ? path : relative('', path);
  }
}

/** For a reference that may be a JSON Pointer without its `#` or its first slash: the same with both. */
function wellFormed(reference: string): string | undefined {
  if (/#[^/]/.test(reference)) return reference.replace('#', '#/');
  const isPointer = /^\/?(?:components|definitions|parameters|responses)\/[^#]+$/.test(reference);
  return isPointer ? reference.replace(/^\/?/, '#/') : undefined;
}

function targetOrNone(resolve: () => DocumentCursor | string): DocumentCursor | undefined {
  try {
    const target = resolve();
    return typeof target === 'string' ? undefined : target;
  } catch (error) {
    if (error instanceof DocumentError) return undefined;
    throw error;
  }
}

function pathOf(document: string | URL): string {
  const text = `${document}`;
  if (text.startsWith('file:')) return fileURLToPath(text);
  if (/^[a-z][a-z\d+.-]+:\/\//i.test(text))
    throw new TypeError(`Nothing is fetched. Save ${text} to a file and pass its path, or pass the parsed document.`);
  if (text.includes('\n') || /^\s*\{/.test(text))
    throw new TypeError('This is the text of a document. Pass the path of its file, or the parsed object.');
  return text;
}

/** `undefined` for whatever may be on another machine, as `//host/share` is. */
function localPathOf(address: string, base: string): string | undefined {
  if (/^[a-z]:[\\/]/i.test(address)) return resolve(address);
  try {
    const url = new URL(address.replace(/%(?![\da-f]{2})/gi, '%25'), base);
    const isNear = url.host === new URL(base).host && !url.pathname.startsWith('//');
    return url.protocol === 'file:' && isNear ? fileURLToPath(url) : undefined;
  } catch {
    return undefined;
  }
}

function idOf({ value }: DocumentCursor): string {
  const id = isObject(value) ? (value.$id ?? value.id ?? value.$self) : undefined;
  return typeof id === 'string' ? id : '';
}

/** The nearest place at or above this one that has a URI of its own. */
export function scopeOf(cursor: DocumentCursor | undefined): DocumentCursor | undefined {
  let above = cursor;
  while (above && (idOf(above) === '' || idOf(above).startsWith('#'))) above = above.parent;
  return above;
}

function baseOf(cursor: DocumentCursor): string {
  const scope = scopeOf(cursor);
  if (!scope) return cursor.source.base;
  return resolveUri(scope.parent ? baseOf(scope.parent) : cursor.source.base, splitFragment(idOf(scope))[0]);
}

/** Ids and anchors by URI. This walks the whole source, so it waits for a reference that needs it. */
function namesIn(source: SourceDocument): Map<string, DocumentCursor> {
  const names = new Map<string, DocumentCursor>();
  const seen = new Set<unknown>();
  const queue = [new DocumentCursor(source)];
  for (const cursor of queue) {
    const [id, fragment] = splitFragment(idOf(cursor));
    const anchors = [fragment, cursor.get('$anchor'), cursor.get('$dynamicAnchor')].filter(
      (name) => name && typeof name === 'string',
    );
    for (const suffix of [...(id ? [''] : []), ...anchors.map((name) => `#${name}`)]) {
      getOrCreate(names, baseOf(cursor) + suffix, () => cursor);
    }
    for (const [name, child] of Object.entries(cursor.value ?? {})) {
      if (!isContainer(child) || seen.has(child)) continue;
      seen.add(child);
      queue.push(cursor.at(name));
    }
  }
  return names;
}

function describeMissing({ value, pointer }: DocumentCursor, token: string): string {
  const near = isObject(value) ? nearestName(token, Object.keys(value)) : undefined;
  return `${pointer || 'the root'} has no member ${JSON.stringify(token)}.${near ? ` Did you mean ${JSON.stringify(near)}?` : ''}`;
}
