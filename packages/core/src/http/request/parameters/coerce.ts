import { type ParseSettings, parseJson } from '../../../json/parse.js';
import { indexOf, pointerOf, type Token } from '../../../json/pointer.js';
import { hasChildren, type JsonObject, Kind } from '../../../json/value.js';
import type { RawIssue } from '../../../schema/issue.js';
import { type Children, resolveBranches } from './branches.js';
import type { CompactMap } from './compact-map.js';
import { type DecodedValue, DelimitedValue, issueAt, NO_ITEMS, RawParameter, type RawValue } from './fields.js';
import type { ParameterSchema } from './parameter-schema.js';
import { losesDigits, scalarsOf } from './scalars.js';

export interface Rules {
  /** In a form, a blank field is absent, `on` is true, and an object may be written as JSON. */
  inForm: boolean;
  /** In a query or a cookie, the second reading takes JSON for an object too. */
  takesJson: boolean;
  depth: number;
  unsafeIntegers: ParseSettings['unsafeIntegers'];
}

const SCALAR = Kind.string | Kind.number | Kind.boolean;
/** One value is an array of one, but an array of itself would be wrapped for ever. */
const MAX_WRAPS = 4;

/** Turns the fields of one request part into the value that its schema asks for. `undefined` stands for absent. */
export class Coercer {
  /** Something was met that the second reading may understand otherwise. */
  isAmbiguous = false;
  readonly #isSecond: boolean;
  readonly #rules: Rules;
  readonly #issues: RawIssue[];
  readonly #path: Token[] = [];
  #wraps = 0;

  constructor(rules: Rules, issues: RawIssue[], reading: 'first' | 'second') {
    this.#isSecond = reading === 'second';
    this.#rules = rules;
    this.#issues = issues;
  }

  object(properties: CompactMap<RawParameter>, unresolved: ParameterSchema): JsonObject {
    const entries = properties.entries();
    const schema = unresolved.branching ? this.#resolveBranches(unresolved, Kind.object, entries) : unresolved;
    const object: JsonObject = {};
    for (let i = 0; i < entries.length; i++) {
      const name = entries[i][0];
      const field = entries[i][1];
      this.#path.push(name);
      let value = name === '__proto__' ? this.#report('forbiddenKey') : this.#field(field, schema.child(name));
      if (value === undefined && schema.needs(name) && this.#triesOthers())
        value = blankValue(field, schema.child(name));
      if (value !== undefined) object[name] = value;
      this.#path.pop();
    }
    return object;
  }

  #field({ values, properties, isList }: RawParameter, schema: ParameterSchema): unknown {
    if (properties) {
      if (values.length > 0) this.#report('duplicateKey');
      return this.#nested(properties, schema);
    }
    if (values.length === 1 && values[0] === NO_ITEMS && (isList || schema.wants(Kind.array))) return [];
    if (values.length === 1 && !isList) return this.#value(values[0], schema);
    if (isList || schema.kinds & Kind.array || schema.kinds === 0) return this.#repeated(values, schema);
    this.#report('duplicateKey');
    return this.#tryCoerce(new RawParameter([values[0]]), schema) ?? '';
  }

  #repeated(values: RawParameter['values'], schema: ParameterSchema): unknown {
    const convert = (sent: RawParameter['values']) => this.#array(sent.flatMap(itemsOf), schema);
    if (!values.some((value) => resplitOf(value) !== value) || !this.#triesOthers()) return convert(values);
    const passing = [values, values.map(resplitOf)].find((sent) => schema.passes(this.#quietly(() => convert(sent))));
    return convert(passing ?? values);
  }

  #nested(properties: CompactMap<RawParameter>, schema: ParameterSchema): unknown {
    const items = schema.kinds & Kind.array ? indexedItems(properties, schema) : undefined;
    if (items) return this.#array(items, schema);
    const object = this.object(properties, schema);
    return this.#rules.inForm && !hasChildren(object) ? undefined : object;
  }

  #array(fields: readonly RawParameter[], unresolved: ParameterSchema): unknown[] | undefined {
    const schema = unresolved.branching
      ? this.#resolveBranches(unresolved, Kind.array, [...fields.entries()])
      : unresolved;
    const items: unknown[] = [];
    let length = 0;
    for (const field of fields) {
      this.#path.push(items.length);
      const value = this.#field(field, schema.child(items.length));
      this.#path.pop();
      if (value !== undefined) length = items.push(value);
      // Dropping a blank from a tuple would move the later items to other meanings.
      else if (items.length < schema.tupleLength) items.push('');
    }
    items.length = length;
    return length === 0 && fields.length > 0 ? undefined : items;
  }

