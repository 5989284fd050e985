import { tokensOf } from '../../json/pointer.js';
import { isContainer, Kind } from '../../json/value.js';
import { constantsOf, kindsOf } from '../../schema/analysis/static.js';
import { SchemaError } from '../../schema/issue.js';
import { everyOf, isNever, kindsCheckedBy, type Node, nodesForProperty, type Step } from '../../schema/plan/node.js';
import type { Losses } from './losses.js';
import { type AvroField, type Type, unionOf } from './model.js';
import { areDisjoint, Rules } from './rules.js';
import { numberType, textType } from './scalars.js';
import { isFullName, NAME, PRIMITIVES, splitName } from './vocabulary.js';

/** Unions that apply together multiply, and each combination is a type. */
const MAX_COMBINATIONS = 10_000;
/** Arrays and maps have no names, so each use spells out all that is within them. */
const MAX_NESTED = 50_000;
const RESERVED = ['record', 'error', 'enum', 'fixed', 'array', 'map'];

/** What a type is called where its schema has no name. */
interface Naming {
  hint: string;
  namespace: string;
}

/** Finds the Avro types of the subschemas of one plan. */
export class AvroConverter {
  readonly #named = new Map<string, Type>();
  readonly #nextNumber = new Map<string, number>();
  /** The arrays and maps since the last record, which a recursion must not meet again. */
  #unnamed = new Set<string>();
  #combinations = 0;
  #nested = 0;

  constructor(
    readonly losses: Losses,
    private rootName: string | undefined,
  ) {}

  /** The branches of the union that holds the values which match all these nodes. */
  typesOf(nodes: readonly Node[], hint: string, namespace: string): Type[] {
    const types = this.#branches(new Rules(nodes), { hint, namespace });
    if (types.length === 0)
      throw new SchemaError('No value matches this schema, and Avro has no such type.', nodes[0].pointer);
    return types;
  }

