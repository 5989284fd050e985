import { keepsStackFlat, plainSafeLengthOf } from './backtracking-cost.js';
import { linearTestOf } from './linear-engine.js';
import { nativeSourceOf } from './native-source.js';
import { parsePattern, type Syntax } from './parser.js';
import { type Runs, runsOf } from './runs.js';
import { safeLengthOf } from './safe-length.js';
import { trim } from './trimming.js';

export type { Runs };

export interface Pattern {
  source: string;
  /** This function may be called without its object. */
  test: (text: string) => boolean;
  /** Only where `test` is exactly `native.test`. Its source may be a simpler one with the same results. */
  native?: RegExp;
  /** Set where the pattern is neither shown to be linear nor able to run on the linear engine. */
  warning?: string;
  runs?: Runs;
}

type Test = Pattern['test'];

const MAY_BACKTRACK =
  'may take very long on some texts, and its lookaround, backreference or large count keeps it off the linear-time engine';
const NOT_ANALYSED = 'may take very long on some texts: it has syntax whose cost is not analysed';

/** Up to this length, the native parser is cheap whatever the source holds. */
const SHORT_SOURCE = 500;
const LONG_TEXT = 10_000;

/** Throws a SyntaxError for an invalid pattern. */
export function compilePattern(source: string): Pattern {
  const asWritten = unicodeRegExp(source);
  let syntax: Syntax;
  try {
    syntax = parsePattern(source);
  } catch (error) {
    if (!asWritten || !(error instanceof SyntaxError)) throw error;
    return { source, test: guarded(asWritten), warning: NOT_ANALYSED };
  }
  const term = syntax.groups.length > 0 ? syntax.term : trim(syntax.term);
  // The tree has no captures that nothing refers to. In a loop they cost the native engine time and stack.
  // It also has fixed counts written out.
  const isSame = term === syntax.term && !/\)[*+{]|\{\d+\}/.test(source);
  const native = asWritten && isSame ? asWritten : new RegExp(nativeSourceOf(term), 'u');
  return { source, ...chooseEngine({ ...syntax, term }, native) };
}

function chooseEngine(syntax: Syntax, native: RegExp): Omit<Pattern, 'source'> {
  const { term } = syntax;
  const runs = runsOf(term);
  const limit = runs ? Infinity : plainSafeLengthOf(term);
  if (limit === Infinity && keepsStackFlat(term)) return { test: (text) => native.test(text), native, runs };
  const linear = linearTestOf(term);
  const test = guarded(native, linear);
  if (limit === Infinity) return { test, runs };
  const safeLength = safeLengthOf(syntax);
  if (linear) return { test: switching(test, linear, limit, safeLength) };
  return safeLength(Infinity) === Infinity ? { test } : { test, warning: MAY_BACKTRACK };
}

/** The `regex` format: what `compilePattern` takes, less the escapes that mean nothing in ECMAScript. */
export function isRegex(source: string): boolean {
  if (source.length <= SHORT_SOURCE && unicodeRegExp(source)) return true;
  try {
    return !parsePattern(source).hasUnknownEscape;
  } catch (error) {
    if (error instanceof SyntaxError) return false;
    throw error;
  }
}

function unicodeRegExp(source: string): RegExp | undefined {
  try {
    return new RegExp(source, 'u');
  } catch {
    return undefined;
  }
}

/** The native engine throws when it runs out of stack, as a loop over a group does on megabytes: then `otherwise` decides. */
function guarded(native: RegExp, otherwise: Test = () => false): Test {
  return (text) => {
    try {
      return native.test(text);
    } catch (error) {
      // On a short text it is the caller who has used up the stack.
      if (error instanceof RangeError && text.length < LONG_TEXT) throw error;
      return otherwise(text);
    }
  };
}

/** Uses the native engine up to the length at which it is known to be cheap, which is extended as longer texts come. */
function switching(native: Test, linear: Test, known: number, safeLength: (length: number) => number): Test {
  let limit = known;
  return (text) => {
    if (text.length > limit) limit = Math.max(limit, safeLength(text.length));
    return text.length <= limit ? native(text) : linear(text);
  };
}
