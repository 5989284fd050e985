import { getOrCreate } from '../../../json/get-or-create.js';
import { parsePattern } from '../../../schema/regex/parser.js';
import { propertiesOf } from '../../../schema/regex/properties.js';
import type { Range, Ranges } from '../../../schema/regex/ranges.js';
import { childrenOf, isEdge, longestOf, type Term, type TermOf } from '../../../schema/regex/term.js';
import type { Random } from './random.js';

const LETTERS_AND_DIGITS: Ranges = [
  [0x30, 0x39],
  [0x41, 0x5a],
  [0x61, 0x7a],
];
const VISIBLE_ASCII: Ranges = [[0x21, 0x7e]];
/** Half a surrogate pair can't be sent as UTF-8. */
const SCALARS: Ranges = [
  [0, 0xd7ff],
  [0xe000, 0x10ffff],
];
const ALPHABETS = [LETTERS_AND_DIGITS, VISIBLE_ASCII, SCALARS];
const MAX_LENGTH = 200_000;

/** 0 keeps to letters and digits where the pattern allows, 1 to visible ASCII, and 2 takes any character. */
export type Breadth = 0 | 1 | 2;

const alphabets = new WeakMap<Term, Ranges[]>();

/**
 * Writes texts for a pattern, as near to a wanted length as it can. fast-check's `stringMatching` can't aim at a
 * length, and refuses lookarounds and backreferences. A lookaround is left to luck, so check what this gives.
 */
export class PatternTexts {
  readonly #random: Random;
  readonly #terms = new Map<string, Term | undefined>();
  #captures = new Map<Term, string>();
  #groups: Term[] = [];
  #breadth: Breadth = 0;

  constructor(random: Random) {
    this.#random = random;
  }

  write(source: string, length: number, breadth: Breadth): string {
    const term = getOrCreate(this.#terms, source, termOf);
    if (!term || shortestOf(term) > MAX_LENGTH) return '';
    this.#captures = new Map();
    this.#groups = groupsOf(term);
    this.#breadth = breadth;
    const text = this.#text(term, length);
    const padding = 'a'.repeat(Math.max(0, length - [...text].length));
    // Where a pattern is not anchored, anything may stand beside the match.
    if (!holds(term, '$')) return text + padding;
    return holds(term, '^') ? text : padding + text;
  }

  #text(term: Term, length: number): string {
    switch (term.kind) {
      case 'set':
        return this.#character(term);
      case 'sequence':
        return this.#sequence(term.terms, length);
      case 'choice': {
        const fitting = term.terms.filter((other) => shortestOf(other) <= length && length <= longestOf(other));
        return this.#text(this.#random.pick(fitting.length > 0 && length > 12 ? fitting : term.terms), length);
      }
      case 'repeat':
        return this.#repeat(term, length);
      case 'capture': {
        const text = this.#text(term.body, length);
        this.#captures.set(term, text);
        return text;
      }
      default:
        return term.kind === 'reference' ? (this.#captures.get(this.#groups[term.group - 1]) ?? '') : '';
    }
  }

  /** Each term takes a share of the spare length that leaves no more than the later ones can hold. */
  #sequence(terms: readonly Term[], length: number): string {
    const room = terms.map((term) => Math.min(length, longestOf(term) - shortestOf(term)));
    let later = room.reduce((sum, own) => sum + own, 0);
    let spare = length - terms.reduce((sum, term) => sum + shortestOf(term), 0);
    const texts = terms.map((term, i) => {
      later -= room[i];
      const most = Math.max(0, Math.min(spare, room[i]));
      const text = this.#text(term, shortestOf(term) + this.#random.between(clamp(spare - later, 0, most), most));
      spare -= [...text].length - shortestOf(term);
      return text;
    });
    return texts.join('');
  }

  #repeat({ body, min, max }: TermOf<'repeat'>, length: number): string {
    const most = clamp(Math.floor(length / Math.max(1, shortestOf(body))), min, max);
    const fewest = clamp(Math.max(1, Math.ceil(length / Math.max(1, longestOf(body)))), min, most);
    return this.#sequence(Array(Math.min(this.#random.between(fewest, most), MAX_LENGTH)).fill(body), length);
  }

  #character(set: TermOf<'set'>): string {
    const choices = getOrCreate(alphabets, set, () => ALPHABETS.map((alphabet) => shared(propertiesOf(set), alphabet)));
    // Of a wide set, ASCII gets half the turns: it holds the characters that mean something to an app.
    const breadth = this.#breadth === 2 ? this.#random.between(1, 2) : this.#breadth;
    const ranges = choices.slice(breadth).find((some) => some.length > 0);
    return ranges ? String.fromCodePoint(this.#random.between(...this.#random.pick(ranges))) : '';
  }
}

function termOf(source: string): Term | undefined {
  try {
    return parsePattern(source).term;
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

function shortestOf(term: Term): number {
  if (term.kind === 'set') return 1;
  if (term.kind === 'repeat') return term.min * shortestOf(term.body);
  if (term.kind === 'look') return 0;
  const lengths = childrenOf(term).map(shortestOf);
  return term.kind === 'choice' ? Math.min(...lengths) : lengths.reduce((sum, length) => sum + length, 0);
}

function groupsOf(term: Term): Term[] {
  return [...(term.kind === 'capture' ? [term] : []), ...childrenOf(term).flatMap(groupsOf)];
}

function holds(term: Term, edge: '^' | '$'): boolean {
  return isEdge(term, edge) || childrenOf(term).some((child) => holds(child, edge));
}

function shared(a: Ranges, b: Ranges): Ranges {
  const pairs = a.flatMap(([from, to]) => b.map(([first, last]): Range => [Math.max(from, first), Math.min(to, last)]));
  return pairs.filter(([first, last]) => first <= last);
}

function clamp(value: number, min: number, max: number): number {
  return Math.max(min, Math.min(max, value));
}
