import type { Alias, CST, Node, Pair, Scalar, YAMLMap, YAMLSeq } from 'yaml';
import { isUnsafeNumber } from '../../json/bigints.js';
import { equal } from '../../json/equality.js';
import { getOrCreate } from '../../json/get-or-create.js';
import { pointerOf, type Token } from '../../json/pointer.js';
import { isContainer, isObject, type JsonObject, setProperty } from '../../json/value.js';
import { isStackOverflow } from '../../schema/evaluation/overflow.js';
import { loadYaml } from './load-yaml.cjs';
import type { NotationSettings } from './notation.js';

/** By container and key: the text of the scalars that `String` would spell another way. */
export type Spellings = WeakMap<object, Map<string, string>>;

/** A location whose parsed value differs from what the file says. */
export interface Doubt {
  code: 'duplicateKey' | 'unsafeInteger' | 'forbiddenKey';
  pointer: string;
  offset: number;
}

export class YamlIssue extends Error {
  constructor(
    message: string,
    readonly offset: number,
    /** For a request, whose errors are worded in its own language. */
    readonly kind?: 'depth' | 'tokens' | 'expansion' | 'documents' | 'value' | 'key' | 'alias',
    readonly pointer = '',
  ) {
    super(message);
  }
}

/** Aliases share their value, so they cost nothing here. But whoever walks the result meets each one in full. */
const MAX_VALUES = 1_000_000;
const MAX_VALUES_PER_CHARACTER = 10;
export const MAX_DEPTH = 500;
/** The collections, with the document around them and a scalar within. */
const MAX_LEVELS = MAX_DEPTH + 2;
const NO_BREAK_SPACE = 'This is a no-break space (U+00A0), which YAML takes for text. Type a plain space.';
const TOO_DEEP = 'The file is nested too deeply.';

/**
 * Throws a `YamlIssue`. The result holds only what JSON can, but for `.inf` and `.nan`.
 *
 * A body is read with `guards`, and held to the rules of a JSON body: what is forgiven in a file is then an issue or a
 * doubt. Each alias in it is a copy, since a handler may change the value.
 */
export function parseYaml(text: string, guards?: NotationSettings) {
  const most = guards?.bytes ?? Math.max(MAX_VALUES, text.length * MAX_VALUES_PER_CHARACTER);
  const conversion = new Conversion(most, guards);
  try {
    return {
      value: conversion.valueOf(treeOf(text, guards && mostTokens(guards))),
      spellings: conversion.spellings,
      doubts: conversion.doubts,
    };
  } catch (error) {
    throw isStackOverflow(error) ? new YamlIssue(TOO_DEEP, 0, 'depth') : error;
  }
}

/** Where each path leads, or the last place on its way. An alias is as far as a path goes. */
export function yamlOffsets(text: string, paths: readonly (readonly string[])[]): number[] {
  const { isMap, isSeq } = loadYaml();
  const tree = treeOf(text);
  const indexes = new Map<YAMLMap, Map<string, Pair>>();
  const indexOf = ({ items }: YAMLMap) => new Map(items.map((pair) => [nameOf(pair.key), pair]));
  return paths.map((path) => {
    let [node, offset]: [unknown, number] = [tree, offsetOf(tree)];
    for (const token of path) {
      const pair: Pair | undefined = isMap(node) ? getOrCreate(indexes, node, indexOf).get(token) : undefined;
      node = isSeq(node) ? node.items[Number(token)] : pair?.value;
      if (!pair && !node) break;
      offset = offsetOf(pair?.key ?? node);
    }
    return offset;
  });
}

/**
 * The library spends far more time and memory on a token than `JSON.parse` does, so the size of a body is too weak
 * a bound. A higher limit on bytes raises this one.
 */
export function mostTokens({ bytes }: NotationSettings): number {
  return Math.max(2 ** 18, Math.floor(bytes / 4));
}

