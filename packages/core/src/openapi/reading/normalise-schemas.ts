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
import type { DocumentCursor, Source } from './cursor.js';
import { type Diagnostics, DocumentError } from './diagnostics.js';
import { Discriminators } from './discriminators.js';
import { adviseOnNullable, isMoved, letNullPass } from './nullable.js';
import { mendRecursion, renameOlderKeywords } from './older-keywords.js';
import { gatherRequired, REPAIRS, rearrange } from './repairs.js';
import { type Change, overlaid } from './replace.js';
import { SchemaEdit } from './schema-edit.js';
import { type Sources, scopeOf } from './sources.js';

const META_SCHEMA = /^https?:\/\/json-schema\.org\//;
const TAKES_NULL = new Set(['const', 'default', 'example']);
const BEING_MENDED = Symbol('being mended');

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
  readonly #changes = new Map<Source, Change[]>();
  readonly #targets = new Map<string, string | undefined>();
  readonly #discriminators: Discriminators;
  #hasLooseEnds = false;

  constructor(
    readonly sources: Sources,
    readonly findings: Diagnostics,
    readonly dialect: DialectName,
    readonly rules: Rules,
  ) {
    this.#discriminators = new Discriminators(sources, (place) => this.#queue.push(place));
  }

  /** A reference to the schema at this place. The place may hold one that the document lacks. */
  use(place: DocumentCursor): JsonObject {
    const { reference } = place;
    if (!this.#used.has(reference)) this.#queue.push(place);
    // Hundreds of operations may have one parameter, and then they keep one copy of this long text.
    return { $ref: getOrCreate(this.#used, reference, () => reference) };
  }

  /** References to the schemas that operations use directly. */
  get used(): string[] {
    return [...this.#used.keys()];
  }

  /** Every source, mended, by its URI. */
  finish(): Record<string, unknown> {
    for (const place of this.#queue) {
      const mended = this.findings.attempt(() => this.#mendWhole(place));
      if (this.#discriminators.hasUnseenSubtypes(place, mended)) this.#hasLooseEnds = true;
      const written = place.parent ? place.parent.get(place.token) : place.value;
      if (mended !== undefined && mended !== written)
        getOrCreate(this.#changes, place.source, () => []).push([this.#finalPlace(place).tokens, mended]);
    }
    const sources = [...this.sources.byUri.values()];
    return Object.fromEntries(
      sources.map((source) => [source.uri, overlaid(source.value, this.#changes.get(source) ?? [])]),
    );
  }

  /**
   * The schemas of this source that operations lead to, directly or not; `undefined` where the compiler may look
   * further. To be asked after `finish`.
   */
  reachedIn(source: Source): DocumentCursor[] | undefined {
    if (this.#hasLooseEnds || this.#discriminators.hasLooseMapping) return undefined;
    return this.#queue.filter((place) => place.source === source);
  }

  /** Where a place is once the schemas above it are mended. Those that move it are mended even if nothing uses them. */
  #finalPlace(place: DocumentCursor): DocumentCursor {
    const { parent, token, value } = place;
    if (!parent || this.rules.nullable !== 'always') return place;
    const above = this.#finalPlace(parent);
    if (!isMoved(place, this.#dialectAt(parent), this.sources)) return above.at(token, value);
    this.#queue.push(parent);
    return above.at('anyOf').at(0).at(token, value);
  }

  /** Has the schema at a place mended, and gives the reference that will lead to it. */
  #referTo(target: DocumentCursor): string {
    this.#queue.push(target);
    return this.#finalPlace(target).reference;
  }

  #mendWhole(place: DocumentCursor): unknown {
    try {
      return this.#mend(place, this.#dialectAt(place.parent));
    } catch (error) {
      throw isStackOverflow(error) ? new DocumentError(place, 'The schema is nested too deeply.') : error;
    }
  }

  #dialectAt(place: DocumentCursor | undefined): Dialect {
    if (!place || place.value === this.sources.root.value) return DIALECTS.get(this.dialect) as Dialect;
    return ownDialect(place.value) ?? this.#dialectAt(place.parent);
  }

  #mend(place: DocumentCursor, inherited: Dialect): unknown {
    const { value } = place;
    // YAML gives null for a key with nothing after it, and PHP writes an empty object as `[]`.
    if (value === null || (Array.isArray(value) && value.length === 0)) {
      this.findings.warn(place, 'The schema is empty; any value is allowed here.');
      return {};
    }
    if (!isObject(value) || '~standard' in value) return value;
    const known = this.#done.get(value);
    if (known === BEING_MENDED)
      throw new DocumentError(place, 'This object contains itself. Write the recursion with "$ref".');
    if (known) return known;
    this.#done.set(value, BEING_MENDED);
    try {
      const draft = new SchemaEdit(place, ownDialect(value) ?? inherited, this.findings);
      this.#mendKeywords(draft);
      this.#done.set(value, draft.schema);
      return draft.schema;
    } catch (error) {
      this.#done.set(value, value);
      throw error;
    }
  }

  #mendKeywords(draft: SchemaEdit): void {
    // Before draft-04, `required: true` and the like are correct.
    const repairs = draft.dialect.keywords.has('allOf');
    if (this.rules.restores) restoreExtensions(draft);
    if (repairs) renameOlderKeywords(draft);
    for (const name in draft.schema) {
      const operand = draft.schema[name];
      const keyword = draft.dialect.keywords.get(name) ?? (this.rules.extensions ? extensionNamed(name) : undefined);
      if (operand === null && keyword && !TAKES_NULL.has(name)) {
        if (name === 'type') draft.repair(name, 'null', 'The type null is read as "null".');
        else draft.repair(name, undefined, `"${name}" is empty; it is ignored.`);
        continue;
      }
      if (keyword?.holds) this.#mendChildren(draft, name, keyword.holds);
      else if (name === '$ref' && typeof operand === 'string') this.#mendReference(draft, operand);
      else if (name === '$dynamicRef' || name === '$recursiveRef') this.#hasLooseEnds = true;
      else if (name === 'discriminator') this.#discriminators.mend(draft);
      if (repairs) REPAIRS.get(name)?.(draft.schema[name], name, draft);
    }
    if (!repairs) return;
    const isAlwaysNullable = this.rules.nullable === 'always';
    gatherRequired(draft);
    rearrange(draft, isAlwaysNullable);
    if (draft.schema.$recursiveRef !== undefined || draft.schema.$recursiveAnchor !== undefined) {
      mendRecursion(draft, this.sources, (target) => this.#referTo(target));
    }
    if (isAlwaysNullable) letNullPass(draft, this.sources);
    else adviseOnNullable(draft, this.sources);
  }

  #mendChildren(draft: SchemaEdit, name: string, holds: Holds): void {
    const operand = draft.place.at(name, draft.schema[name]);
    const changes: Change[] = [];
    for (const [tokens, child] of subschemasOf(holds, operand.value)) {
      if (child === undefined || (Array.isArray(child) && name.startsWith('dependen'))) continue;
      const mended = this.#mend(
        tokens.reduce((above, token) => above.at(token), operand),
        draft.dialect,
      );
      if (mended !== child) changes.push([tokens, mended]);
    }
    if (changes.length > 0) draft.set(name, overlaid(operand.value, changes));
  }

  #mendReference(draft: SchemaEdit, reference: string): void {
    if (META_SCHEMA.test(reference)) return;
    const from = draft.place.at('$ref');
    const isPlain = reference.startsWith('#/') && !scopeOf(from);
    // The compiler knows a subtype by a reference that leads straight to its base.
    const direct =
      (isPlain && pastedDefinition(from, reference, this.findings)) || this.#discriminators.baseBehind(draft.place);
    if (direct) {
      draft.set('$ref', this.#referTo(direct));
      return;
    }
    const meant = () => this.#reach(from, reference);
    const written = from.source.uri + reference;
    const whole = isPlain ? getOrCreate(this.#targets, written, meant) : meant();
    // Spelt out in full, it means the same to the compiler, whatever ids stand above it.
    if (whole !== undefined && !(isPlain && whole === written)) draft.set('$ref', whole);
  }

  #reach(from: DocumentCursor, reference: string): string | undefined {
    const target = this.sources.resolve(from, reference);
    if (typeof target !== 'string') return this.#referTo(target);
    this.findings.add({ source: from.source, pointer: from.pointer, message: target, kind: 'mistake' });
    return undefined;
  }
}

/** A schema that was pasted in whole still points at its own definitions as if it were the root. */
function pastedDefinition(from: DocumentCursor, reference: string, findings: Diagnostics): DocumentCursor | undefined {
  const tokens = /^#\/(?:\$defs|definitions)\//.test(reference) ? tokensOf(reference.slice(1)) : undefined;
  if (!tokens || valueAt(from.source.value, tokens) !== undefined) return undefined;
  let owner = from.parent;
  while (owner && valueAt(owner.value, tokens) === undefined) owner = owner.parent;
  if (!owner) return undefined;
  findings.warn(from, `The document has no ${reference}; it is read within the schema at ${owner.pointer}.`);
  return tokens.reduce((above, token) => above.at(token), owner);
}

function ownDialect(value: unknown): Dialect | undefined {
  const name = isObject(value) && typeof value.$schema === 'string' ? officialDialect(value.$schema) : undefined;
  return name && DIALECTS.get(name);
}

const extensionNamed = (name: string) => (Object.hasOwn(EXTENSIONS, name) ? EXTENSIONS[name] : undefined);

function restoreExtensions(draft: SchemaEdit): void {
  for (const [name, operand] of Object.entries(draft.schema)) {
    if (!name.startsWith('x-') || !(extensionNamed(name.slice(2)) || isSourced(operand))) continue;
    draft.set(name, undefined);
    draft.set(name.slice(2), operand);
  }
}
