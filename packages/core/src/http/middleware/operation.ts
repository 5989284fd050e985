import type { Contract } from '../../contract/contract.js';

/** The entry of a table, or the operation of a document, that a request has matched. */
export interface Operation {
  /** Its key, as in `'GET /people/{id}'`. */
  readonly route: string;
  readonly contract: Contract & { readonly [extension: `x-${string}`]: unknown };
}

const OPERATION = Symbol('routepact.operation');

/** Node's request holds it, so that a logger which only sees that can ask too. */
interface Holder {
  [OPERATION]?: { route: string; contract: Contract };
  req?: Holder;
}

export function noteOperation(request: object, entry: { route: string; contract: Contract }): void {
  (request as Holder)[OPERATION] = entry;
}

/** The operation that a table or document has matched for this `req` or `ctx`, even if it then refused the request. */
export function operationOf(incoming: object): Operation | undefined {
  if (Object(incoming) !== incoming) throw new TypeError("operationOf takes Express's req or Koa's ctx.");
  const holder = incoming as Holder;
  const entry = holder[OPERATION] ?? holder.req?.[OPERATION];
  return entry && { route: entry.route, contract: entry.contract as Operation['contract'] };
}
