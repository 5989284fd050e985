import { getOrCreate } from '../../json/get-or-create.js';
import { tokensOf, valueAt } from '../../json/pointer.js';
import { isObject, type JsonObject } from '../../json/value.js';
import type { Dialect, Holds } from '../../schema/dialects/dialect.js';
import { subschemasOf } from '../../schema/dialects/dialect.js';
import { officialDialect } from '../../schema/dialects/selection.js';
import { DIALECTS, EXTENSIONS } from '../../schema/dialects/tables.js';
import { isStackOverflow } from '../../schema/evaluation/overflow.js';
import { isSourced } from '../../schema/keywords/sources.js';
import type { DialectName } from '../../schema/options.js';
import type { DocumentCursor, SourceDocument } from './cursor.js';
import { type Diagnostics, DocumentError } from './diagnostics.js';
import { Discriminators } from './discriminators.js';
import { adviseOnNullable, isMoved, letNullPass } from './nullable.js';
import { normaliseRecursion, renameOlderKeywords } from './older-keywords.js';
import { gatherRequired, REPAIRS, rearrange } from './repairs.js';
import { type Change, replaceAtPaths } from './replace.js';
import { SchemaEdit } from './schema-edit.js';
import { type Sources, scopeOf } from './sources.js';

const META_SCHEMA = /^https?:\/\/json-schema\.org\//;
const TAKES_NULL = new Set(['const', 'default', 'example']);
const IN_PROGRESS = Symbol('being mended');

interface Rules {
  /** The extension keywords are on, so their subschemas count. */
  extensions: boolean;
  /** The `x-` forms that `toOpenApi` gave to extension keywords become those keywords again. */
  restores: boolean;
  nullable: 'spec' | 'always' | undefined;
}

/**
 * Visits each schema that an operation can reach, once. It reads the files that they refer to, and makes of sloppy
 * schemas what the compiler accepts. The rest of the document, often most of it, is never looked at.
 */
export class SchemaNormaliser {
  readonly #used = new Map<string, string>();
  readonly #queue: DocumentCursor[] = [];
  readonly #done = new Map<unknown, unknown>();
  readonly #changes = new Map<SourceDocument, Change[]>();
  readonly #targets = new Map<string, string | undefined>();
  readonly #discriminators: Discriminators;
  #hasUntrackedTargets = false;

  constructor(
    readonly sources: Sources,
    readonly diagnostics: Diagnostics,
    readonly dialect: DialectName,
    readonly rules: Rules,
  ) {
    this.#discriminators = new Discriminators(sources, (cursor) => this.#queue.push(cursor));
  }

