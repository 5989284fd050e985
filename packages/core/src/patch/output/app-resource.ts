import { childOf, type Token } from '../../json/pointer.js';
import { type Container, isContainer, isPlainObject, type JsonObject, setProperty } from '../../json/value.js';
import { jsonFormOf } from '../apply/json-form.js';
import type { ChangeTracker } from '../result/change-tracker.js';
import type { Decoder } from './decoder.js';

/** One place of a resource, in each of its forms. */
interface Place {
  /** As the app gave it. */
  stored: unknown;
  /** In the dry run, which knows what the patch left alone. */
  before: unknown;
  after: unknown;
  /** Encoded and patched. */
  wire: unknown;
}

/** The patched resource as the app holds it: what the patch wrote is decoded, and the rest is taken from `stored`. */
export function appResourceOf(stored: unknown, wire: unknown, changes: ChangeTracker, root: Decoder): unknown {
  const path: Token[] = [];

  function valueAt(place: Place, decoder: Decoder): unknown {
    const { before, after, wire } = place;
    const isEdit = isContainer(after) && isContainer(wire) && changes.isEditOf(before, after);
    const decoderOf = isEdit ? decoder.within(wire, path) : undefined;
    if (!decoderOf) return decoder.decode(wire, path);
    const form = jsonFormOf(place.stored) as Container;
    const child = (token: Token, former: Token | undefined) => {
      path.push(token);
      const [stored, had] = former === undefined ? [] : [childOf(form, former), childOf(before, former)];
      const below = { stored, before: had, after: childOf(after, token), wire: childOf(jsonFormOf(wire), token) };
      const value = valueAt(below, decoderOf(token));
      path.pop();
      return value;
    };
    return Array.isArray(after)
      ? itemsOf(form as unknown[], before as unknown[], after, child)
      : propertiesOf(form as JsonObject, before as JsonObject, after as JsonObject, child);
  }

  type Child = (token: Token, former: Token | undefined) => unknown;

  function itemsOf(form: unknown[], before: unknown[], after: unknown[], child: Child): unknown[] {
    return Array.from(changes.sourcesOf(before, after), (source, index) =>
      source !== undefined && Object.is(before[source], after[index]) ? form[source] : child(index, source),
    );
  }

  function propertiesOf(form: JsonObject, before: JsonObject, after: JsonObject, child: Child): JsonObject {
    const object = { ...form };
    for (const name of Object.keys(before)) if (!Object.hasOwn(after, name)) delete object[name];
    for (const name of Object.keys(after)) {
      if (changes.isUntouched(before, after, name)) continue;
      const value = child(name, name);
      if (value === undefined) delete object[name];
      else setProperty(object, name, value);
    }
    return isPlainObject(form) ? object : Object.setPrototypeOf(object, Object.getPrototypeOf(form));
  }

  const { before, after } = changes;
  return isContainer(after) && after === before ? stored : valueAt({ stored, before, after, wire }, root);
}
