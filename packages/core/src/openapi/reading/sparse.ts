import type { JsonObject } from '../../json/value.js';

const FAR_INDEX = 2 ** 30;

/**
 * An empty object for keys such as statuses. V8 would take `404` for an index and reserve room for all those below
 * it, which is kilobytes for each operation. Once an object has had a very large index, it keeps them in a table.
 */
export function sparseObject(): JsonObject {
  const object: JsonObject = { [FAR_INDEX]: undefined };
  delete object[FAR_INDEX];
  return object;
}
