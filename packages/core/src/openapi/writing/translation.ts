import { getOrCreate } from '../../json/get-or-create.js';
import { childOf } from '../../json/pointer.js';
import { isPlainObject, type JsonObject, setProperty } from '../../json/value.js';
import { DIALECTS } from '../../schema/dialects/tables.js';
import { SchemaError } from '../../schema/issue.js';
import { mappingAt, ownerOf } from '../../schema/keywords/inheritance.js';
import { isSourced } from '../../schema/keywords/sources.js';
import type { Schema, SchemaOptions } from '../../schema/options.js';
import type { Step } from '../../schema/plan/node.js';
import { type SchemaLocation, SchemaRegistry } from '../../schema/references/registry.js';
import { isStandardSchema } from '../../schema/standard/standard-schema.js';
import { isOlderCheck } from '../../tools/upgrade/formats.js';
import { Reference, Rewritten } from '../../tools/upgrade/resolve-references.js';
import { Rewriting } from '../../tools/upgrade/rewriting.js';
import { ABSENT, isLocal, SubschemaIndex } from '../../tools/upgrade/subschema-index.js';
import { add, declaredIn, inOneLanguage } from './extensions.js';
import { definedName, ownName, titleCase } from './names.js';
import { ComponentRef, InlineRef, PendingSchema } from './pending-schema.js';
import type { SchemaPool } from './schema-pool.js';
import { inlineBranches, taggedSchemas } from './tagged-schemas.js';

/** Every reference comes to lead to a component, so these have no use left. */
const DROPPED = new Set(['$schema', '$id', '$anchor', '$dynamicAnchor', '$vocabulary', '$defs', 'definitions']);
const VALUES = new Set(['enum', 'const', 'default', 'example', 'examples']);
const STANDARD = DIALECTS.get('2020-12')?.keywords;

interface Context {
  location: SchemaLocation;
  /** For a subschema that has no name of its own. */
  name: string;
  /** Within `if`, `not` or `contains`, where `requireAll` does not reach. */
  isCondition: boolean;
}

/** Whatever a schema refers to is upgraded with it, in any document. */
class WholeRewriting extends Rewriting {
  override isUpgraded(): boolean {
    return true;
  }
}

/** Turns a contract's schema and all it refers to into pending schemas, in 2020-12 by the rules of `upgrade`. */
export class Translation {
  readonly #index: SubschemaIndex;
  readonly #rewriting: Rewriting;
  readonly #queue: (() => void)[] = [];
  readonly #isDynamic: boolean;

