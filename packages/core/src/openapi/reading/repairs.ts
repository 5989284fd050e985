import { isObject, type JsonObject } from '../../json/value.js';
import { KINDS_BY_TYPE } from '../../schema/plan/type-names.js';
import { flagOf } from './cursor.js';
import { translatedPattern } from './foreign-pattern.js';
import type { SchemaEdit } from './schema-edit.js';

type Repair = (operand: unknown, keyword: string, edit: SchemaEdit) => void;

const TYPE_ALIASES = new Map([
  ['int', 'integer'],
  ['long', 'integer'],
  ['float', 'number'],
  ['double', 'number'],
  ['bool', 'boolean'],
  ['file', 'string'],
  ['date', 'string'],
  ['datetime', 'string'],
]);

function typeName(entry: unknown): unknown {
  const name = entry === null || typeof entry === 'string' ? `${entry}`.toLowerCase() : '';
  return KINDS_BY_TYPE.has(name) ? name : (TYPE_ALIASES.get(name) ?? entry);
}

const type: Repair = (operand, keyword, edit) => {
  if (KINDS_BY_TYPE.has(operand as string)) return;
  if (operand === 'file') {
    edit.set(keyword, 'string');
    edit.set('format', 'binary');
  } else if (operand === 'any' || operand === '') {
    edit.repair(keyword, undefined, `"${operand}" is no type; any value is allowed here.`);
  } else if ([operand].flat().some((entry) => typeName(entry) !== entry)) {
    const meant = Array.isArray(operand) ? operand.map(typeName) : typeName(operand);
    edit.repair(keyword, meant, `The type ${JSON.stringify(operand)} is read as ${JSON.stringify(meant)}.`);
  }
};

const isNumeral = (value: unknown): value is string =>
  typeof value === 'string' && /^-?\d+(?:\.\d+)?(?:e[+-]?\d+)?$/i.test(value);

const number: Repair = (operand, keyword, edit) => {
  if (isNumeral(operand)) edit.repair(keyword, Number(operand), `"${keyword}" is in quotes; it is read as a number.`);
};

const flag: Repair = (operand, keyword, edit) => {
  const meant = flagOf(operand);
  if (meant !== undefined) edit.repair(keyword, meant, `"${keyword}" is text; it is read as ${meant}.`);
};

/** A flag beside the bound up to OpenAPI 3.0, and the bound itself since. */
const exclusive: Repair = (given, keyword, edit) => {
  number(given, keyword, edit);
  flag(given, keyword, edit);
  const bound = keyword === 'exclusiveMinimum' ? 'minimum' : 'maximum';
  number(edit.schema[bound], bound, edit);
  const { [keyword]: operand, [bound]: limit } = edit.schema;
  const takesFlag = !edit.dialect.keywords.has('const');
  if (takesFlag && typeof operand === 'number') {
    const isLooser = typeof limit === 'number' && (bound === 'minimum' ? operand < limit : operand > limit);
    edit.repair(keyword, !isLooser, `"${keyword}" is a number, as in OpenAPI 3.1; it is read that way.`);
    if (!isLooser) edit.set(bound, operand);
  } else if (!takesFlag && typeof operand === 'boolean') {
    edit.repair(
      keyword,
      operand ? limit : undefined,
      `"${keyword}" is a flag, as in OpenAPI 3.0; it is read that way.`,
    );
    if (operand) edit.set(bound, undefined);
  }
};

const required: Repair = (operand, keyword, edit) => {
  if (typeof operand === 'boolean' || flagOf(operand) !== undefined) {
    const isProperty = edit.cursor.parent?.token === 'properties';
    const reading = isProperty ? 'it is read as if its object listed it' : 'it is ignored';
    edit.repair(keyword, undefined, `"required" takes a list of member names, not ${operand}; ${reading}.`);
  } else if (
    typeof operand === 'string' ||
    (Array.isArray(operand) && operand.some((name) => typeof name !== 'string'))
  ) {
    edit.repair(keyword, edit.cursor.at(keyword).texts(), '"required" takes a list of names as text; it is read so.');
  }
};

/** Takes up `required: true` from the properties. It runs last, after the object's own `required` is normalised. */
export function gatherRequired(edit: SchemaEdit): void {
  const { properties } = edit.cursor.value as JsonObject;
  if (!isObject(properties)) return;
  for (const name in properties) {
    const said = (properties[name] as JsonObject | null)?.required;
    if (said !== true && flagOf(said) !== true) continue;
    edit.set('required', [edit.schema.required ?? [], name].flat());
  }
}

