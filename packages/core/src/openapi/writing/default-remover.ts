import { getOrCreate } from '../../json/get-or-create.js';
import { isPlainObject, type JsonObject } from '../../json/value.js';
import { ComponentRef, InlineRef, PendingSchema } from './pending-schema.js';

/** Keywords whose operand is data, and those whose operand has names for keys. Neither holds a keyword `default`. */
const DATA = /^(?:enum$|const$|examples?$|dependentRequired$|x-)/;
const BY_NAME = new Set(['properties', 'patternProperties', 'dependentSchemas', 'mapping']);

interface Visitor {
  /** Gives the replacement for a nested pending schema. */
  pending(pending: PendingSchema): PendingSchema;
  onDefault?(): void;
}

/** Gives schemas without `default`, at any depth. A schema that leads to none is kept, so it stays one component. */
export class DefaultRemover {
  readonly #seen = new Set<PendingSchema>();
  readonly #copies = new Map<PendingSchema, PendingSchema>();

  /** `suffix` ends the name of each copy. */
  constructor(readonly suffix: string) {}

  without(schema: unknown): unknown {
    const leading = this.#leadingToDefault(schema);
    for (const pending of leading) this.#copies.set(pending, new PendingSchema(pending.name + this.suffix));
    const copying = { pending: (pending: PendingSchema) => this.#copies.get(pending) ?? pending };
    for (const pending of leading) copying.pending(pending).body = rebuilt(pending.body, copying) as JsonObject;
    return rebuilt(schema, copying);
  }

  /** Finds the new schemas that lead to a `default`. It uses queues, since a chain of references may be very long. */
  #leadingToDefault(schema: unknown): Set<PendingSchema> {
    const queue = [PendingSchema.of('', { allOf: [schema] })];
    const holders = new Map<PendingSchema, PendingSchema[]>();
    const leading = new Set<PendingSchema>();
    for (const holder of queue) {
      const note = (pending: PendingSchema) => {
        if (this.#copies.has(pending)) leading.add(holder);
        getOrCreate(holders, pending, () => []).push(holder);
        if (!this.#seen.has(pending)) queue.push(pending);
        this.#seen.add(pending);
        return pending;
      };
      rebuilt(holder.body, { pending: note, onDefault: () => leading.add(holder) });
    }
    for (const pending of leading) for (const holder of holders.get(pending) ?? []) leading.add(holder);
    leading.delete(queue[0]);
    return leading;
  }
}

/** A copy without `default`, as far down as the next pending schemas. */
function rebuilt(value: unknown, visitor: Visitor, hasNames = false): unknown {
  if (value instanceof PendingSchema) return visitor.pending(value);
  if (value instanceof ComponentRef) return new ComponentRef(visitor.pending(value.target));
  if (value instanceof InlineRef) return new InlineRef(visitor.pending(value.target));
  if (Array.isArray(value)) return value.map((item) => rebuilt(item, visitor));
  if (!isPlainObject(value)) return value;
  const entries = Object.entries(value).flatMap(([key, inner]) => {
    if (hasNames) return [[key, rebuilt(inner, visitor)]];
    if (key !== 'default') return [[key, DATA.test(key) ? inner : rebuilt(inner, visitor, BY_NAME.has(key))]];
    visitor.onDefault?.();
    return [];
  });
  return Object.fromEntries(entries);
}
