import { isObject, type JsonObject } from '../../json/value.js';
import { KINDS_BY_TYPE } from '../../schema/plan/type-names.js';
import { flagOf } from './cursor.js';
import { translatedPattern } from './foreign-pattern.js';
import type { SchemaEdit } from './schema-edit.js';

type Repair = (operand: unknown, keyword: string, draft: SchemaEdit) => void;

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

const type: Repair = (operand, keyword, draft) => {
  if (KINDS_BY_TYPE.has(operand as string)) return;
  if (operand === 'file') {
    draft.set(keyword, 'string');
    draft.set('format', 'binary');
  } else if (operand === 'any' || operand === '') {
    draft.repair(keyword, undefined, `"${operand}" is no type; any value is allowed here.`);
  } else if ([operand].flat().some((entry) => typeName(entry) !== entry)) {
    const meant = Array.isArray(operand) ? operand.map(typeName) : typeName(operand);
    draft.repair(keyword, meant, `The type ${JSON.stringify(operand)} is read as ${JSON.stringify(meant)}.`);
  }
};

const isNumeral = (value: unknown): value is string =>
  typeof value === 'string' && /^-?\d+(?:\.\d+)?(?:e[+-]?\d+)?$/i.test(value);

const number: Repair = (operand, keyword, draft) => {
  if (isNumeral(operand)) draft.repair(keyword, Number(operand), `"${keyword}" is in quotes; it is read as a number.`);
};

const flag: Repair = (operand, keyword, draft) => {
  const meant = flagOf(operand);
  if (meant !== undefined) draft.repair(keyword, meant, `"${keyword}" is text; it is read as ${meant}.`);
};

/** A flag beside the bound up to OpenAPI 3.0, and the bound itself since. */
const exclusive: Repair = (given, keyword, draft) => {
  number(given, keyword, draft);
  flag(given, keyword, draft);
  const bound = keyword === 'exclusiveMinimum' ? 'minimum' : 'maximum';
  number(draft.schema[bound], bound, draft);
  const { [keyword]: operand, [bound]: limit } = draft.schema;
  const takesFlag = !draft.dialect.keywords.has('const');
  if (takesFlag && typeof operand === 'number') {
    const isLooser = typeof limit === 'number' && (bound === 'minimum' ? operand < limit : operand > limit);
    draft.repair(keyword, !isLooser, `"${keyword}" is a number, as in OpenAPI 3.1; it is read that way.`);
    if (!isLooser) draft.set(bound, operand);
  } else if (!takesFlag && typeof operand === 'boolean') {
    draft.repair(
      keyword,
      operand ? limit : undefined,
      `"${keyword}" is a flag, as in OpenAPI 3.0; it is read that way.`,
    );
    if (operand) draft.set(bound, undefined);
  }
};

const required: Repair = (operand, keyword, draft) => {
  if (typeof operand === 'boolean' || flagOf(operand) !== undefined) {
    const isProperty = draft.place.parent?.token === 'properties';
    const reading = isProperty ? 'it is read as if its object listed it' : 'it is ignored';
    draft.repair(keyword, undefined, `"required" takes a list of member names, not ${operand}; ${reading}.`);
  } else if (
    typeof operand === 'string' ||
    (Array.isArray(operand) && operand.some((name) => typeof name !== 'string'))
  ) {
    draft.repair(keyword, draft.place.at(keyword).texts(), '"required" takes a list of names as text; it is read so.');
  }
};

/** Takes up `required: true` from the properties. It runs last, after the object's own `required` is mended. */
export function gatherRequired(draft: SchemaEdit): void {
  const { properties } = draft.place.value as JsonObject;
  if (!isObject(properties)) return;
  for (const name in properties) {
    const said = (properties[name] as JsonObject | null)?.required;
    if (said !== true && flagOf(said) !== true) continue;
    draft.set('required', [draft.schema.required ?? [], name].flat());
  }
}

const pattern: Repair = (operand, keyword, draft) => {
  const meant = translatedPattern(draft.place.text(keyword) ?? '');
  if (meant !== undefined) {
    draft.repair(keyword, meant, `The pattern is not in ECMAScript's syntax; it is read as ${JSON.stringify(meant)}.`);
  } else if (typeof operand === 'number') {
    draft.set(keyword, draft.place.text(keyword));
  }
};

const list: Repair = (operand, keyword, draft) => {
  if (!Array.isArray(operand) || operand.length > 0) return;
  draft.repair(keyword, undefined, `"${keyword}" is an empty list; it is ignored.`);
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

const oneValue: Repair = (operand, keyword, draft) => {
  const meant = retyped(operand, draft.place.text(keyword), draft.schema);
  if (meant !== operand)
    draft.repair(keyword, meant, `"${keyword}" is read as ${JSON.stringify(meant)}, to fit the type.`);
};

const values: Repair = (operand, keyword, draft) => {
  if (!Array.isArray(operand)) return;
  if (draft.dialect.name === 'openapi-3.0') list(operand, keyword, draft);
  const place = draft.place.at(keyword);
  const meant = operand.map((value, index) => retyped(value, place.text(index), draft.schema));
  if (meant.some((value, index) => value !== operand[index])) {
    draft.repair(keyword, meant, 'Some values of "enum" do not have the type beside it; they are converted.');
  }
};

const nullable: Repair = (operand, keyword, draft) => {
  if (!draft.dialect.keywords.has('nullable')) return;
  flag(operand, keyword, draft);
  if (draft.schema[keyword] === true) draft.set('nullable', true);
};

/** Kubernetes marks its union of the two this way, beside `type: string`. */
const format: Repair = (operand, keyword, draft) => {
  if (operand !== 'int-or-string' || draft.schema.type !== 'string') return;
  draft.set('type', ['string', 'integer']);
  draft.set(keyword, undefined);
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

/** Repairs that move subschemas, so they come after those subschemas are mended in their own places. */
export function rearrange(draft: SchemaEdit, isAlwaysNullable: boolean): void {
  const { schema, dialect } = draft;
  const { items, additionalItems, $ref } = schema;
  if (Array.isArray(items) && dialect.name === '2020-12' && schema.prefixItems === undefined) {
    draft.repair('items', additionalItems, '"items" is a list, as in older drafts; it is read as "prefixItems".');
    draft.set('prefixItems', items);
    draft.set('additionalItems', undefined);
  }
  if (
    schema.type === 'array' &&
    Array.isArray(schema.enum) &&
    schema.enum.every((value) => typeof value !== 'object')
  ) {
    draft.set('items', { allOf: [items ?? {}, { enum: schema.enum }] });
    draft.repair('enum', undefined, '"enum" lists no array; it is read as the values of the items.');
  }
  if ($ref !== undefined && schema.nullable === true && dialect.keywords.has('nullable')) {
    for (const name of Object.keys(schema)) if (!dialect.keywords.get(name)?.annotates) draft.set(name, undefined);
    draft.set('allOf', [{ $ref }]);
    if (isAlwaysNullable) draft.set('nullable', true);
    else draft.repair('nullable', true, 'The standard ignores "nullable" beside "$ref"; it is honoured here.');
  }
}
