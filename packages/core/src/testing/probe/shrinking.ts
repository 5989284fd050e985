import { equal } from '../../json/equality.js';
import { type Token, valueAt } from '../../json/pointer.js';
import { pathsIn, withValueAt } from './edits.js';
import { isTestCase, isValid, type RequestOracle, type TestCase } from './oracle.js';
import type { Parts } from './wire/request-writer.js';

/** Candidates that the oracle turns down cost no request, but they too must end. */
const MAX_CANDIDATES = 5000;
/** Generated addresses lead nowhere. Cut short, they might name a real host. */
export const ADDRESS = /\.invalid\b|^\d+\.\d+\.\d+\.\d+$|^2001:db8:/i;

export interface Shrinking {
  oracle: RequestOracle;
  /** The plainest valid request, which values are moved towards. */
  plainest: Parts;
  /** How many requests may be sent. */
  budget: number;
  stillFails(testCase: TestCase): Promise<boolean>;
}

/** The smallest request found that fails in the same way. It stays valid, or a near miss of the same rule. */
export async function shrink(first: TestCase, { oracle, plainest, budget, stillFails }: Shrinking): Promise<TestCase> {
  const tried = new Set([JSON.stringify(first.wire)]);
  let [sends, candidates] = [budget, MAX_CANDIDATES];

  async function step({ request }: TestCase): Promise<TestCase | undefined> {
    for (const parts of smallerThan(request.parts, plainest)) {
      if (sends <= 0 || candidates-- <= 0) return undefined;
      const result = await oracle.classify({ ...request, parts });
      const text = JSON.stringify(result.wire);
      if (!isTestCase(result) || tried.has(text)) continue;
      const [issue, original] = [result.issues[0], first.issues[0]];
      if (!isValid(result) && (isValid(first) || issue?.code !== original?.code || issue?.in !== original?.in))
        continue;
      tried.add(text);
      sends--;
      if (await stillFails(result)) return result;
    }
    return undefined;
  }

  let smallest = first;
  for (let next = await step(first); next; next = await step(next)) smallest = next;
  return smallest;
}

/** Whole properties go first, so that no effort is spent within one that does not matter. */
function* smallerThan(parts: Parts, plainest: Parts): Generator<Parts> {
  const differs = (path: Token[]) => !equal(valueAt(parts, path), valueAt(plainest, path));
  // An item that equals the plainest one may still be removable, where it precedes the item that matters.
  const isInOddList = (path: Token[]) => typeof path.at(-1) === 'number' && differs(path.slice(0, -1));
  const paths = [...pathsIn(parts)].filter((path) => differs(path) || isInOddList(path));
  const put = (path: Token[], value: unknown) => withValueAt(parts, path, value) as Parts;
  for (const path of paths) {
    const [value, plain] = [valueAt(parts, path), valueAt(plainest, path)];
    yield put(path, undefined);
    if (plain !== undefined) yield put(path, plain);
    if (Array.isArray(value))
      for (const length of approaching(0, value.length)) yield put(path, value.slice(0, length));
  }
  for (const path of paths) for (const value of simplerThan(valueAt(parts, path))) yield put(path, value);
}

function* simplerThan(value: unknown): Generator<unknown> {
  if (value === true) yield false;
  if (typeof value === 'number') {
    yield* approaching(0, Math.trunc(value));
    if (!Number.isInteger(value)) yield* [Math.trunc(value), Number(value.toFixed(1))];
  }
  if (typeof value !== 'string' || ADDRESS.test(value)) return;
  const characters = [...value];
  for (const length of approaching(0, characters.length)) {
    yield characters.slice(0, length).join('');
    if (length > 0) yield characters.slice(-length).join('');
  }
  if (/[^a]/.test(value)) yield 'a'.repeat(characters.length);
}

/** Whole numbers from `target` towards `value`, halving the distance each time, and short of it. */
function* approaching(target: number, value: number): Generator<number> {
  for (let gap = value - target; gap !== 0 && value - gap !== value; gap = Math.trunc(gap / 2)) yield value - gap;
}
