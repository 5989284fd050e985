import { getOrCreate } from '../../json/get-or-create.js';
import type { Shape } from '../../schema/infer/generated.js';
import { isTypeName, Names, pascalCase } from './names.js';
import { presenceOf, Shapes } from './shapes.js';
import { ascii, block, comment, propertyKey, quoted } from './source-text.js';
import { isUnknown, type Member, partsOf, typesFrom, type ValueType } from './type-graph.js';

/** A type, and the text to make its name from. */
export interface Titled {
  title: string;
  type: ValueType;
  /** The schema as written. */
  source?: { $ref?: unknown; description?: unknown; deprecated?: unknown };
}

interface Declared extends Titled {
  name: string;
}

/** A type that is nested deeper gets a name, so that neither this program nor the type checker runs out of stack. */
const MAX_DEPTH = 12;

/** A name that is made of its parents' names is cut to this length. */
const MAX_TITLE = 80;

/** Names the types, and writes them. */
export class Declarations {
  readonly #names = new Names();
  readonly #shapes: Shapes;
  readonly #declared: Declared[] = [];
  /** The declaration that spells a type out. Any other of the same type refers to that. */
  readonly #owners = new Map<ValueType, Declared>();
  readonly #variants = new Map<string, { declared: Declared; shape: Shape; name: string }>();

  /** `schemas` are those that the document names, and `parts` those of its operations. */
  constructor(schemas: readonly Titled[], parts: readonly Titled[]) {
    const types = typesFrom([...schemas, ...parts].map(({ type }) => type));
    this.#shapes = new Shapes(types);
    this.#nameSchemas(schemas);
    for (const part of parts) this.#name(part);
    this.#nameShared(types);
  }