  #value(value: RawValue | RawParameter, schema: ParameterSchema): unknown {
    if (typeof value === 'string') return this.#text(value, schema);
    if (value instanceof RawParameter) return this.#field(value, schema);
    if (value instanceof DelimitedValue) return this.#delimitedOrOther(value, schema);
    return this.#decoded(value, schema);
  }

  #decoded({ value, whole }: DecodedValue, schema: ParameterSchema): unknown {
    if ((schema.kinds & ~Kind.null) !== Kind.array) return value;
    const isItem = !Array.isArray(value) && value !== null;
    if (isItem && !whole) return [value];
    // In a form, each item of a list may be a JSON field of its own, and there may be just one.
    if (!this.#rules.inForm || !this.#triesOthers()) return value;
    return isItem || (!schema.passes(value) && schema.passes([value])) ? [value] : value;
  }

  #delimitedOrOther(delimited: DelimitedValue, schema: ParameterSchema): unknown {
    const { text = '', resplit } = delimited;
    const isJson = this.#rules.takesJson && isJsonFor(schema, text);
    const isAmbiguous = (isJson || resplit || delimited.text === '') && schema.wants(Kind.array | Kind.object);
    if (!isAmbiguous || !this.#triesOthers()) return this.#delimited(delimited, schema);
    const value = this.#quietly(() => this.#delimited(delimited, schema));
    if (value === undefined || schema.passes(value)) return this.#delimited(delimited, schema);
    if (isJson) return this.#json(text);
    if (!resplit) return emptyValue(schema) ?? value;
    // Where items can't be text, the issues of the split list are the ones that help.
    const isBetter =
      !(schema.child(0).kinds & Kind.string) || schema.passes(this.#quietly(() => this.#delimited(resplit, schema)));
    return this.#delimited(isBetter ? resplit : delimited, schema);
  }

  #delimited({ text, items, properties }: DelimitedValue, schema: ParameterSchema): unknown {
    if (text !== undefined) {
      if (text === '' || !schema.wants(Kind.array | Kind.object)) return this.#text(text, schema);
      if (schema.kinds & Kind.string && schema.passes(text)) return text;
    }
    const object = properties && fieldWith(properties);
    const mayBeList = items && schema.kinds & Kind.array;
    if (object && schema.kinds & Kind.object) {
      if (!mayBeList || (!schema.open && schema.passes(this.#tryCoerce(object, schema))))
        return this.#field(object, schema);
    }
    if (items?.length === 1) return this.#text(items[0], schema);
    if (mayBeList) return this.#array(items.map(fieldOf), schema);
    // No reading fits. The checker will say what was expected.
    return text ?? items ?? {};
  }

  #text(text: string, schema: ParameterSchema): unknown {
    const { kinds } = schema;
    if (schema.tested) return this.#tryCoerce(fieldOf(text), schema.tested) ?? text;
    if (schema.open || kinds === Kind.string || kinds === 0) return text;
    if (kinds & Kind.string && schema.passes(text)) return text;
    if (text === '') return this.#empty(schema);
    if (this.#isJson(text, schema)) return this.#json(text);
    const isLarge = kinds & Kind.number && losesDigits(text);
    const isExact = isLarge && Number.isFinite(Number(text)) && this.#rules.unsafeIntegers === 'bigint';
    if (isLarge && !isExact && this.#rules.unsafeIntegers !== 'round') {
      this.#report('unsafeInteger');
      return text;
    }
    const scalars = isExact ? [BigInt(text)] : scalarsOf(text, kinds, this.#rules.inForm);
    const mayWrap = kinds & Kind.array && this.#wraps < MAX_WRAPS;
    if (scalars.length === 1 && !mayWrap) return scalars[0];
    for (const scalar of scalars) if (schema.passes(scalar)) return scalar;
    if (mayWrap) {
      this.#wraps++;
      const list = new RawParameter([text]);
      list.isList = true;
      const wrapped =
        !(kinds & SCALAR) || schema.passes(this.#tryCoerce(list, schema)) ? this.#field(list, schema) : undefined;
      this.#wraps--;
      if (wrapped) return wrapped;
    }
    // Nothing passes. A number that is too large is better told so than that it is no number.
    return scalars.length > 0 ? scalars[0] : text;
  }

  /** qs and jQuery write `null` as an empty value. */
  #empty({ kinds }: ParameterSchema): unknown {
    if (this.#rules.inForm && (kinds & ~Kind.null) !== Kind.string) return undefined;
    return kinds & Kind.null && this.#triesOthers() ? null : '';
  }

  #isJson(text: string, schema: ParameterSchema): boolean {
    if (!this.#rules.takesJson || !isJsonFor(schema, text)) return false;
    return this.#rules.inForm || (this.#triesOthers() && !schema.passes([text]));
  }

  /** Asked wherever the two readings differ. */
  #triesOthers(): boolean {
    this.isAmbiguous = true;
    return this.#isSecond;
  }

  #json(text: string): unknown {
    return readJson(text.replace(/^\ufeff/, ''), this.#path, this.#rules, this.#issues);
  }

  #resolveBranches(schema: ParameterSchema, kind: number, children: Children): ParameterSchema {
    return resolveBranches(schema, kind, children, (field, child) => this.#tryCoerce(field, child));
  }

  #tryCoerce(field: RawParameter, schema: ParameterSchema): unknown {
    return this.#quietly(() => this.#field(field, schema));
  }

  #quietly(convert: () => unknown): unknown {
    const reported = this.#issues.length;
    const value = convert();
    this.#issues.length = reported;
    return value;
  }

  #report(code: string): undefined {
    this.#issues.push(issueAt(this.#path, code));
  }
}

