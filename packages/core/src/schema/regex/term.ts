import { LAST_POINT, overlap, type Ranges } from './ranges.js';

/** A pattern as a tree. Laziness changes no result unless a lookaround captures for a backreference. */
export type Term =
  /** One character: in `ranges` or in one of `properties` (such as `\p{L}`), or in none of them if `negated`. */
  | { kind: 'set'; ranges: Ranges; properties: readonly string[]; negated: boolean }
  | { kind: 'sequence'; terms: readonly Term[] }
  | { kind: 'choice'; terms: readonly Term[] }
  | { kind: 'repeat'; body: Term; min: number; max: number; lazy: boolean }
  | { kind: 'edge'; symbol: '^' | '$' | '\\b' | '\\B' }
  | { kind: 'look'; body: Term; behind: boolean; negated: boolean }
  /** Only in a pattern with backreferences: otherwise groups leave no trace. */
  | { kind: 'capture'; body: Term }
  /** `group` counts from 1. */
  | { kind: 'reference'; group: number };

export type TermOf<Name extends Term['kind']> = Extract<Term, { kind: Name }>;

const NO_PROPERTIES: readonly string[] = [];

export function setOf(ranges: Ranges): TermOf<'set'> {
  return { kind: 'set', ranges, properties: NO_PROPERTIES, negated: false };
}

/** Inner sequences are flattened, but for long ones, which every group around them would copy again. */
export function sequenceOf(parts: readonly Term[]): Term {
  const terms = parts.some(isShortSequence)
    ? parts.flatMap((part) => (isShortSequence(part) ? part.terms : part))
    : parts;
  return terms.length === 1 ? terms[0] : { kind: 'sequence', terms };
}

function isShortSequence(term: Term): term is TermOf<'sequence'> {
  return term.kind === 'sequence' && term.terms.length <= 64;
}

/** The terms that follow each other in `term`. */
export function partsOf(term: Term): readonly Term[] {
  return term.kind === 'sequence' ? term.terms : [term];
}

export function childrenOf(term: Term): readonly Term[] {
  if ('terms' in term) return term.terms;
  return 'body' in term ? [term.body] : [];
}

export function isEdge(term: Term | undefined, symbol: '^' | '$'): boolean {
  return term?.kind === 'edge' && term.symbol === symbol;
}

/** Whether a match can only start at the start of the text. */
export function isAnchored(term: Term): boolean {
  if (term.kind === 'choice') return term.terms.every(isAnchored);
  if (term.kind === 'sequence') return term.terms.length > 0 && isAnchored(term.terms[0]);
  return term.kind === 'capture' ? isAnchored(term.body) : isEdge(term, '^');
}

/** Surrogates, and the characters that take two of them. */
export const WIDE: Ranges = [
  [0xd800, 0xdfff],
  [0x10000, LAST_POINT],
];

/** Whether `term` is a set of which each character is one whole UTF-16 unit. */
export function isNarrowSet(term: Term): term is TermOf<'set'> {
  return term.kind === 'set' && !term.negated && term.properties.length === 0 && !overlap(term.ranges, WIDE);
}

/** The most characters that `term` can match. */
export function longestOf(term: Term): number {
  switch (term.kind) {
    case 'set':
      return 1;
    case 'sequence':
      return term.terms.reduce((sum, part) => sum + longestOf(part), 0);
    case 'choice':
      return term.terms.reduce((most, part) => Math.max(most, longestOf(part)), 0);
    case 'repeat':
      return term.max * longestOf(term.body) || 0;
    case 'capture':
      return longestOf(term.body);
    default:
      return term.kind === 'reference' ? Infinity : 0;
  }
}