  /** A type as the module refers to it. `formats` is the type argument for its formats. */
  reference(type: ValueType, shape: Shape, formats: string): string {
    return union(this.#alternatives(type, shape, formats));
  }

  nameOf(type: ValueType): string | undefined {
    return this.#owners.get(type)?.name;
  }

  /** Each named type, in the shapes that have been referred to. So this comes after the last `reference`. */
  write(): string[] {
    const variants = new Map<string, string[]>();
    const stored = this.#declared.map((declared) => this.#declaration(declared, declared.name, 'stored'));
    for (const { declared, name, shape } of this.#variants.values()) {
      getOrCreate(variants, declared.name, () => []).push(this.#declaration(declared, name, shape));
    }
    return this.#declared.flatMap(({ name }, index) => [stored[index], ...(variants.get(name) ?? [])]);
  }

  #declaration(declared: Declared, name: string, shape: Shape): string {
    const { type, source } = declared;
    const isAlias = this.#owners.get(type) !== declared;
    const body = isAlias ? this.reference(type, shape, '_F') : union(this.#written(type.members, shape, '_F'));
    const about = comment(source?.description, source?.deprecated === true);
    return `${about}export type ${ascii(name)}${this.#shapes.hasFormats(type) ? '<_F = unknown>' : ''} = ${body};`;
  }

  /** A title that is a name already goes first, so that no name that is made up can take it. */
  #nameSchemas(schemas: readonly Titled[]): void {
    const exact = new Map(
      schemas.filter(({ title }) => isTypeName(title)).map((one) => [one, this.#names.take(one.title)]),
    );
    for (const schema of schemas)
      this.#declared.push({ ...schema, name: exact.get(schema) ?? this.#names.take(schema.title) });
    const isAlias = ({ source }: Titled) => Number(source?.$ref !== undefined);
    for (const declared of this.#declared.toSorted((a, b) => isAlias(a) - isAlias(b))) {
      if (!declared.type.isBare && !this.#owners.has(declared.type)) this.#owners.set(declared.type, declared);
    }
  }

  #name(titled: Titled): void {
    if (titled.type.isBare || this.#owners.has(titled.type)) return;
    const declared = { ...titled, name: this.#names.take(titled.title) };
    this.#owners.set(titled.type, declared);
    this.#declared.push(declared);
  }

  /** A type that is mentioned twice is written once. That also gives each cycle a name. */
  #nameShared(types: ReadonlySet<ValueType>): void {
    const mentions = new Map<ValueType, number>();
    for (const type of types) for (const [, part] of partsOf(type)) mentions.set(part, (mentions.get(part) ?? 0) + 1);
    const places = new Map([...this.#owners].map(([type, { name }]) => [type, { title: name, depth: 0 }]));
    for (const [type, above] of places) {
      for (const [word, part] of partsOf(type)) {
        if (places.has(part)) continue;
        const title = (above.title + pascalCase(word)).slice(0, MAX_TITLE);
        const needsName = (mentions.get(part) ?? 0) > 1 || above.depth >= MAX_DEPTH;
        if (needsName) this.#name({ title, type: part });
        places.set(part, { title, depth: needsName ? 0 : above.depth + 1 });
      }
    }
  }

  #variant(declared: Declared, shape: Shape): string {
    if (shape === 'stored') return declared.name;
    const create = () => ({ declared, shape, name: this.#names.take(declared.name + pascalCase(shape)) });
    return getOrCreate(this.#variants, `${shape} ${declared.name}`, create).name;
  }

  #alternatives(type: ValueType, shape: Shape, formats: string): string[] {
    const owner = this.#owners.get(type);
    if (!owner) return this.#written(type.members, shape, formats);
    const argument = this.#shapes.hasFormats(type) ? `<${formats}>` : '';
    return [ascii(this.#variant(owner, this.#shapes.simplest(type, shape))) + argument];
  }

  #written(members: readonly Member[], shape: Shape, formats: string): string[] {
    const of = (type: ValueType) => this.#alternatives(type, shape, formats);
    return members.flatMap((member) => {
      if (member.kind === 'plain') return member.text;
      if (member.kind === 'branch') return of(member.type);
      if (member.kind === 'array') return arrayText(member, of);
      if (member.kind === 'object') return objectText(member, shape, of);
      return `$Format<${formats}, ${quoted(member.format)}, ${union(this.#written(member.wire, shape, formats))}>`;
    });
  }
}

type Alternatives = (type: ValueType) => string[];

function union(alternatives: readonly string[]): string {
  return alternatives.includes('unknown') ? 'unknown' : [...new Set(alternatives)].join(' | ') || 'never';
}

function arrayText({ prefix, minItems, rest }: Extract<Member, { kind: 'array' }>, of: Alternatives): string {
  const before = (type: ValueType, suffix: string) => {
    const alternatives = of(type);
    const needsBrackets = alternatives.length > 1 || alternatives[0]?.startsWith('-');
    return (needsBrackets ? `(${union(alternatives)})` : union(alternatives)) + suffix;
  };
  if (rest && prefix.length === 0) return before(rest, '[]');
  const items = prefix.map((type, index) => (index < minItems ? union(of(type)) : before(type, '?')));
  return `[${[...items, ...(rest ? [`...${before(rest, '[]')}`] : [])].join(', ')}]`;
}

/** An object that lists its properties gets no index signature unless it has a schema for the others, as in `Infer`. */
function objectText(object: Extract<Member, { kind: 'object' }>, shape: Shape, of: Alternatives): string {
  const { others, isClosed } = object;
  const properties = object.properties.filter((property) => presenceOf(property, shape) !== 'never');
  const optional = new Set(properties.filter((property) => presenceOf(property, shape) === 'maybe'));
  const lines = properties.map((property) => {
    const { name, type, description, isDeprecated } = property;
    const key = /^\d/.test(name) ? quoted(name) : propertyKey(name);
    return `${comment(description, isDeprecated)}${key}${optional.has(property) ? '?' : ''}: ${union(of(type))};`;
  });
  if (others.length === 0)
    return lines.length > 0 ? block(lines) : `{ [name: string]: ${isClosed ? 'never' : 'unknown'} }`;
  // TypeScript wants an index signature to cover the named properties too.
  const values = others.some(isUnknown)
    ? ['unknown']
    : [
        ...others.flatMap(of),
        ...properties.flatMap(({ type }) => of(type)),
        ...(optional.size > 0 ? ['undefined'] : []),
      ];
  return block([...lines, `[name: string]: ${union(values)};`]);
}
