// express-openapi-validator's own rules for a query, and the form in which its handlers get one.
import type { Contract } from '../contract/contract.js';
import { resolveStyles, type Style } from '../contract/styles.js';
import { DEFAULT_LIMITS } from '../http/options/options.js';
import { decodeUtf8Pair } from '../http/request/parameters/query-reader.js';
import { queryReader, type Reading } from '../http/request/parameters/readers.js';
import { splitPair } from '../http/request/parameters/splitting.js';
import { isObject, type JsonObject, Kind, setProperty } from '../json/value.js';
import { kindsOf } from '../schema/analysis/static.js';
import { type Checker, createChecker } from '../schema/checkers/checker.js';
import { isNever } from '../schema/plan/node.js';
import { BadRequest } from './errors.js';

interface Pair {
  name: string;
  /** The name before any bracket. */
  root: string;
  raw: string;
  text: string;
}

interface Parameter {
  allowsReserved: boolean;
  allowsEmpty: boolean;
  /** What separates the items of its value, encoded or not. */
  separator: RegExp | undefined;
}

const RESERVED = /[:/?#[\]@!$&'()*+,;]/;
const COMMA = /,|%2c/gi;

export class QueryRules {
  readonly #parameters = new Map<string, Parameter>();
  /** The names that stand for a property of an exploded object, or for an API key. */
  readonly #otherNames: Set<string>;
  /** The exploded objects that take any name, and the deep objects. */
  readonly #open: string[] = [];
  readonly #deep: string[] = [];
  readonly #checker: Checker;
  readonly #read: (query: string) => Reading;
  readonly #readText = queryReader({ checker: createChecker(true), limits: DEFAULT_LIMITS, unsafeIntegers: 'reject' });
  readonly #allowsUnknown: boolean;

  constructor(
    contract: Contract,
    definitions: JsonObject[],
    checker: Checker,
    apiKeys: string[],
    allowsUnknown: boolean,
  ) {
    const given = Object.entries(contract.styles?.query ?? {});
    // An empty value is refused here or handed on, and never counts as absent.
    const styles = Object.fromEntries(given.map(([name, { allowEmptyValue: _, ...style }]) => [name, style]));
    const resolved = resolveStyles(styles, 'form');
    this.#checker = checker;
    this.#otherNames = new Set(apiKeys);
    for (const definition of definitions) this.#add(definition, resolved.get(`${definition.name}`), styles);
    this.#allowsUnknown = allowsUnknown || definitions.some(({ name }) => this.#takesAnyName(`${name}`));
    this.#read = queryReader({ checker, styles, limits: DEFAULT_LIMITS, unsafeIntegers: 'reject' }, apiKeys);
  }

  #add(
    { name: given, allowReserved, allowEmptyValue }: JsonObject,
    style: Style | undefined,
    styles: JsonObject,
  ): void {
    const name = `${given}`;
    const schemas = this.#checker.rootSchemas().property(name);
    const kinds = schemas.given.reduce<number>((all, node) => all & kindsOf(node), Kind.any);
    const isForm = style?.name === 'form' && !style.content;
    const isJoined =
      isForm &&
      (kinds & (Kind.array | Kind.object)) !== 0 &&
      (!style.explode || (allowReserved === true && !(kinds & Kind.string)));
    if (isJoined) styles[name] = { style: 'form', explode: false };
    if (style?.name === 'deepObject' && schemas.branchings.length === 0 && kinds & Kind.object) this.#deep.push(name);
    if (isForm && style.explode && kinds & Kind.object) {
      for (const property of schemas.possible.declaredNames()) this.#otherNames.add(property);
      this.#open.push(name);
    }
    const separator = isJoined ? COMMA : undefined;
    this.#parameters.set(name, {
      allowsReserved: allowReserved === true,
      allowsEmpty: allowEmptyValue === true,
      separator,
    });
  }

  #takesAnyName(name: string): boolean {
    const { nodes, rulesForOthers } = this.#checker.rootSchemas().property(name);
    const saysSo =
      nodes.some(({ source }) => source.additionalProperties === true) || rulesForOthers.some((node) => !isNever(node));
    return saysSo && (this.#open.includes(name) || this.#deep.includes(name));
  }

  /** Throws a `BadRequest` on a name or a spelling that is not allowed. `finish` gives the checked value its last form. */
  read(query: string): Reading & { finish(checked: JsonObject): JsonObject } {
    const pairs = query.split('&').filter(Boolean).map(pairOf);
    for (const pair of pairs) this.#checkSpelling(pair);
    if (!this.#allowsUnknown) for (const pair of pairs) this.#checkName(pair);
    const reading = this.#read(pairs.map((pair) => this.#withPlainCommas(pair)).join('&'));
    this.#fillDeepObjects(reading.value);
    const unknown = pairs.filter((pair) => !this.#isKnown(pair));
    return { ...reading, finish: (checked) => this.#withUnknown(checked, unknown) };
  }

  #checkSpelling({ name, raw }: Pair): void {
    const parameter = this.#parameters.get(name);
    if (!parameter || parameter.allowsReserved) return;
    if (!RESERVED.test(parameter.separator ? raw.replace(parameter.separator, '') : raw)) return;
    throw refusal(name, `Parameter '${name}' must be url encoded. Its value may not contain reserved characters.`);
  }

  #checkName(pair: Pair): void {
    const { name, root, raw } = pair;
    if (!this.#isKnown(pair)) throw refusal(root, `Unknown query parameter '${root}'`);
    if (raw !== '' || name !== root || this.#parameters.get(name)?.allowsEmpty) return;
    throw refusal(name, `Empty value found for query parameter '${name}'`);
  }

  #isKnown({ name, root }: Pair): boolean {
    return [name, root].some((one) => this.#parameters.has(one) || this.#otherNames.has(one));
  }

  /** Many clients escape the commas of a list, and express-openapi-validator splits at those too. */
  #withPlainCommas({ name, text }: Pair): string {
    const separator = this.#parameters.get(name)?.separator;
    return separator ? text.replace(separator, ',') : text;
  }

  /** Handlers read into a deep object without testing for it, so it is there unless that would be invalid. */
  #fillDeepObjects(query: JsonObject): void {
    for (const name of this.#deep) {
      const schemas = this.#checker.rootSchemas().property(name);
      if (Object.hasOwn(query, name) || schemas.annotatedWith('makeDefault')) continue;
      if (schemas.given.every((node) => this.#checker.passes(node, {}))) setProperty(query, name, {});
    }
  }

  /** A name that no schema lists stays at the top, as text, also where an exploded object has checked it. */
  #withUnknown(checked: JsonObject, unknown: Pair[]): JsonObject {
    if (unknown.length === 0) return checked;
    const texts = this.#readText(unknown.map(({ text }) => text).join('&')).value;
    const query = { ...checked };
    for (const name of this.#open) {
      const object = query[name];
      if (!isObject(object)) continue;
      const taken = Object.keys(texts).filter((key) => Object.hasOwn(object, key));
      for (const key of taken) setProperty(query, key, texts[key]);
      const rest = Object.entries(object).filter(([key]) => !taken.includes(key));
      if (rest.length > 0) query[name] = Object.fromEntries(rest);
      else delete query[name];
    }
    return query;
  }
}

function pairOf(text: string): Pair {
  const [rawName, raw] = splitPair(text);
  const name = decodeUtf8Pair(rawName) ?? rawName;
  return { name, root: /^[^[]+/.exec(name)?.[0] ?? name, raw, text };
}

function refusal(name: string, message: string): BadRequest {
  return new BadRequest({ path: `/query/${name}`, message });
}
