import { valueAt } from '../../json/pointer.js';
import { pathsIn, withValueAt } from './edits.js';
import { hasSameIssue, isTestCase, type RequestOracle, type TestCase } from './oracle.js';
import { ADDRESS } from './shrinking.js';
import type { Random } from './values/random.js';
import type { Parts } from './wire/request-writer.js';

const ALPHABETS = ['abcdefghijklmnopqrstuvwxyz', 'ABCDEFGHIJKLMNOPQRSTUVWXYZ', '0123456789'];
const MAX_TEXTS = 30;

/** The same request with other texts of the same length and form in its body, for an app that refuses duplicates. */
export async function withNewTexts(testCase: TestCase, oracle: RequestOracle, random: Random): Promise<TestCase> {
  const { parts } = testCase.request;
  const paths = [...pathsIn(parts.body, ['body'])].filter((path) => typeof valueAt(parts, path) === 'string');
  const another = (character: string) =>
    random.pick([...(ALPHABETS.find((all) => all.includes(character)) ?? character)]);
  let renewed = testCase;
  for (const path of paths.slice(0, MAX_TEXTS)) {
    const text = valueAt(parts, path) as string;
    // An address must still lead nowhere.
    const changing = ADDRESS.test(text) ? /[a-z]{1,8}(?=@|\.invalid)/ : /[\w-]{1,8}/;
    const other = text.replace(changing, (found) => [...found].map(another).join(''));
    const { request } = renewed;
    const result = await oracle.classify({ ...request, parts: withValueAt(request.parts, path, other) as Parts });
    if (isTestCase(result) && hasSameIssue(result, testCase)) renewed = result;
  }
  return renewed;
}