/** The JSON in a parameter. Its issues are added to `issues`; the text stands in for what can't be parsed. */
export function readJson(text: string, path: readonly Token[], rules: Rules, issues: RawIssue[]): unknown {
  const parsed = parseJson(text, {
    depth: rules.depth - path.length,
    unsafeIntegers: rules.unsafeIntegers,
    causes: true,
  });
  if (parsed.ok) return parsed.value;
  const fatal = parsed.issues.find(({ code }) => code === 'syntax' || code === 'depth');
  if (fatal) {
    issues.push(issueAt(path, fatal.code, fatal.code === 'depth' ? { limit: rules.depth } : fatal.params));
    return text;
  }
  for (const issue of parsed.issues)
    issues.push({ ...issue, pointer: pointerOf(path) + issue.pointer, schemaPointer: '' });
  return JSON.parse(text);
}

/** OpenAPI's default for an object in a form is JSON, and `FormData` can't label a text field as such. */
function isJsonFor(schema: ParameterSchema, text: string): boolean {
  // Text from a file may start with a blank line or a byte-order mark.
  const first = text.trimStart()[0];
  if (first === '{') return schema.wants(Kind.object);
  return first === '[' && schema.wants(Kind.array) && !(schema.child(0).kinds & Kind.string);
}

/** What an empty value means in a style with separators. */
function emptyValue(schema: ParameterSchema): unknown {
  return [[], {}].find((value) => schema.passes(value));
}

/** A blank field of a form counts as absent. This is what it means where it must not be absent. */
function blankValue({ values, properties, isList }: RawParameter, schema: ParameterSchema): unknown {
  if (properties || isList) return undefined;
  if (schema.wants(Kind.null)) return null;
  return values[0] instanceof DelimitedValue ? emptyValue(schema) : undefined;
}

function resplitOf(value: RawValue | RawParameter): RawValue | RawParameter {
  return (value instanceof DelimitedValue && value.resplit) || value;
}

/** Shared, since a body of nothing but commas has as many blank items as bytes. */
const BLANK = new RawParameter(['']);

function fieldOf(value: RawValue | RawParameter): RawParameter {
  if (value === '') return BLANK;
  return value instanceof RawParameter ? value : new RawParameter([value]);
}

function fieldWith(properties: NonNullable<DelimitedValue['properties']>): RawParameter {
  const field = new RawParameter();
  for (const [name, text] of properties) field.property(name).add(text);
  return field;
}

/** `t=a,b&t=c` is three items. */
function itemsOf(value: RawValue | RawParameter): RawParameter[] {
  return value instanceof DelimitedValue && value.items ? value.items.map(fieldOf) : [fieldOf(value)];
}

/**
 * The items of `t[0]=a&t[1]=b`. An index only gives the order, so a huge one costs nothing, and the gap that a row
 * deleted from a form leaves is closed. Not so in a tuple, nor where an object would do as well.
 */
function indexedItems(properties: CompactMap<RawParameter>, schema: ParameterSchema): RawParameter[] | undefined {
  if (indexOf(properties.firstName ?? '0') === undefined) return undefined;
  const names = properties.entries().map(([name]) => name);
  if (names.some((name) => indexOf(name) === undefined)) return undefined;
  names.sort((a, b) => a.length - b.length || (a < b ? -1 : 1));
  const exact = schema.kinds & Kind.object ? names.length : schema.tupleLength;
  if (names.some((name, i) => i < exact && name !== `${i}`)) return undefined;
  return names.map((name) => properties.get(name) as RawParameter);
}