  #branches(rules: Rules, naming: Naming): Type[] {
    const union = constantsOf(rules.whole)?.every((value) => !isContainer(value)) ? undefined : rules.union();
    if (!union) return this.#byKind(rules, naming);
    const owner = rules.steps.get(union) as Node;
    if (rules.decided.length > 0) this.#combinations += union.branches.length;
    if (this.#combinations > MAX_COMBINATIONS) {
      throw new SchemaError(`The unions here combine into over ${MAX_COMBINATIONS} types.`, owner.pointer);
    }
    const lose = () =>
      this.losses.add(owner, union.keyword, `Avro can't keep the branches of "${union.keyword}" apart.`);
    if (union.exclusive && !areDisjoint(union.branches)) lose();
    const decided = [...rules.decided, union];
    const types = union.branches.flatMap((branch) =>
      this.#branches(new Rules([branch, ...rules.nodes], decided), naming),
    );
    return unionOf(types, lose);
  }

  #byKind(rules: Rules, naming: Naming): Type[] {
    const kinds = rules.kinds();
    if (kinds === undefined) throw anyValue(rules.whole.pointer, 'This schema');
    const types: Type[] = [];
    if (kinds & Kind.null) types.push({ type: 'null' });
    if (kinds & Kind.boolean) types.push({ type: 'boolean' });
    if (kinds & Kind.number) types.push(numberType(rules, kinds));
    if (kinds & Kind.string) types.push(this.#text(rules, naming));
    if (kinds & Kind.array) types.push(this.#array(rules, naming));
    if (kinds & Kind.object) types.push(this.#object(rules, naming));
    const isExact = (step: Step) => step.kind === 'enum' && enumIsExact(step.values, types);
    for (const [step, node] of rules.steps) {
      const isKept = step.kind === 'type' || (step.kind === 'enum' ? isExact(step) : rules.kept.has(step));
      if (!isKept && kindsCheckedBy(step) & kinds) this.losses.add(node, step.keyword);
    }
    return types;
  }

  #text(rules: Rules, naming: Naming): Type {
    const type = textType(rules);
    if (PRIMITIVES.has(type.type)) return type;
    return this.#named.get(`text ${rules.key}`) ?? this.#name(type, `text ${rules.key}`, rules, naming);
  }

  #array(rules: Rules, { hint, namespace }: Naming): Type {
    const steps = rules.all('items');
    const tuple = steps.find(({ prefix }) => prefix.length > 0);
    if (tuple) throw inexpressible(rules, tuple, 'Avro has no tuples. Give all items one schema, or use an object.');
    const nodes = steps.flatMap(({ rest }) => rest ?? []);
    if (nodes.length === 0) throw anyValue(rules.whole.pointer, 'An array without "items"');
    rules.keep(steps);
    return { type: 'array', children: this.#within(rules, () => this.typesOf(nodes, `${hint} item`, namespace)) };
  }

  #object(rules: Rules, naming: Naming): Type {
    const steps = rules.all('properties');
    const closers = rules.all('unevaluated').filter(({ of }) => of === Kind.object);
    const patterned = steps.flatMap((step) => step.patterned.map(({ node }) => node));
    const rest = [...steps.flatMap((step) => step.rest ?? []), ...closers.map(({ node }) => node)];
    const isClosed = rest.some(isNever);
    const others = [...patterned, ...(isClosed ? [] : [everyOf(rest)])].filter((node) => node.steps.length > 0);
    // A discriminator names its tag without "properties".
    const hasNamed = steps.some(({ named }) => named.size > 0);
    const listsProperties = hasNamed || rules.nodes.some(({ source }) => source.properties !== undefined);
    rules.keep([...steps, ...closers]);
    if (others.length === 0 && (listsProperties || isClosed)) return this.#record(rules, naming);
    if (hasNamed) {
      throw new SchemaError('An Avro type has either named members or others, not both.', others[0].pointer);
    }
    if (others.length === 0)
      throw anyValue(rules.whole.pointer, 'An object without "properties" or "additionalProperties"');
    const owner = rules.steps.get(steps.find((step) => step.patterned.length > 0) as Step);
    if (owner) this.losses.add(owner, 'patternProperties');
    const values = () => others.flatMap((node) => this.typesOf([node], `${naming.hint} value`, naming.namespace));
    return { type: 'map', children: unionOf(this.#within(rules, values), () => {}) };
  }

  #within(rules: Rules, convert: () => Type[]): Type[] {
    const { key } = rules;
    if (this.#unnamed.has(key)) {
      throw new SchemaError('Avro can only recurse through an object with "properties".', rules.whole.pointer);
    }
    if (this.#unnamed.size > 0 && ++this.#nested > MAX_NESTED) {
      throw new SchemaError(`Avro would spell out over ${MAX_NESTED} nested arrays and maps.`, rules.whole.pointer);
    }
    this.#unnamed.add(key);
    const types = convert();
    this.#unnamed.delete(key);
    return types;
  }

  #record(rules: Rules, naming: Naming): Type {
    rules.keep(rules.all('required'));
    const known = this.#named.get(rules.key);
    if (known) return known;
    const record = this.#name({ type: 'record', attributes: rules.noteFor('record') }, rules.key, rules, naming);
    const names = new Set(rules.all('properties').flatMap(({ named }) => [...named.keys()]));
    const required = new Set(rules.all('required').flatMap((step) => step.names));
    const unlisted = rules.all('required').find((step) => step.names.some((name) => !names.has(name)));
    if (unlisted) throw inexpressible(rules, unlisted, 'A required member needs a schema in "properties" for Avro.');
    const outer = this.#unnamed;
    this.#unnamed = new Set();
    const [namespace] = splitName(record.name as string);
    record.fields = [...names].flatMap((name) => this.#field(name, required.has(name), rules, namespace));
    this.#unnamed = outer;
    return record;
  }

  #field(name: string, isRequired: boolean, rules: Rules, namespace: string): AvroField[] {
    const nodes = rules.all('properties').flatMap((step) => nodesForProperty(step, name));
    if (!isRequired && kindsOf(everyOf(nodes)) === 0) return [];
    if (!NAME.test(name)) {
      const message = `${JSON.stringify(name)} can't name an Avro field, which takes letters, digits and "_".`;
      throw new SchemaError(message, nodes[0].pointer);
    }
    const types = this.typesOf(nodes, name, namespace);
    const isNullable = isRequired || types.some(({ type }) => type === 'null');
    const defaultAt = new Rules(nodes).nodes.find(({ source }) => source.default !== undefined);
    const doc = textIn(nodes, 'description');
    return [
      { name, types: isNullable ? types : [{ type: 'null' }, ...types], doc, isOptional: !isRequired, defaultAt },
    ];
  }

  #name(type: Type, key: string, rules: Rules, { hint, namespace }: Naming): Type {
    // What stands beside a reference describes one use of the type.
    const first = rules.nodes.findIndex((node) => !isMereReference(node));
    const own = rules.nodes.slice(first, first + 1);
    const [container, definition] = tokensOf(own[0].pointer.replace(/^[^#/][^#]*#/, ''))?.slice(-2) ?? [];
    const isDefinition = ['$defs', 'definitions', 'schemas'].includes(container);
    const wanted = this.rootName ?? spelt(textIn(own, 'title')) ?? spelt(isDefinition ? definition : undefined);
    const name = wanted ?? pascalCase(hint) ?? 'Type';
    this.rootName = undefined;
    type.name = this.#unused(name.includes('.') || namespace === '' ? name : `${namespace}.${name}`);
    const doc = textIn(own, 'description');
    type.attributes = { ...(doc !== undefined && { doc }), ...type.attributes };
    this.#named.set(key, type);
    return type;
  }

  #unused(name: string): string {
    const number = this.#nextNumber.get(name);
    this.#nextNumber.set(name, (number ?? 1) + 1);
    return number === undefined ? name : this.#unused(`${name}${number}`);
  }
}

function isMereReference({ steps, source }: Node): boolean {
  return steps.length === 1 && steps[0].kind === 'all' && (steps[0].keyword === '$ref' || source.title === undefined);
}

function textIn(nodes: readonly Node[], keyword: string): string | undefined {
  return nodes.map(({ source }) => source[keyword]).find((text) => typeof text === 'string');
}

function spelt(text: string | undefined): string | undefined {
  if (!isFullName(text)) return text && pascalCase(text);
  const [, name] = splitName(text);
  return PRIMITIVES.has(name) || RESERVED.includes(name) ? pascalCase(text) : text;
}

function pascalCase(text: string): string | undefined {
  const words = text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .match(/[A-Za-z\d]+/g);
  return words
    ?.map((word) => word[0].toUpperCase() + word.slice(1))
    .join('')
    .replace(/^\d/, '_$&');
}

/** Whether the types admit nothing but these values. */
function enumIsExact(values: readonly unknown[], types: readonly Type[]): boolean {
  const hasBoth = values.includes(true) && values.includes(false);
  return types.every(({ type }) => type === 'enum' || type === 'null' || (type === 'boolean' && hasBoth));
}

function anyValue(pointer: string, what: string): SchemaError {
  return new SchemaError(`${what} admits values of any type, and Avro has no such type. Say which it takes.`, pointer);
}

function inexpressible({ steps }: Rules, step: Step, message: string): SchemaError {
  return new SchemaError(message, `${steps.get(step)?.pointer}/${step.keyword}`);
}
