/** A cyclic or very deep value ends in the engine's own error, which costs nothing to watch for. */
export function isStackOverflow(error: unknown): boolean {
  const { name, message } = (error ?? {}) as Partial<Error>;
  // V8 compiles a regular expression when it first runs, and reports a lack of stack for that as a syntax error.
  if (name === 'SyntaxError') return /: (?:Stack overflow|Maximum call stack size exceeded)$/.test(`${message}`);
  return (name === 'RangeError' || name === 'InternalError') && /call stack|recursion/i.test(`${message}`);
}

/** As arguments, these take about 64 KB of stack. */
const BALLAST_LENGTH = 8192;
let ballast: unknown[] | undefined;

/**
 * Overflows the stack unless plenty of it is left. Node 20 and 22 abort the process where they have to compile a
 * regular expression at its very end, so a deep value must be stopped short of that.
 */
export function demandStack(): void {
  ballast ??= new Array(BALLAST_LENGTH).fill(0);
  Reflect.apply(Boolean, undefined, ballast);
}