const pattern: Repair = (operand, keyword, edit) => {
  const meant = translatedPattern(edit.cursor.text(keyword) ?? '');
  if (meant !== undefined) {
    edit.repair(keyword, meant, `The pattern is not in ECMAScript's syntax; it is read as ${JSON.stringify(meant)}.`);
  } else if (typeof operand === 'number') {
    edit.set(keyword, edit.cursor.text(keyword));
  }
};

const list: Repair = (operand, keyword, edit) => {
  if (!Array.isArray(operand) || operand.length > 0) return;
  edit.repair(keyword, undefined, `"${keyword}" is an empty list; it is ignored.`);
};

/** What YAML made of an unquoted value, or the author of a quoted one, where `type` says otherwise. */
function retyped(value: unknown, text: string | undefined, { type, format }: JsonObject): unknown {
  // Other YAML parsers make dates, which then arrive in a document object.
  if (value instanceof Date)
    return format === 'date-time' ? value.toJSON() : value.toJSON()?.replace('T00:00:00.000Z', '');
  if (type === 'string') return text ?? value;
  if (type === 'boolean') return flagOf(value) ?? value;
  return (type === 'integer' || type === 'number') && isNumeral(value) ? Number(value) : value;
}

const oneValue: Repair = (operand, keyword, edit) => {
  const meant = retyped(operand, edit.cursor.text(keyword), edit.schema);
  if (meant !== operand)
    edit.repair(keyword, meant, `"${keyword}" is read as ${JSON.stringify(meant)}, to fit the type.`);
};

const values: Repair = (operand, keyword, edit) => {
  if (!Array.isArray(operand)) return;
  if (edit.dialect.name === 'openapi-3.0') list(operand, keyword, edit);
  const cursor = edit.cursor.at(keyword);
  const meant = operand.map((value, index) => retyped(value, cursor.text(index), edit.schema));
  if (meant.some((value, index) => value !== operand[index])) {
    edit.repair(keyword, meant, 'Some values of "enum" do not have the type beside it; they are converted.');
  }
};

const nullable: Repair = (operand, keyword, edit) => {
  if (!edit.dialect.keywords.has('nullable')) return;
  flag(operand, keyword, edit);
  if (edit.schema[keyword] === true) edit.set('nullable', true);
};

/** Kubernetes marks its union of the two this way, beside `type: string`. */
const format: Repair = (operand, keyword, edit) => {
  if (operand !== 'int-or-string' || edit.schema.type !== 'string') return;
  edit.set('type', ['string', 'integer']);
  edit.set(keyword, undefined);
};

const each = (repair: Repair, keywords: string) => keywords.split(' ').map((keyword) => [keyword, repair] as const);

/** By keyword: what documents write in place of what the standard asks, where only one thing can be meant. */
export const REPAIRS: ReadonlyMap<string, Repair> = new Map([
  ...each(number, 'minimum maximum multipleOf minLength maxLength minItems maxItems minProperties maxProperties'),
  ...each(flag, 'uniqueItems readOnly writeOnly additionalProperties nullable'),
  ...each(exclusive, 'exclusiveMinimum exclusiveMaximum'),
  ...each(list, 'allOf anyOf oneOf items properties'),
  ...each(oneValue, 'default const'),
  ['type', type],
  ['required', required],
  ['pattern', pattern],
  ['format', format],
  ['enum', values],
  ['x-nullable', nullable],
]);

/** Repairs that move subschemas, so they come after those subschemas are normalised in their own places. */
export function rearrange(edit: SchemaEdit, isAlwaysNullable: boolean): void {
  const { schema, dialect } = edit;
  const { items, additionalItems, $ref } = schema;
  if (Array.isArray(items) && dialect.name === '2020-12' && schema.prefixItems === undefined) {
    edit.repair('items', additionalItems, '"items" is a list, as in older drafts; it is read as "prefixItems".');
    edit.set('prefixItems', items);
    edit.set('additionalItems', undefined);
  }
  if (
    schema.type === 'array' &&
    Array.isArray(schema.enum) &&
    schema.enum.every((value) => typeof value !== 'object')
  ) {
    edit.set('items', { allOf: [items ?? {}, { enum: schema.enum }] });
    edit.repair('enum', undefined, '"enum" lists no array; it is read as the values of the items.');
  }
  if ($ref !== undefined && schema.nullable === true && dialect.keywords.has('nullable')) {
    for (const name of Object.keys(schema)) if (!dialect.keywords.get(name)?.annotates) edit.set(name, undefined);
    edit.set('allOf', [{ $ref }]);
    if (isAlwaysNullable) edit.set('nullable', true);
    else edit.repair('nullable', true, 'The standard ignores "nullable" beside "$ref"; it is honoured here.');
  }
}
