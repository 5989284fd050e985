import { type JsonObject, ownProperty } from '../../../json/value.js';

const OBJECT_KEYWORDS = ['type', 'properties', 'required', 'additionalProperties'];

/** Zod refuses a property only if both sides do, which `allOf` can't say of closed objects. So objects are merged. */
export function intersectionOf(left: JsonObject, right: JsonObject): JsonObject {
  const entries = (side: JsonObject) => (isOnly('allOf', side) ? (side.allOf as JsonObject[]) : [side]);
  return merged(left, right) ?? { allOf: [...entries(left), ...entries(right)] };
}

function isOnly(keyword: string, schema: JsonObject): boolean {
  return keyword in schema && Object.keys(schema).length === 1;
}

function isPlain(schema: JsonObject): boolean {
  return schema.type === 'object' && Object.keys(schema).every((keyword) => OBJECT_KEYWORDS.includes(keyword));
}

function merged(left: JsonObject, right: JsonObject): JsonObject | undefined {
  if (isPlain(left) && isPlain(right)) return mergedObjects([left, right]);
  const [object, union] = isPlain(left) ? [left, right] : [right, left];
  const keyword = ['anyOf', 'oneOf'].find((name) => isOnly(name, union));
  if (!keyword || !isPlain(object)) return undefined;
  const branches = (union[keyword] as JsonObject[]).map((branch) => merged(object, branch));
  return branches.every(Boolean) ? { [keyword]: branches } : undefined;
}

function mergedObjects(sides: readonly JsonObject[]): JsonObject {
  const restOf = ({ additionalProperties: rest }: JsonObject) =>
    rest && Object.keys(rest).length > 0 ? rest : undefined;
  const both = (parts: unknown[]) => {
    const [first, second] = parts.filter(Boolean) as JsonObject[];
    return second && JSON.stringify(first) !== JSON.stringify(second) ? intersectionOf(first, second) : first;
  };
  const propertyOf = (name: string) =>
    both(sides.map((side) => ownProperty((side.properties ?? {}) as JsonObject, name) ?? restOf(side)));
  const names = sides.flatMap(({ properties }) => Object.keys(properties ?? {}));
  const required = [...new Set(sides.flatMap((side) => side.required ?? []))];
  const rest = sides.every((side) => side.additionalProperties === false) ? false : both(sides.map(restOf));
  return {
    type: 'object',
    properties: Object.fromEntries(names.map((name) => [name, propertyOf(name)])),
    ...(required.length > 0 && { required }),
    ...(rest !== undefined && { additionalProperties: rest }),
  };
}
