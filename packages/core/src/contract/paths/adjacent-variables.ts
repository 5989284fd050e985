// Variables with no text between them, as in `/report/{id}{ext}`. The label and matrix styles write a character before
// the value (RFC 6570, sections 3.2.5 and 3.2.7), which shows where it starts.
import type { ParameterStyle } from '../styles.js';
import type { PathPart, Variable } from './route-key.js';

export type PathStyles = Readonly<Record<string, ParameterStyle>>;

const PREFIXES = new Map<unknown, string>([
  ['label', '.'],
  ['matrix', ';'],
]);

/**
 * Gives each variable that directly follows another its `prefix`. Where the styles don't tell two apart, `inseparable`
 * gives the one variable that stands for both, or throws.
 */
export function separated(
  parts: readonly PathPart[],
  styles: PathStyles,
  inseparable: (first: Variable, second: Variable) => Variable,
): PathPart[] {
  const result: PathPart[] = [];
  for (const part of parts) {
    const last = result.at(-1);
    if (typeof part === 'string' || typeof last !== 'object') {
      result.push(part);
      continue;
    }
    const [before, own] = [styles[last.name], styles[part.name]];
    const prefix = PREFIXES.get(own?.style);
    if (prefix === undefined || (isDottedList(before) && isDottedList(own))) {
      result[result.length - 1] = inseparable(last, part);
    } else {
      result.push({ ...part, prefix, ...(isDottedList(own) && { repeatsPrefix: true }) });
    }
  }
  return result;
}

const isDottedList = (style: ParameterStyle | undefined) => style?.style === 'label' && style.explode === true;

/** The one variable for two that can't be told apart. */
export function merged(first: Variable, second: Variable): Variable {
  return { ...second, ...first, name: `${first.name}+${second.name}` };
}

/**
 * The values of one segment, each with its prefix. The search took the prefixes for text and cut at the last ones,
 * which is wrong for a value that repeats its own, as in `;id=1;id=2`.
 */
export function withPrefixes(variables: readonly Variable[], found: readonly string[]): string[] {
  const values = found.map((value, index) => (variables[index].prefix ?? '') + value);
  for (let index = values.length - 1; index > 0; index--) {
    if (variables[index].prefix === undefined) continue;
    const first = variables.findLastIndex(({ prefix }, at) => at < index && prefix === undefined);
    const text = values.slice(first, index + 1).join('');
    const start = startOf(variables[index], variables.slice(first, index), text);
    values.fill('', first, index);
    values[first] = text.slice(0, start);
    values[index] = text.slice(start);
  }
  return values;
}

/** Where the last of some adjacent variables starts in their text; at its end where the text lacks it. */
function startOf({ name, prefix, repeatsPrefix }: Variable, earlier: readonly Variable[], text: string): number {
  const starts = [...text.matchAll(prefix === '.' ? /(?<!^)\./g : /(?<!^);/g)].map(({ index }) => index);
  if (prefix === '.') {
    const taken = earlier.filter((variable) => variable.prefix === '.').length;
    return starts.at(repeatsPrefix ? taken : -1) ?? text.length;
  }
  const names = (start: number, wanted: string) =>
    text.startsWith(wanted, start + 1) && '=;'.includes(text.charAt(start + 1 + wanted.length));
  // An exploded object is written under the names of its properties.
  const unclaimed = (start: number) => !earlier.some((variable) => names(start, variable.name));
  return starts.find((start) => names(start, name)) ?? starts.find(unclaimed) ?? text.length;
}
