import { hasChildren, isContainer, isOwn, type JsonObject, propertiesBefore, setProperty } from '../../json/value.js';
import type { ApplicableSchemas } from '../analysis/applicable.js';
import type { Evaluator } from '../evaluation/evaluator.js';
import { type InstanceLocation, locationIn } from '../evaluation/instance-location.js';

/** What `change` returns for a property that is to go. */
export const DROP = Symbol('drop');

/** What becomes of a child. `owner` are the subschemas of its parent. */
export type Change = (schemas: ApplicableSchemas, child: InstanceLocation, owner: ApplicableSchemas) => unknown;

/**
 * The value with each child passed through `change`. It is copied only if a child changes, and never altered. With
 * `skipsLeaves`, items that have no children are kept as they are.
 */
export function rewriteChildren(
  schemas: ApplicableSchemas,
  location: InstanceLocation,
  run: Evaluator,
  change: Change,
  skipsLeaves = false,
): unknown {
  const { value } = location;
  if (!isContainer(value)) return value;
  const room = run.descend(4);
  const rewritten = Array.isArray(value)
    ? rewriteItems(value, schemas, location, change, skipsLeaves)
    : rewriteProperties(value, schemas, location, change);
  run.room = room;
  return rewritten;
}

function rewriteItems(
  items: unknown[],
  schemas: ApplicableSchemas,
  location: InstanceLocation,
  change: Change,
  skipsLeaves: boolean,
): unknown[] {
  let copy = items;
  for (let index = 0; index < items.length; index++) {
    const old = items[index];
    if (skipsLeaves && !hasChildren(old)) continue;
    const item = change(schemas.item(index), locationIn(location, index, old), schemas);
    if (Object.is(item, old)) continue;
    if (copy === items) copy = items.slice();
    copy[index] = item;
  }
  return copy;
}

function rewriteProperties(
  object: JsonObject,
  schemas: ApplicableSchemas,
  location: InstanceLocation,
  change: Change,
): JsonObject {
  let copy: JsonObject | undefined;
  for (const name in object) {
    if (!isOwn.call(object, name)) continue;
    const old = object[name];
    const property = old === undefined ? old : change(schemas.property(name), locationIn(location, name, old), schemas);
    if (!copy && !Object.is(property, old)) copy = propertiesBefore(name, object);
    if (copy && property !== DROP) setProperty(copy, name, property);
  }
  return copy ?? object;
}

/** The same location, once its value has been rewritten. */
export function holding(location: InstanceLocation, value: unknown): InstanceLocation {
  return value === location.value ? location : { value, key: location.key, parent: location.parent };
}