function treeOf(text: string, tokens = Infinity): Node | null {
  // The library takes a lone CR for text, and compares each key with every other to find duplicates.
  const composer = new (loadYaml().Composer)({ uniqueKeys: false });
  keepFirstError(composer);
  const documents = [...composer.compose(syntaxOf(text.replace(/\r(?!\n)/g, '\n'), tokens))];
  const [error] = documents.flatMap(({ errors }) => errors);
  if (error?.code === 'RESOURCE_EXHAUSTION') throw new YamlIssue(TOO_DEEP, error.pos[0], 'depth');
  if (error) throw pastedIn(text) ?? new YamlIssue(`This is not valid YAML: ${error.message}.`, error.pos[0]);
  const [first, second] = documents.filter(({ contents }) => contents && !isBlank(contents));
  if (second) throw new YamlIssue('The file holds more than one YAML document.', second.range[0], 'documents');
  if (!first) throw new YamlIssue('The file holds nothing but comments.', 0, 'documents');
  return first.contents;
}

/** The library makes an `Error` of every mistake and warning, which is slow for a text that consists of them. */
function keepFirstError(composer: object): void {
  type OnError = (source: unknown, code: string, message: string, isWarning?: boolean) => void;
  const hooks = composer as { onError: OnError };
  const report = hooks.onError;
  let hasFailed = false;
  hooks.onError = (source, code, message, isWarning) => {
    if (isWarning || hasFailed) return;
    hasFailed = true;
    report(source, code, message);
  };
}

/** Stops before the library would use up the stack: V8 can abort if it has to compile a regular expression there. */
function* syntaxOf(text: string, tokens: number): Generator<CST.Token> {
  const { Lexer, Parser } = loadYaml();
  const parser = new Parser();
  let count = 0;
  for (const lexeme of new Lexer().lex(text)) {
    if (++count > tokens) throw new YamlIssue('The text has too many tokens.', parser.offset, 'tokens');
    if (parser.stack.length > MAX_LEVELS) throw new YamlIssue(TOO_DEEP, parser.offset, 'depth');
    for (const token of parser.next(lexeme)) {
      yield token;
      // Only the first error is reported, and the library would make one of each token that follows.
      if (token.type === 'error') return;
    }
  }
  yield* parser.end();
}

/** What the library makes of a document with nothing in it. */
const isBlank = (node: Node) => (node as Scalar).source === '' && (node as Scalar).type === 'PLAIN';

/** Text copied from a page fails far from its cause, or in words that don't name it. */
function pastedIn(text: string): YamlIssue | undefined {
  if (text.startsWith('```')) return new YamlIssue('The file starts with a Markdown fence. Remove it.', 0);
  const blank = /^ *(?:-|[\w$]+:)?\u00a0/m.exec(text);
  return blank ? new YamlIssue(NO_BREAK_SPACE, blank.index + blank[0].length - 1) : undefined;
}

const offsetOf = (node: unknown) => (node as Node | null)?.range?.[0] ?? 0;

/** A key is text as it was typed: `200`, `1.0` and `null` are names. */
const nameOf = (key: unknown) => (key as Scalar | null)?.source ?? '';

class Conversion {
  readonly spellings: Spellings = new WeakMap();
  readonly doubts: Doubt[] = [];
  readonly #yaml = loadYaml();
  /** An anchor has no size while its own value is being read. */
  readonly #anchors = new Map<string, { node: Node; value?: unknown; size?: number }>();
  readonly #path: Token[] = [];
  #size = 0;

  constructor(
    readonly most: number,
    readonly guards: NotationSettings | undefined,
  ) {}

