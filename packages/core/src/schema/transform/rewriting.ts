import { isContainer, type JsonObject, setProperty } from '../../json/value.js';
import type { ApplicableSchemas } from '../analysis/applicable.js';
import type { Evaluator } from '../evaluation/evaluator.js';
import { type InstanceLocation, locationIn } from '../evaluation/instance-location.js';

/** What `change` returns for a property that is to go. */
export const DROP = Symbol('drop');

/** The value with each child passed through `change`. It is copied only if a child changes, and never altered. */
export function rewriteChildren(
  schemas: ApplicableSchemas,
  location: InstanceLocation,
  run: Evaluator,
  change: (schemas: ApplicableSchemas, child: InstanceLocation) => unknown,
): unknown {
  const { value } = location;
  if (!isContainer(value)) return value;
  const room = run.descend(4);
  if (Array.isArray(value)) {
    let items = value;
    for (let index = 0; index < value.length; index++) {
      const item = change(schemas.item(index), locationIn(location, index, value[index]));
      if (Object.is(item, value[index])) continue;
      if (items === value) items = value.slice();
      items[index] = item;
    }
    run.room = room;
    return items;
  }
  const names = Object.keys(value);
  let copy: JsonObject | undefined;
  for (let index = 0; index < names.length; index++) {
    const name = names[index];
    const old = value[name];
    const property = old === undefined ? old : change(schemas.property(name), locationIn(location, name, old));
    if (!copy && !Object.is(property, old)) {
      copy = {};
      for (let kept = 0; kept < index; kept++) setProperty(copy, names[kept], value[names[kept]]);
    }
    if (copy && property !== DROP) setProperty(copy, name, property);
  }
  run.room = room;
  return copy ?? value;
}

/** The same location, once its value has been rewritten. */
export function holding(location: InstanceLocation, value: unknown): InstanceLocation {
  return value === location.value ? location : { value, key: location.key, parent: location.parent };
}
