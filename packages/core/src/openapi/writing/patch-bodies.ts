import { getOrCreate } from '../../json/get-or-create.js';
import { isObject, type JsonObject } from '../../json/value.js';
import { everyUnionBranch } from '../../schema/analysis/walk.js';
import { PATCH_EXTENSION } from '../vendor-extensions.js';
import { DefaultRemover } from './default-remover.js';
import { titleCase } from './names.js';
import { ComponentRef, keywordsOf, operandOf, PendingSchema, reachedFrom } from './pending-schema.js';
import { propertiesOf } from './properties.js';

/** From this depth on, an object starts afresh as a component, so that neither names nor nesting grow with a chain. */
const MAX_DEPTH = 16;

const pointer = { type: 'string', format: 'json-pointer' };

function operation(names: string[], more: JsonObject): JsonObject {
  const properties = { op: { type: 'string', enum: names }, path: pointer, ...more };
  return { type: 'object', properties, required: Object.keys(properties) };
}

const jsonPatch = new ComponentRef(
  PendingSchema.of('JsonPatch', {
    description: 'A JSON Patch (RFC 6902). The result must match the schema of the resource.',
    type: 'array',
    items: {
      oneOf: [
        operation(['add', 'replace', 'test'], { value: {} }),
        operation(['remove'], {}),
        operation(['move', 'copy'], { from: pointer }),
      ],
    },
  }),
);

/** The Request Body of a patch, in its three formats. `isClosed`: properties that the resource lacks are refused. */
export function patchBodyOf(resource: PendingSchema, isClosed: boolean): JsonObject {
  const name = nameOf(resource) ?? resource.name;
  return {
    description: 'Members that are left out stay as they are. In a Merge Patch, null removes a member.',
    required: true,
    content: {
      'application/json': { schema: partialOf(resource, name, 'Patch', isClosed) },
      'application/merge-patch+json': { schema: partialOf(resource, name, 'MergePatch', isClosed) },
      'application/json-patch+json': { schema: { $ref: jsonPatch } },
    },
    [PATCH_EXTENSION]: resource,
  };
}

function nameOf(schema: unknown): string | undefined {
  const { $ref } = keywordsOf(schema);
  return $ref instanceof ComponentRef ? $ref.target.name : undefined;
}

/** The resource with nothing required, no default and no read-only property, at each depth that a patch merges. */
function partialOf(
  resource: PendingSchema,
  resourceName: string,
  format: 'Patch' | 'MergePatch',
  isClosed: boolean,
): unknown {
  const made = new Map<unknown, PendingSchema>();
  const queue: (() => void)[] = [];
  // Client generators take a property with a default for one that is always there.
  const defaults = new DefaultRemover('InPatch');

  function partial(schema: unknown, name: string, depth: number): unknown {
    const identity = reachedFrom(schema, everyUnionBranch).find(({ properties }) => properties)?.properties;
    const rest = operandOf(schema, 'additionalProperties');
    if (!identity && !isDescribed(rest)) return defaults.without(schema);
    const known = made.get(identity ?? rest);
    if (known) return { $ref: new ComponentRef(known) };
    const isTooDeep = depth === MAX_DEPTH;
    const stem = isTooDeep ? (nameOf(schema) ?? `${resourceName}Part${made.size}`) : name;
    const pending = getOrCreate(made, identity ?? rest, () => new PendingSchema(stem + format));
    if (!isTooDeep) return fill(pending, schema, stem, depth);
    queue.push(() => fill(pending, schema, stem, 0));
    return { $ref: new ComponentRef(pending) };
  }

  function fill(pending: PendingSchema, schema: unknown, name: string, depth: number): PendingSchema {
    const { schemas, required } = propertiesOf(schema);
    const property = (inner: unknown, key: string) => {
      const changed = partial(inner, name + titleCase(key), depth + 1);
      return format === 'MergePatch' && !required.has(key) ? orNull(changed) : changed;
    };
    const writable = [...schemas].filter(([, inner]) => operandOf(inner, 'readOnly') !== true);
    const types = new Set(['object', ...reachedFrom(schema, everyUnionBranch).flatMap(({ type }) => type ?? [])]);
    const rest = operandOf(schema, 'additionalProperties');
    pending.body = {
      type: types.size === 1 ? 'object' : [...types],
      properties: Object.fromEntries(writable.map(([key, inner]) => [key, property(inner, key)])),
      ...(defaults.without({ patternProperties: operandOf(schema, 'patternProperties') }) as JsonObject),
      additionalProperties: isDescribed(rest) ? property(rest, 'Value') : (rest ?? (isClosed ? false : undefined)),
    };
    return pending;
  }

  const schema = partial(resource, resourceName, 0);
  for (const fillNext of queue) fillNext();
  return schema instanceof PendingSchema && schema !== resource ? { $ref: new ComponentRef(schema) } : schema;
}

function isDescribed(schema: unknown): boolean {
  return isObject(schema instanceof PendingSchema ? schema.body : schema);
}

function orNull(schema: unknown): unknown {
  const { type, enum: values, const: value } = keywordsOf(schema);
  const admitsNull = [type].flat().includes('null') && values === undefined && value === undefined;
  return admitsNull ? schema : { anyOf: [schema, { type: 'null' }] };
}
