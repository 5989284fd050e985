import type { Params, Phrase } from '../issue.js';
import { fillIn } from './wording.js';

/** A message names no more choices than this; `params` has them all. */
const MAX_LISTED = 25;

/** `a, b or c` */
export function listed(items: unknown, conjunction: string, show: (item: unknown) => string = String): string {
  const all = items as readonly unknown[];
  if (all.length === 1) return show(all[0]);
  const shown = all.slice(0, MAX_LISTED).map(show);
  if (all.length > MAX_LISTED) return `${shown.join(', ')}, …`;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} ${conjunction} ${shown.at(-1)}`;
}

export function json(value: unknown): string {
  return typeof value === 'bigint' ? `${value}` : (JSON.stringify(value) ?? 'undefined');
}

export function group(names: unknown): string {
  return (names as string[]).length === 0 ? '{}' : `{ ${(names as string[]).join(', ')} }`;
}

export function pluralised(count: unknown, one: string, many: string): string {
  return `${count} ${count === 1 ? one : many}`;
}

/** How a language refers to an operand that came from `$data` or `$context`, without giving its value. */
interface SourceWords {
  valueAt(pointer: unknown): string;
  valueFromServer: string;
  unusable(source: string): string;
  asMany(things: string, source: string): string;
}

/**
 * Makes phrases for keywords whose operand may come from elsewhere. `literal` words one that stands in the schema,
 * and `sourced` one that is only described.
 */
function sourcedPhrases(words: SourceWords) {
  return (literal: (params: Params) => string, sourced: (source: string) => string): Phrase =>
    (params) => {
      if (params.from === undefined && params.context === undefined) return literal(params);
      const source = params.from === undefined ? words.valueFromServer : words.valueAt(params.from || '/');
      return params.unusable ? words.unusable(source) : sourced(source);
    };
}

/** The same for phrases that read alike either way: a bound on the value, and one on a count of things. */
export function limitPhrases(words: SourceWords) {
  const either = sourcedPhrases(words);
  return {
    either,
    bound: (before: string, after = ''): Phrase =>
      either(
        ({ limit }) => `${before} ${limit}${after}`,
        (source) => `${before} ${source}${after}`,
      ),
    count: (before: string, one: string, many: string, after = ''): Phrase =>
      either(
        ({ limit }) => `${before} ${pluralised(limit, one, many)}${after}`,
        (source) => `${before} ${words.asMany(many + after, source)}`,
      ),
  };
}

/** For `propertyNames`: the phrase of the rule that the name broke. */
export function ruleOf(catalogue: Readonly<Record<string, Phrase>>, params: Params): string | undefined {
  const phrase = Object.hasOwn(catalogue, `${params.rule}`) ? catalogue[`${params.rule}`] : undefined;
  return typeof phrase === 'function' ? phrase(params) : phrase && fillIn(phrase, params);
}
