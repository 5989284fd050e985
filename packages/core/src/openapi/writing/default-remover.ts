import { cached } from '../../json/get-or-create.js';
import { isPlainObject, type JsonObject } from '../../json/value.js';
import { InPlace, Link, Piece } from './pending-schema.js';

/** Keywords whose operand is data, and those whose operand has names for keys. Neither holds a keyword `default`. */
const DATA = /^(?:enum$|const$|examples?$|dependentRequired$|x-)/;
const BY_NAME = new Set(['properties', 'patternProperties', 'dependentSchemas', 'mapping']);

interface Visitor {
  /** Gives what stands in the place of a piece. */
  piece(piece: Piece): Piece;
  onDefault?(): void;
}

/** Gives schemas without `default`, at any depth. A piece that leads to none is kept, so it stays one component. */
export class DefaultRemover {
  readonly #seen = new Set<Piece>();
  readonly #copies = new Map<Piece, Piece>();

  /** `suffix` ends the name of each copy. */
  constructor(readonly suffix: string) {}

  without(schema: unknown): unknown {
    const leading = this.#leadingToDefault(schema);
    for (const piece of leading) this.#copies.set(piece, new Piece(piece.name + this.suffix));
    const copying = { piece: (piece: Piece) => this.#copies.get(piece) ?? piece };
    for (const piece of leading) copying.piece(piece).body = rebuilt(piece.body, copying) as JsonObject;
    return rebuilt(schema, copying);
  }

  /** Of the pieces not seen before. It uses queues, since a chain of references may be as long as it likes. */
  #leadingToDefault(schema: unknown): Set<Piece> {
    const queue = [Piece.of('', { allOf: [schema] })];
    const holders = new Map<Piece, Piece[]>();
    const leading = new Set<Piece>();
    for (const holder of queue) {
      const note = (piece: Piece) => {
        if (this.#copies.has(piece)) leading.add(holder);
        cached(holders, piece, () => []).push(holder);
        if (!this.#seen.has(piece)) queue.push(piece);
        this.#seen.add(piece);
        return piece;
      };
      rebuilt(holder.body, { piece: note, onDefault: () => leading.add(holder) });
    }
    for (const piece of leading) for (const holder of holders.get(piece) ?? []) leading.add(holder);
    leading.delete(queue[0]);
    return leading;
  }
}

/** A copy without `default`, as far down as the next pieces. */
function rebuilt(value: unknown, visitor: Visitor, hasNames = false): unknown {
  if (value instanceof Piece) return visitor.piece(value);
  if (value instanceof Link) return new Link(visitor.piece(value.target));
  if (value instanceof InPlace) return new InPlace(visitor.piece(value.target));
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
