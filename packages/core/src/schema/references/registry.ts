import { decodedOrRaw } from '../../json/percent-escapes.js';
import { childOf, pointerOf, type Token, tokensOf } from '../../json/pointer.js';
import { nearestName } from '../../json/spelling.js';
import { isObject, type JsonObject } from '../../json/value.js';
import { type Dialect, type Dialects, subschemasOf } from '../dialects/dialect.js';
import { SchemaError } from '../issue.js';
import type { SchemaOptions } from '../options.js';
import { isTypeBoxTuple } from '../standard/typebox.js';
import { loadMetaSchemas } from './load-meta-schemas.cjs';
import { resolveUri, splitFragment } from './uri.js';

/** A location in a document, with the base URI and the dialect that are in force there. */
export interface SchemaLocation {
  readonly schema: unknown;
  /** The pointer in the form of `schemaPointer`. No two locations have the same. */
  readonly pointer: string;
  readonly parent: SchemaLocation | undefined;
  resource: Resource;
  dialect: Dialect;
}

/** A schema with a URI of its own, and the names declared in it. */
export interface Resource {
  readonly uri: string;
  readonly root: SchemaLocation;
  readonly anchors: Map<string, SchemaLocation>;
  /** `$recursiveAnchor` is the one named `''`. */
  readonly dynamicAnchors: Map<string, SchemaLocation>;
  readonly scanned: Set<object>;
}

const META_SCHEMA = /^https?:\/\/json-schema\.org\//;

/** A registry that holds the documents of the `schemas` option for several compilations. */
export interface SharedRegistry {
  readonly registry: SchemaRegistry;
  /** True for a subschema that is known to need no scan. */
  hasNoIds(schema: unknown): boolean;
}

/** The documents of one compilation. Each is scanned for ids and anchors when it is first needed. */
export class SchemaRegistry {
  /** Every pointer that a reference leads to or through. */
  readonly referenced = new Set<string>();
  /** Pairs of locations that claim one URI or anchor. */
  readonly clashes: { name: string; first: SchemaLocation; second: SchemaLocation }[] = [];
  readonly #unopened = new Map<string, unknown>();
  readonly #byUri = new Map<string, Resource>();
  readonly #byPointer = new Map<string, Resource>();

  #fallback: Dialect;

  constructor(
    options: SchemaOptions,
    readonly dialects: Dialects,
    private readonly shared?: SharedRegistry,
  ) {
    this.#fallback = dialects.named(options.dialect ?? '2020-12');
    const { schemas = {} } = shared ? {} : options;
    const entries = Array.isArray(schemas) ? schemas.map(withOwnId) : Object.entries(schemas);
    for (const [uri, schema] of entries) this.#unopened.set(resolveUri('', splitFragment(uri)[0]), schema);
  }

