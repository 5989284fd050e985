import { loadRe2js } from './load-re2js.cjs';
import { writeCounts, writeRanges } from './native-source.js';
import { propertiesOf } from './properties.js';
import { childrenOf, isEdge, partsOf, sequenceOf, type Term, type TermOf } from './term.js';

type Test = (text: string) => boolean;

/** RE2 refuses counts that multiply to more than this. */
const LARGEST_COUNT = 1000;
/** The size limit for a pattern with its counts written out. The work for each character can grow with the size. */
const MAX_SIZE = 20_000;

/**
 * The pattern as a test that runs on re2js, which is loaded on the first call. `undefined` where it has a
 * backreference, a lookaround other than a lookahead right after `^`, or huge counts.
 */
export function linearTestOf(term: Term): Test | undefined {
  if (sizeOf(term) <= MAX_SIZE) return lazyTest(term);
  if (term.kind === 'choice') {
    const branches = term.terms.map(linearTestOf);
    return branches.every((test) => test !== undefined) ? (text) => branches.some((test) => test(text)) : undefined;
  }
  // `^(?=a)(?!b)c` holds where `^a` and `^c` do and `^b` doesn't.
  const [start, ...rest] = partsOf(term);
  const looks = rest.findIndex((part) => part.kind !== 'look' || part.behind);
  const count = looks < 0 ? rest.length : looks;
  if (!isEdge(start, '^') || count === 0) return undefined;
  const conditions = [
    ...(rest.slice(0, count) as TermOf<'look'>[]),
    { body: sequenceOf(rest.slice(count)), negated: false },
  ];
  const tests = conditions.map(({ body, negated }) => {
    const test = linearTestOf(sequenceOf([start, body]));
    return test && negated ? (text: string) => !test(text) : test;
  });
  return tests.every((test) => test !== undefined) ? (text) => tests.every((test) => test(text)) : undefined;
}

function lazyTest(term: Term): Test {
  let compiled: { test: Test } | undefined;
  return (text) => {
    compiled ??= loadRe2js().RE2JS.compile(write(term));
    return compiled.test(text);
  };
}

/** `Infinity` for what RE2 doesn't have. */
function sizeOf(term: Term): number {
  if (term.kind === 'look' || term.kind === 'reference') return Infinity;
  return childrenOf(term).reduce((sum, child) => sum + sizeOf(child), 1) * countOf(term);
}

function countOf(term: Term): number {
  return term.kind === 'repeat' ? Math.max(1, term.max === Infinity ? term.min : term.max) : 1;
}

/** The largest product of nested counts. */
function nestedCountOf(term: Term): number {
  return childrenOf(term).reduce((most, child) => Math.max(most, nestedCountOf(child)), 1) * countOf(term);
}

/** Every set is spelled out, as RE2 has its own idea of `.`, `\s` and `\p`. Its `^`, `$` and `\b` are ECMAScript's. */
function write(term: Term): string {
  if (term.kind === 'edge') return term.symbol;
  if (term.kind === 'repeat') return writeRepeat(term);
  if (term.kind !== 'set')
    return `(?:${childrenOf(term)
      .map(write)
      .join(term.kind === 'choice' ? '|' : '')})`;
  const properties = propertiesOf(term);
  return properties.length === 0 ? '(?:\\b\\B)' : `[${writeRanges(properties, 'x')}]`;
}

/** A count too large for RE2 is written as several in a row. */
function writeRepeat({ body, min, max }: TermOf<'repeat'>): string {
  const round = `(?:${write(body)})`;
  const step = Math.max(1, Math.floor(LARGEST_COUNT / nestedCountOf(body)));
  const counted = max === Infinity ? min : max;
  if (counted <= step) return round + writeCounts(min, max);
  let source = '';
  for (let done = 0; done < counted; done += step) {
    const most = Math.min(step, counted - done);
    source += round + writeCounts(Math.min(most, Math.max(0, min - done)), most);
  }
  return max === Infinity ? `${source}${round}*` : source;
}
