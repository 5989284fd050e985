import { equal } from '../../json/equality.js';
import { childOf, tokensOf, valueAt } from '../../json/pointer.js';
import { pathsIn, tokensIn, withValueAt } from './edits.js';
import type { RequestValues } from './wire/request-writer.js';

/** The locations at which a request differs from the plainest one, each with its value or, for a text, its length. */
export type Differences = ReadonlyMap<string, unknown>;

const MAX_CAUSES = 8;
const MAX_SHRINKS = 24;

export function differencesOf(request: RequestValues, plainest: RequestValues): Differences {
  const [parts, plain] = [comparable(request), comparable(plainest)];
  const differences = new Map<string, unknown>();
  for (const path of [...pathsIn(parts), ...pathsIn(plain)]) {
    const value = valueAt(parts, path);
    if (tokensIn(value).length > 0 || equal(value, valueAt(plain, path))) continue;
    const location = JSON.stringify([value === undefined, path.filter((token) => typeof token === 'string')]);
    differences.set(location, typeof value === 'string' ? `${value.length}` : value);
  }
  return differences;
}

/** A JSON Patch as the properties that it writes, so that one cause looks the same in each patch format. */
function comparable({ parts, writer }: RequestValues): unknown {
  if (writer?.contentType !== 'application/json-patch+json' || !Array.isArray(parts.body)) return parts;
  const write = (properties: unknown, operation: unknown) =>
    withValueAt(properties, tokensOf(`${childOf(operation, 'path')}`) ?? [], childOf(operation, 'value') ?? null);
  return { ...parts, body: parts.body.reduce(write, {}) };
}

/** From outside, all crashes with one status look alike. They are told apart by what is left of them once shrunk. */
export class Causes {
  readonly #shrunk: Differences[] = [];
  #distinct = 0;

  /** False where a request holds a known cause, or enough have been looked into. */
  deserveShrinking(request: Differences): boolean {
    if (this.#distinct >= MAX_CAUSES || this.#shrunk.length >= MAX_SHRINKS) return false;
    const holds = ([location, value]: [string, unknown]) =>
      request.has(location) && equal(request.get(location), value);
    return !this.#shrunk.some((known) => [...known].every(holds));
  }

  /** True for a new cause. */
  add(shrunk: Differences): boolean {
    const isNew = !this.#shrunk.some((known) => [...known.keys()].every((location) => shrunk.has(location)));
    this.#shrunk.push(shrunk);
    if (isNew) this.#distinct++;
    return isNew;
  }
}