  constructor(
    schema: Schema,
    readonly options: SchemaOptions,
    readonly pool: SchemaPool,
  ) {
    this.#index = new SubschemaIndex({ ...options, strict: false, formats: 'annotate', requireAll: false }, [], false);
    this.#index.run(schema);
    this.#rewriting = new WholeRewriting(this.#index, '2020-12');
    this.#isDynamic = [...this.#index.byPointer.values()].some(
      ({ location }) => location.resource.dynamicAnchors.size > 0,
    );
  }

  run(name: string): PendingSchema {
    const location = this.#rewriting.locationAt('') as SchemaLocation;
    const root = this.#translateAt({ location, name, isCondition: false });
    // A queue, not recursion: a chain of references may be as long as it likes.
    for (const fill of this.#queue) fill();
    return root;
  }

  #translateAt(context: Context, rewritten?: Rewritten): PendingSchema {
    const { location, isCondition } = context;
    const { schema, resource, dialect } = location;
    if (typeof schema === 'boolean') return PendingSchema.of(context.name, schema);
    if (isStandardSchema(schema)) return this.pool.translate(schema, this.options, context.name);
    const home = this.#isDynamic ? this : resource.root.schema;
    // A simple schema object that is defined under a name in one place does not take that name everywhere.
    const alias = Object.hasOwn(schema as object, 'properties') ? '' : definedName(location);
    const reading = `${dialect.name} ${this.options.requireAll === true && !isCondition} ${alias}`;
    const pending = this.pool.shared(schema as object, home, reading, () => {
      const made = new PendingSchema(ownName(location) ?? context.name);
      const fill = () => {
        const { body } = rewritten ?? this.#rewriting.rewrite(location);
        made.body = this.#bodyOf(body as JsonObject, { ...context, name: made.name });
      };
      this.#queue.push(fill);
      return made;
    });
    pending.name = definedName(location) ?? pending.name;
    return pending;
  }

  #bodyOf(upgraded: JsonObject, context: Context): JsonObject {
    const keywords = this.#keywordsOf(upgraded, context);
    const { required, requiredExcept } = context.location.schema as JsonObject;
    if (this.options.requireAll && !context.isCondition && required === undefined && requiredExcept === undefined) {
      if (declaredIn(keywords).length > 0) keywords.required ??= declaredIn(keywords);
    }
    const body = this.pool.standardiser.standardised(keywords, (name) => STANDARD?.has(name) === true);
    if (Array.isArray(body.required) && body.required.length === 0) delete body.required;
    return body;
  }

  #keywordsOf(upgraded: JsonObject, context: Context): JsonObject {
    const keywords: JsonObject = {};
    for (const [name, operand] of Object.entries(upgraded)) {
      if (DROPPED.has(name) || name.startsWith('~') || typeof operand === 'function') continue;
      if (this.#isUnwritable(name, operand, context.location)) continue;
      setProperty(keywords, name, this.#operandOf(name, operand, context));
    }
    if (keywords.$dynamicRef !== undefined) add({ $ref: keywords.$dynamicRef }, keywords);
    delete keywords.$dynamicRef;
    // Without extensions this is a plain object to compare with, and must not come to read as one of them.
    if (isSourced(keywords.const) && !this.options.extensions) {
      add({ enum: [keywords.const] }, keywords);
      delete keywords.const;
    }
    // Zod writes both for a file. Content with an encoding is text, so client generators would ask for a string.
    if (keywords.format === 'binary' && keywords.contentEncoding === 'binary') delete keywords.contentEncoding;
    this.#expandTypes(keywords, context);
    return keywords;
  }

  /** OpenAPI's own examples, by name or by reference, are no schema's. A reference within a note would lead nowhere. */
  #isUnwritable(name: string, operand: unknown, { schema, dialect }: SchemaLocation): boolean {
    if (name === 'examples' && !Array.isArray(operand)) return true;
    if (name === 'examples' || name === 'example') {
      const references = [operand].flat().map((example) => childOf(example, '$ref'));
      return references.some(
        (reference) => typeof reference === 'string' && reference.startsWith('#/components/examples/'),
      );
    }
    if (dialect.keywords.has(name) || STANDARD?.has(name)) return false;
    return this.pool.mayRefer(childOf(schema, name) ?? childOf(schema, name.replace(/^x-/, '')));
  }

  #operandOf(name: string, operand: unknown, context: Context): unknown {
    if (VALUES.has(name)) return operand;
    if (name === '$ref') return this.#refTo(this.#targetOf(operand, context), context);
    if (name === '$dynamicRef') return this.#refTo(this.#dynamicTargetOf(context), context);
    if (name === 'title' || name === 'description') return inOneLanguage(operand, this.options.locale);
    if (name === 'discriminator') return this.#discriminatorOf(operand as JsonObject, context);
    if (name === 'required' && Array.isArray(operand)) return [...new Set(operand)];
    const isCondition = context.isCondition || name === 'if' || name === 'not' || name === 'contains';
    const childName = name === 'items' ? `${context.name}Item` : context.name;
    return this.#within(operand, { ...context, isCondition, name: childName }, name);
  }

  #within(value: unknown, context: Context, key: string): unknown {
    if (value instanceof Rewritten) return this.#translateAt({ ...context, location: value.location }, value);
    if (value instanceof Reference) return value.written;
    if (Array.isArray(value)) return value.map((item) => this.#within(item, context, ''));
    if (!isPlainObject(value) || isOlderCheck(value)) return value;
    const below = (name: string) =>
      key === 'properties'
        ? { ...context, name: titleCase(name) }
        : { ...context, isCondition: context.isCondition || name === 'if' };
    return Object.fromEntries(
      Object.entries(value).map(([name, property]) => [
        name,
        name === '$ref' && (property instanceof Reference || typeof property === 'string')
          ? this.#refTo(this.#targetOf(property, context), context)
          : this.#within(property, below(name), ''),
      ]),
    );
  }

  #targetOf(reference: unknown, { location }: Context): SchemaLocation {
    if (reference instanceof Reference) return reference.target;
    // The index's registry lets a missing document allow anything, but here that must be an error.
    const target = SchemaRegistry.prototype.resolve.call(this.#index.registry, location, `${reference}`);
    if (typeof target !== 'string') return target;
    throw new SchemaError(`${JSON.stringify(reference)} leads nowhere: ${target}.`, `${location.pointer}/$ref`);
  }

  /** The compiler has resolved the dynamic reference already, so its target is read from the plan. */
  #dynamicTargetOf({ location }: Context): SchemaLocation {
    const steps = this.#stepsAt(location).filter(
      ({ keyword }) => keyword === '$dynamicRef' || keyword === '$recursiveRef',
    );
    const [target, other] = new Set(steps.flatMap((step) => (step.kind === 'all' ? step.node.pointer : [])));
    if (other === undefined) return this.#rewriting.locationAt(target) as SchemaLocation;
    throw new SchemaError(
      'This dynamic reference has several targets, which components can not express.',
      location.pointer,
    );
  }

  #stepsAt({ pointer }: SchemaLocation): Step[] {
    return [...(this.#index.byPointer.get(pointer)?.nodes ?? [])].flatMap(({ steps }) => steps);
  }

  /** A contract from a document points at schemas that were written in place there. Those stay in place. */
  #refTo(location: SchemaLocation, context: Context): ComponentRef | InlineRef {
    const pending = this.#translateAt({ ...context, location });
    const isInPlace =
      isLocal(context.location) && !isLocal(location) && /\/(?:schema|x-routepact-[\w/]+)$/.test(location.pointer);
    return isInPlace && !definedName(location) ? new InlineRef(pending) : new ComponentRef(pending);
  }

  /** `type` names of the user's own become references. */
  #expandTypes(keywords: JsonObject, context: Context): void {
    const names = [keywords.type ?? []].flat() as string[];
    const locationOf = (name: string) => this.#rewriting.locationAt(`type:${name}#`);
    if (!names.some(locationOf)) return;
    const branches = names.map((type) => {
      const location = locationOf(type);
      return location ? { $ref: this.#refTo(location, { ...context, name: type }) } : { type };
    });
    delete keywords.type;
    add(branches.length === 1 ? branches[0] : { anyOf: branches }, keywords);
  }

  /**
   * Names may change on the way into the components, so each tag that the compiler found is mapped explicitly. A
   * mapping has one schema for a tag, so those that share one by their `enum` are left to be found by it again.
   */
  #discriminatorOf({ mapping: _, ...rest }: JsonObject, context: Context): JsonObject {
    const union = this.#stepsAt(context.location).find((step) => step.kind === 'union' && step.tag !== undefined);
    // A link to an entry of `allOf` would move it out of its owner, whose subtypes could then no longer be told.
    const base = this.#rewriting.locationAt(ownerOf(context.location)) ?? context.location;
    const found = union?.kind === 'union' ? taggedSchemas(union, base.pointer) : [];
    // The compiler passes over an entry that leads nowhere.
    const tagged = found.filter(([, pointer]) => !pointer.startsWith(ABSENT));
    const given = new Map(mappingAt(context.location, this.#index));
    const pointersByTag = new Map<string, Set<string>>();
    for (const [tags, pointer] of tagged)
      for (const tag of tags) getOrCreate(pointersByTag, `${tag}`, () => new Set()).add(pointer);
    const mapping: JsonObject = {};
    for (const [tags, pointer] of tagged) {
      const ref = new ComponentRef(
        this.#translateAt({ ...context, location: this.#rewriting.locationAt(pointer) as SchemaLocation }),
      );
      const isFree = (tag: unknown) =>
        pointersByTag.get(`${tag}`)?.size === 1 ||
        (given.get(`${tag}`) as SchemaLocation | undefined)?.pointer === pointer;
      if (tags.length > 0 && tags.every(isFree)) for (const tag of tags) setProperty(mapping, `${tag}`, ref);
      else this.pool.unmapped.push(ref);
    }
    for (const [tags, pointer] of union?.kind === 'union' ? inlineBranches(union) : []) {
      const ref = this.#refToBranch(pointer, tags[0], context);
      for (const tag of tags) setProperty(mapping, tag, ref);
    }
    return Object.keys(mapping).length > 0 ? { ...rest, mapping } : rest;
  }

  /** A mapping can only lead to a component. A branch with no name of its own is called after its union and its tag. */
  #refToBranch(pointer: string, tag: string, context: Context): ComponentRef {
    const location = this.#rewriting.locationAt(pointer) as SchemaLocation;
    const pending = this.#translateAt({ ...context, location });
    if (!pending.isReferenced && ownName(location) === undefined) pending.name = context.name + titleCase(tag);
    return new ComponentRef(pending);
  }
}