  valueOf(node: Node | null): unknown {
    if (this.#yaml.isAlias(node)) return this.#aliased(node);
    if (!node?.anchor) return this.#plain(node);
    const [anchored, before] = [{ node }, this.#size];
    this.#anchors.set(node.anchor, anchored);
    return Object.assign(anchored, { value: this.#plain(node), size: this.#size - before }).value;
  }

  #aliased(alias: Alias): unknown {
    const anchored = this.#anchors.get(alias.source);
    const issue = (reason: string, kind: YamlIssue['kind'] = 'alias') =>
      new YamlIssue(`The alias *${alias.source} ${reason}.`, offsetOf(alias), kind);
    if (!anchored) throw issue('has no anchor before it. Text that starts with "*" needs quotes');
    if (anchored.size === undefined) throw issue('stands within its own anchor. Write recursion with "$ref"');
    this.#size += anchored.size;
    if (this.#size > this.most) throw issue(`expands the file to more than ${this.most} values`, 'expansion');
    return this.guards ? this.#copy(anchored.value, alias) : anchored.value;
  }

  #copy(value: unknown, alias: Alias): unknown {
    if (!isContainer(value)) return value;
    this.#checkDepth(alias);
    const entries = Object.entries(value).map(([key, child]) => {
      this.#path.push(key);
      const copy = this.#copy(child, alias);
      this.#path.pop();
      return [key, copy] as const;
    });
    return Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
  }

  #checkDepth(node: Node): void {
    if (this.guards && this.#path.length >= Math.min(this.guards.depth, MAX_DEPTH))
      throw new YamlIssue(TOO_DEEP, offsetOf(node), 'depth', pointerOf(this.#path));
  }

  #guard(node: Node): void {
    const { value, source = '' } = node as Scalar;
    // Checking a string takes as long as the string is, however few values the aliases make.
    this.#size += source.length;
    if (this.#yaml.isCollection(node)) this.#checkDepth(node);
    if (Number.isNaN(value) || (node.tag !== undefined && !JSON_TAG.test(node.tag)))
      throw new YamlIssue('JSON has no such value.', offsetOf(node), 'value', pointerOf(this.#path));
  }

  #isUnsafe(value: number, source: string | undefined): boolean {
    if (this.guards && !Number.isFinite(value)) return true;
    return this.guards?.unsafeIntegers !== 'round' && losesDigits(value, source);
  }

  #plain(node: Node | null): unknown {
    this.#size++;
    if (this.guards && node) this.#guard(node);
    if (this.#yaml.isMap(node)) return this.#object(node);
    if (this.#yaml.isSeq(node)) return this.#array(node);
    // Under `!!omap` and `!!pairs` the library puts bare pairs in the place of the items.
    if (this.#yaml.isPair(node)) return this.#object({ items: [node] });
    if (!node) return null;
    const value = scalarValue(node as Scalar);
    const exact = this.guards?.unsafeIntegers === 'bigint' ? exactInteger(value, (node as Scalar).source) : undefined;
    if (exact !== undefined) return exact;
    if (typeof value === 'number' && this.#isUnsafe(value, (node as Scalar).source)) this.#doubt('unsafeInteger', node);
    return value;
  }

  #doubt(code: Doubt['code'], node: unknown, ...below: Token[]): void {
    if (this.doubts.length >= (this.guards?.maxIssues ?? Infinity)) return;
    this.doubts.push({ code, pointer: pointerOf([...this.#path, ...below]), offset: offsetOf(node) });
  }

  #array({ items }: YAMLSeq): unknown[] {
    const array: unknown[] = [];
    for (const item of items) array.push(this.#child(array, array.length, item));
    return array;
  }

  #object({ items }: Pick<YAMLMap, 'items'>): JsonObject {
    const object: JsonObject = {};
    const merged: JsonObject[] = [];
    for (const { key, value: node } of items) {
      const name = this.#name(key);
      if (this.guards && name === '__proto__') this.#doubt('forbiddenKey', key, name);
      const value = this.#child(object, name, node);
      if (name === '<<' && (key as Scalar).type === 'PLAIN') merged.push(...mergeSources(value, key));
      else if (!Object.hasOwn(object, name)) setProperty(object, name, value);
      else if (this.guards || equal(object[name], value)) this.#doubt('duplicateKey', key, name);
      else throw new YamlIssue(`The key ${JSON.stringify(name)} appears twice, with different values.`, offsetOf(key));
    }
    for (const source of merged) this.#merge(source, object);
    return object;
  }

  #name(key: unknown): string {
    const doubts = this.doubts.length;
    const value = this.#yaml.isCollection(key) ? key : this.valueOf(key as Node);
    if (isContainer(value))
      throw new YamlIssue('A key must be text. Text that starts with "{" or "[" needs quotes.', offsetOf(key), 'key');
    // A key is kept as it was typed, so a long number loses no digits there.
    this.doubts.length = doubts;
    const name = this.#yaml.isAlias(key) ? `${value}` : nameOf(key);
    // Indented by these, a key would land in another mapping without a word.
    if (name.startsWith('\u00a0') && (key as Scalar).type === 'PLAIN')
      throw new YamlIssue(NO_BREAK_SPACE, offsetOf(key));
    return name;
  }

  #merge(source: JsonObject, object: JsonObject): void {
    for (const [name, value] of Object.entries(source)) {
      if (Object.hasOwn(object, name)) continue;
      setProperty(object, name, value);
      this.#spell(object, name, this.spellings.get(source)?.get(name));
    }
  }

  #child(container: object, key: Token, node: unknown): unknown {
    this.#path.push(key);
    const value = this.valueOf(node as Node | null);
    this.#path.pop();
    const typed = this.#yaml.isAlias(node) ? this.#anchors.get(node.source)?.node : node;
    if (typeof value !== 'string' && this.#yaml.isScalar(typed) && typed.source !== `${value}`)
      this.#spell(container, key, typed.source);
    return value;
  }

  #spell(container: object, key: Token, text: string | undefined): void {
    if (text && !this.guards) getOrCreate(this.spellings, container, () => new Map()).set(`${key}`, text);
  }
}

const JSON_TAG = /^(?:!|tag:yaml\.org,2002:(?:str|int|float|bool|null|seq|map|merge))$/;
const TYPED = /^tag:yaml\.org,2002:(int|float|bool|null|seq|map)$/;

/** Where a value does not fit its tag, the library only warns and leaves it as text. */
function scalarValue(node: Scalar): unknown {
  const { value = null, source = '', tag = '' } = node;
  // YAML 1.1 has dates and binary data.
  if (value !== null && (typeof value === 'object' || typeof value === 'symbol')) return source;
  const type = typeof value === 'string' ? TYPED.exec(tag)?.[1] : undefined;
  if (!type) return value;
  if (type === 'float' && /^[-+]?\d+$/.test(source)) return Number(source);
  throw new YamlIssue(`This value does not fit its tag, !!${type}.`, offsetOf(node));
}

/** The bigint for a large integer in decimal, hexadecimal, octal or binary. YAML 1.1 reads a leading zero as octal. */
function exactInteger(value: unknown, source = ''): bigint | undefined {
  const digits =
    isUnsafeNumber(value) && /^[-+]?([1-9]\d*|0x[\da-f]+|0o[0-7]+|0b[01]+)$/i.exec(source.replaceAll('_', ''))?.[1];
  return digits ? BigInt(digits) * (source.startsWith('-') ? -1n : 1n) : undefined;
}

/** An integer in any base that is past 2^53, or a number that overflows. */
function losesDigits(value: number, source = ''): boolean {
  if (/^[-+]?(?:[\d_]+|0[box][\da-f_]+)$/i.test(source)) return !Number.isSafeInteger(value);
  return !Number.isFinite(value) && /\d/.test(source);
}

function mergeSources(value: unknown, key: unknown): JsonObject[] {
  const sources = [value].flat();
  if (sources.every(isObject)) return sources;
  throw new YamlIssue('The merge key "<<" takes a mapping, or a list of them.', offsetOf(key));
}