  /** A reference to the schema at this place. The place may hold one that the document lacks. */
  use(cursor: DocumentCursor): JsonObject {
    const { reference } = cursor;
    if (!this.#used.has(reference)) this.#queue.push(cursor);
    // Hundreds of operations may have one parameter, and then they keep one copy of this long text.
    return { $ref: getOrCreate(this.#used, reference, () => reference) };
  }

  /** References to the schemas that operations use directly. */
  get used(): string[] {
    return [...this.#used.keys()];
  }

  finish(): Record<string, unknown> {
    for (const cursor of this.#queue) {
      const normalised = this.diagnostics.attempt(() => this.#normaliseRoot(cursor));
      if (this.#discriminators.hasUnseenSubtypes(cursor, normalised)) this.#hasUntrackedTargets = true;
      const written = cursor.parent ? cursor.parent.get(cursor.token) : cursor.value;
      if (normalised !== undefined && normalised !== written)
        getOrCreate(this.#changes, cursor.source, () => []).push([this.#finalCursor(cursor).tokens, normalised]);
    }
    const sources = [...this.sources.byUri.values()];
    return Object.fromEntries(
      sources.map((source) => [source.uri, replaceAtPaths(source.value, this.#changes.get(source) ?? [])]),
    );
  }

  /**
   * The schemas of this source that operations lead to, directly or not; `undefined` where the compiler may look
   * further. To be asked after `finish`.
   */
  reachedIn(source: SourceDocument): DocumentCursor[] | undefined {
    if (this.#hasUntrackedTargets || this.#discriminators.hasUnresolvedMapping) return undefined;
    return this.#queue.filter((cursor) => cursor.source === source);
  }

  /** Where a schema ends up after `nullable` has moved it. Parents that move it are normalised even if unused. */
  #finalCursor(cursor: DocumentCursor): DocumentCursor {
    const { parent, token, value } = cursor;
    if (!parent || this.rules.nullable !== 'always') return cursor;
    const above = this.#finalCursor(parent);
    if (!isMoved(cursor, this.#dialectAt(parent), this.sources)) return above.at(token, value);
    this.#queue.push(parent);
    return above.at('anyOf').at(0).at(token, value);
  }

  /** Queues a schema for normalising, and gives the reference that will lead to it afterwards. */
  #referTo(target: DocumentCursor): string {
    this.#queue.push(target);
    return this.#finalCursor(target).reference;
  }

  #normaliseRoot(cursor: DocumentCursor): unknown {
    try {
      return this.#normalise(cursor, this.#dialectAt(cursor.parent));
    } catch (error) {
      throw isStackOverflow(error) ? new DocumentError(cursor, 'The schema is nested too deeply.') : error;
    }
  }

  #dialectAt(cursor: DocumentCursor | undefined): Dialect {
    if (!cursor || cursor.value === this.sources.root.value) return DIALECTS.get(this.dialect) as Dialect;
    return ownDialect(cursor.value) ?? this.#dialectAt(cursor.parent);
  }

  #normalise(cursor: DocumentCursor, inherited: Dialect): unknown {
    const { value } = cursor;
    // YAML gives null for a key with nothing after it, and PHP writes an empty object as `[]`.
    if (value === null || (Array.isArray(value) && value.length === 0)) {
      this.diagnostics.warn(cursor, 'The schema is empty; any value is allowed here.');
      return {};
    }
    if (!isObject(value) || '~standard' in value) return value;
    const known = this.#done.get(value);
    if (known === IN_PROGRESS)
      throw new DocumentError(cursor, 'This object contains itself. Write the recursion with "$ref".');
    if (known) return known;
    this.#done.set(value, IN_PROGRESS);
    try {
      const edit = new SchemaEdit(cursor, ownDialect(value) ?? inherited, this.diagnostics);
      this.#normaliseKeywords(edit);
      this.#done.set(value, edit.schema);
      return edit.schema;
    } catch (error) {
      this.#done.set(value, value);
      throw error;
    }
  }

  #normaliseKeywords(edit: SchemaEdit): void {
    // Before draft-04, `required: true` and the like are correct.
    const repairs = edit.dialect.keywords.has('allOf');
    if (this.rules.restores) restoreExtensions(edit);
    if (repairs) renameOlderKeywords(edit);
    for (const name in edit.schema) {
      const operand = edit.schema[name];
      const keyword = edit.dialect.keywords.get(name) ?? (this.rules.extensions ? extensionNamed(name) : undefined);
      if (operand === null && keyword && !TAKES_NULL.has(name)) {
        if (name === 'type') edit.repair(name, 'null', 'The type null is read as "null".');
        else edit.repair(name, undefined, `"${name}" is empty; it is ignored.`);
        continue;
      }
      if (keyword?.holds) this.#normaliseChildren(edit, name, keyword.holds);
      else if (name === '$ref' && typeof operand === 'string') this.#normaliseReference(edit, operand);
      else if (name === '$dynamicRef' || name === '$recursiveRef') this.#hasUntrackedTargets = true;
      else if (name === 'discriminator') this.#discriminators.normalise(edit);
      if (repairs) REPAIRS.get(name)?.(edit.schema[name], name, edit);
    }
    if (!repairs) return;
    const isAlwaysNullable = this.rules.nullable === 'always';
    gatherRequired(edit);
    rearrange(edit, isAlwaysNullable);
    if (edit.schema.$recursiveRef !== undefined || edit.schema.$recursiveAnchor !== undefined) {
      normaliseRecursion(edit, this.sources, (target) => this.#referTo(target));
    }
    if (isAlwaysNullable) letNullPass(edit, this.sources);
    else adviseOnNullable(edit, this.sources);
  }

  #normaliseChildren(edit: SchemaEdit, name: string, holds: Holds): void {
    const operand = edit.cursor.at(name, edit.schema[name]);
    const changes: Change[] = [];
    for (const [tokens, child] of subschemasOf(holds, operand.value)) {
      if (child === undefined || (Array.isArray(child) && name.startsWith('dependen'))) continue;
      const cursor = tokens.reduce((above, token) => above.at(token), operand);
      const normalised = this.#normalise(cursor, edit.dialect);
      if (normalised !== child) changes.push([tokens, normalised]);
    }
    if (changes.length > 0) edit.set(name, replaceAtPaths(operand.value, changes));
  }

  #normaliseReference(edit: SchemaEdit, reference: string): void {
    if (META_SCHEMA.test(reference)) return;
    const from = edit.cursor.at('$ref');
    const isPlain = reference.startsWith('#/') && !scopeOf(from);
    // The compiler knows a subtype by a reference that leads straight to its base.
    const direct = (isPlain && pastedDefinition(edit, reference)) || this.#discriminators.baseBehind(edit.cursor);
    if (direct) {
      edit.set('$ref', this.#referTo(direct));
      return;
    }
    const meant = () => this.#reach(from, reference);
    const written = from.source.uri + reference;
    const whole = isPlain ? getOrCreate(this.#targets, written, meant) : meant();
    // Spelt out in full, it means the same to the compiler, whatever ids stand above it.
    if (whole !== undefined && !(isPlain && whole === written)) edit.set('$ref', whole);
  }

  #reach(from: DocumentCursor, reference: string): string | undefined {
    const target = this.sources.resolve(from, reference);
    if (typeof target !== 'string') return this.#referTo(target);
    this.diagnostics.add({ source: from.source, pointer: from.pointer, message: target, kind: 'schemaError' });
    return undefined;
  }
}

/** A schema that was pasted in whole still points at its own definitions as if it were the root. */
function pastedDefinition({ cursor, diagnostics }: SchemaEdit, reference: string): DocumentCursor | undefined {
  const from = cursor.at('$ref');
  const tokens = /^#\/(?:\$defs|definitions)\//.test(reference) ? tokensOf(reference.slice(1)) : undefined;
  if (!tokens || valueAt(from.source.value, tokens) !== undefined) return undefined;
  let owner = from.parent;
  while (owner && valueAt(owner.value, tokens) === undefined) owner = owner.parent;
  if (!owner) return undefined;
  diagnostics.warn(from, `The document has no ${reference}; it is read within the schema at ${owner.pointer}.`);
  return tokens.reduce((above, token) => above.at(token), owner);
}

function ownDialect(value: unknown): Dialect | undefined {
  const name = isObject(value) && typeof value.$schema === 'string' ? officialDialect(value.$schema) : undefined;
  return name && DIALECTS.get(name);
}

const extensionNamed = (name: string) => (Object.hasOwn(EXTENSIONS, name) ? EXTENSIONS[name] : undefined);

function restoreExtensions(edit: SchemaEdit): void {
  for (const [name, operand] of Object.entries(edit.schema)) {
    if (!name.startsWith('x-') || !(extensionNamed(name.slice(2)) || isSourced(operand))) continue;
    edit.set(name, undefined);
    edit.set(name.slice(2), operand);
  }
}