  /** With `leads`, documents that name no dialect are read in the one of this schema. */
  openRoot(schema: unknown, leads: boolean): SchemaLocation {
    const root = this.open(schema, '', '');
    if (leads) this.#fallback = this.dialects.named(root.dialect.name);
    if (this.shared && !this.#agreesWith(this.shared.registry))
      throw new Error('The root changes how documents are read.');
    return root;
  }

  /** Whether any schema that was opened here has a URI. */
  get hasIds(): boolean {
    return this.#byUri.size > 1;
  }

  owns({ resource }: SchemaLocation): boolean {
    return this.#byPointer.get(resource.root.pointer) === resource;
  }

  /** False where the root gives the documents another dialect, or takes the URI of one of them for another schema. */
  #agreesWith(shared: SchemaRegistry): boolean {
    const hides = ([uri, { root }]: [string, Resource]) =>
      uri !== '' && (shared.#find(uri)?.root ?? root).schema !== root.schema;
    return shared.#fallback === this.#fallback && ![...this.#byUri].some(hides);
  }

  open(schema: unknown, uri: string, pointer = `${uri}#`): SchemaLocation {
    const location = { schema, pointer, parent: undefined, dialect: this.#fallback } as SchemaLocation;
    if (isObject(schema)) location.dialect = this.#dialectOf(schema, this.#fallback);
    this.#beginResource(location, resolveUri(uri, ownUri(location)));
    if (!this.#byUri.has(uri)) this.#byUri.set(uri, location.resource);
    return location;
  }

  descend(parent: SchemaLocation, schema: unknown, tokens: readonly Token[]): SchemaLocation {
    const { resource, dialect } = parent;
    const location: SchemaLocation = { schema, pointer: parent.pointer + pointerOf(tokens), parent, resource, dialect };
    if (!isObject(schema)) return location;
    refuseLoop(location);
    location.dialect = this.#dialectOf(schema, dialect);
    const uri = ownUri(location);
    if (uri === '') return location;
    const known = this.#byPointer.get(location.pointer);
    if (known) location.resource = known;
    else this.#beginResource(location, resolveUri(resource.uri, uri));
    return location;
  }

  /** The target of a reference, or the reason why there is none. */
  resolve(from: SchemaLocation, reference: string): SchemaLocation | string {
    const [relative, encoded] = splitFragment(reference);
    const uri = resolveUri(from.resource.uri, relative);
    const resource = relative === '' ? from.resource : this.#find(uri);
    if (!resource)
      return `no schema is known as ${JSON.stringify(uri)}. Nothing is fetched: pass it in the "schemas" option`;
    const fragment = decodedOrRaw(encoded);
    const anchored = resource.anchors.get(fragment);
    if (anchored) return anchored;
    const tokens = tokensOf(fragment) ?? (from.dialect.dotFragments ? dottedTokens(encoded) : undefined);
    if (tokens)
      return (this.owns(resource.root) || !this.shared ? this : this.shared.registry).#follow(resource.root, tokens);
    return `there is no anchor ${JSON.stringify(fragment)}. A JSON Pointer starts with "#/"`;
  }

  #follow(root: SchemaLocation, tokens: readonly string[]): SchemaLocation | string {
    let location = root;
    for (const token of tokens) {
      const child = childOf(location.schema, token);
      if (child === undefined) return absence(location, token);
      location = this.descend(location, child, [token]);
      this.referenced.add(location.pointer);
    }
    this.#scan(location);
    return location;
  }

  #find(uri: string): Resource | undefined {
    if (this.shared) return this.#byUri.get(uri) ?? this.shared.registry.#find(uri);
    if (!this.#byUri.has(uri)) this.#openRegistered(uri);
    // The URI may be an id within one of the documents.
    if (!this.#byUri.has(uri)) for (const other of [...this.#unopened.keys()]) this.#openRegistered(other);
    if (this.#byUri.has(uri) || !META_SCHEMA.test(uri)) return this.#byUri.get(uri);
    const [id, schema] = findMetaSchema(uri) ?? [];
    return id === undefined ? undefined : (this.#byUri.get(id) ?? this.open(schema, id).resource);
  }

  #openRegistered(uri: string): void {
    const schema = this.#unopened.get(uri);
    if (this.#unopened.delete(uri)) this.open(schema, uri);
  }

  #dialectOf(schema: JsonObject, inherited: Dialect): Dialect {
    if (typeof schema.$schema === 'string') {
      return this.dialects.at(schema.$schema, inherited, (uri) => this.#rootOf(uri));
    }
    return isTypeBoxTuple(schema) ? this.dialects.named('2019-09') : inherited;
  }

  #rootOf(uri: string): unknown {
    const known = this.#unopened.get(uri) ?? this.#byUri.get(uri)?.root.schema;
    if (this.shared) return known ?? this.shared.registry.#rootOf(uri);
    return known ?? [...this.#unopened.values()].find((schema) => isObject(schema) && schema.$id === uri);
  }

  #beginResource(root: SchemaLocation, uri: string): void {
    root.resource = { uri, root, anchors: new Map(), dynamicAnchors: new Map(), scanned: new Set() };
    this.#byPointer.set(root.pointer, root.resource);
    const first = this.#byUri.get(uri)?.root;
    if (first) this.clashes.push({ name: uri, first, second: root });
    else this.#byUri.set(uri, root.resource);
    this.#scan(root);
  }

  #scan(location: SchemaLocation): void {
    const { schema, resource, dialect } = location;
    if (!isObject(schema) || resource.scanned.has(schema) || this.shared?.hasNoIds(schema)) return;
    resource.scanned.add(schema);
    this.#noteAnchors(location, schema);
    for (const name in schema) {
      const holds = dialect.keywords.get(name)?.holds;
      if (!holds) continue;
      for (const [tokens, child] of subschemasOf(holds, schema[name])) {
        if (isObject(child)) this.#scan(this.descend(location, child, [name, ...tokens]));
      }
    }
  }

  #noteAnchors(location: SchemaLocation, schema: JsonObject): void {
    const { resource, dialect } = location;
    const fragment = splitFragment(ownId(location))[1];
    if (fragment !== '' && !fragment.startsWith('/')) this.#noteAnchor(location, decodedOrRaw(fragment));
    if (typeof schema.$anchor === 'string' && dialect.keywords.has('$anchor'))
      this.#noteAnchor(location, schema.$anchor);
    if (typeof schema.$dynamicAnchor === 'string' && dialect.keywords.has('$dynamicAnchor')) {
      this.#noteAnchor(location, schema.$dynamicAnchor);
      resource.dynamicAnchors.set(schema.$dynamicAnchor, location);
    }
    if (
      schema.$recursiveAnchor === true &&
      dialect.keywords.has('$recursiveAnchor') &&
      resource.root.schema === schema
    ) {
      resource.dynamicAnchors.set('', location);
    }
  }

  #noteAnchor(location: SchemaLocation, name: string): void {
    const first = location.resource.anchors.get(name);
    if (first) this.clashes.push({ name: `#${name}`, first, second: location });
    else location.resource.anchors.set(name, location);
  }
}

function ownId({ schema, dialect }: SchemaLocation): string {
  if (!isObject(schema) || (dialect.refStandsAlone && typeof schema.$ref === 'string')) return '';
  const id = dialect.idKeyword && schema[dialect.idKeyword];
  return typeof id === 'string' ? id : '';
}

/** A document's id names it even beside a `$ref`, which is how many generators write a root. */
function ownUri(location: SchemaLocation): string {
  const { idKeyword } = location.dialect;
  const id = location.parent ? ownId(location) : idKeyword && childOf(location.schema, idKeyword);
  return typeof id === 'string' && id !== '' ? splitFragment(id)[0] : '';
}

function withOwnId(schema: unknown, index: number): [string, unknown] {
  const id = childOf(schema, '$id') ?? childOf(schema, 'id');
  if (typeof id === 'string') return [id, schema];
  throw new SchemaError(`Item ${index} of "schemas" has no "$id". Give it one, or pass { [uri]: schema }.`, '');
}

function findMetaSchema(uri: string): [string, unknown] | undefined {
  const path = (id: string) => splitFragment(id)[0].replace(META_SCHEMA, '');
  const [id, schema] =
    loadMetaSchemas()
      .map(withOwnId)
      .find(([id]) => path(id) === path(uri)) ?? [];
  return id === undefined ? undefined : [splitFragment(id)[0], schema];
}

function refuseLoop(location: SchemaLocation): void {
  for (let above = location.parent; above; above = above.parent) {
    if (above.schema !== location.schema) continue;
    throw new SchemaError('This schema object contains itself. Write the recursion with "$ref".', location.pointer);
  }
}

/** Draft-03, section 6.2.1: `#.properties.a` or `#properties.a`. */
function dottedTokens(fragment: string): string[] {
  return fragment.replace(/^\./, '').split('.').map(decodedOrRaw);
}

function absence({ schema, pointer }: SchemaLocation, token: string): string {
  const near = isObject(schema) ? nearestName(token, Object.keys(schema)) : undefined;
  const location = pointer === '' ? 'the root' : pointer;
  return `${location} has no member ${JSON.stringify(token)}${near ? `. Did you mean ${JSON.stringify(near)}?` : ''}`;
}
