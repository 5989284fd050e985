import { isExploded, type Style } from '../../../contract/styles.js';
import { Kind } from '../../../json/value.js';
import { CompactMap } from './compact-map.js';
import { DecodedValue, type ParameterTree, RawParameter } from './fields.js';
import type { ParameterSchema } from './parameter-schema.js';

/** A parameter whose style leaves two readings of what was sent for it. */
export interface AmbiguousParameter {
  name: string;
  /** The field as the second reading has it, or `undefined` where both readings agree. */
  reread(tree: ParameterTree): RawParameter | undefined;
}

export function ambiguousParameters(root: ParameterSchema, styles: ReadonlyMap<string, Style>): AmbiguousParameter[] {
  return [...styles].flatMap(([name, style]) => {
    const schema = root.child(name);
    const isSpread = schema.wants(Kind.object) && (isExploded(style) || style.name === 'deepObject') && !style.content;
    const ownsName = isSpread && isExploded(style) && (schema.names.has(name) || schema.isMap);
    const isNeeded = root.needs(name);
    const isOnlyObject = (schema.kinds & ~Kind.null) === Kind.object;
    if (!ownsName && !(isNeeded && (isSpread || style.allowEmptyValue))) return [];

    function reread({ root: { properties }, emptyNames }: ParameterTree): RawParameter | undefined {
      const field = properties?.get(name);
      if (field) return ownsName ? withOwnName(name, field, schema) : undefined;
      if (!isNeeded) return undefined;
      // An object without properties leaves nothing on the wire in these styles.
      const candidates = emptyNames?.has(name) ? ['', null, [], {}] : isSpread && isOnlyObject ? [{}] : [];
      const value = candidates.find((candidate) => schema.passes(candidate));
      return value === undefined ? undefined : new RawParameter([new DecodedValue(value, true)]);
    }
    return [{ name, reread }];
  });
}

/** In `find=a&n=1`, the exploded object `find` has a property that is also called `find`. */
function withOwnName(
  name: string,
  { values, properties, isList }: RawParameter,
  schema: ParameterSchema,
): RawParameter | undefined {
  const [first] = values;
  if (first === undefined || properties?.has(name)) return undefined;
  if (!properties && values.length === 1 && typeof first === 'string') {
    const isNull = schema.kinds & Kind.null && (first === '' || first === 'null');
    // The text may stand for the whole parameter.
    if (isNull || first.startsWith('{') || schema.passes(first)) return undefined;
  }
  const object = new RawParameter();
  object.properties = new CompactMap(properties?.entries());
  Object.assign(object.property(name), { values, isList });
  return object;
}
