import { isBounded } from './backtracking-cost.js';
import type { Syntax } from './parser.js';
import { EVERYTHING, type Ranges } from './ranges.js';
import { longestOf, setOf, type Term, type TermOf } from './term.js';

/** Positions, each with the number of ways to it. */
export type Ways = ReadonlyMap<number, number>;

/**
 * A position for each character of the pattern, and the ways from each to the next (Glushkov's construction, counting).
 * It has at least every path that a backtracking engine can try. Position 0 is the start of the text.
 */
export interface Automaton {
  properties: Ranges[];
  follows: Map<number, number>[];
}

export interface Precision {
  /** A counted repetition beyond this is taken for a loop, which is smaller but has more paths. */
  longestCount: number;
  propertiesOf(set: TermOf<'set'>): Ranges;
}

/** The ways into a fragment: to its first characters, and right through it without reading any. */
interface Entry {
  first: Ways;
  empty: number;
}

interface Fragment {
  /** At the start of the text, where `^` holds. */
  atStart: Entry;
  later: Entry;
  last: Ways;
}

const MAX_WORK = 100_000;
const MAX_POSITIONS = 4000;
/** The most ways between two characters. Those that then fail are not counted, so there must be few. */
const MAX_WAYS = 64;

const NONE: Ways = new Map();
const OPEN: Entry = { first: NONE, empty: 1 };
const SHUT: Entry = { first: NONE, empty: 0 };
const NOTHING: Fragment = { atStart: OPEN, later: OPEN, last: NONE };
const DEAD_END: Fragment = { atStart: SHUT, later: SHUT, last: NONE };

class TooComplex extends Error {}

/** `undefined` where the automaton would be too large, or can't show the pattern's cost. */
export function automatonOf({ term, groups }: Syntax, precision: Precision): Automaton | undefined {
  try {
    return new Builder(groups, precision).search(term);
  } catch (error) {
    if (error instanceof TooComplex) return undefined;
    throw error;
  }
}

class Builder {
  private readonly properties: Ranges[] = [];
  private readonly follows: Map<number, number>[] = [];
  private work = 0;

  constructor(
    private readonly groups: readonly Term[],
    private readonly precision: Precision,
  ) {}

  search(term: Term): Automaton {
    const start = this.position([]).last;
    const { atStart, later } = this.part(term);
    this.link(start, atStart.first);
    if (later.first.size > 0) {
      // The engine tries again after each character, as if the pattern began with a loop.
      const skipped = this.position(EVERYTHING).last;
      this.link(this.sum(start, skipped, 1), skipped);
      this.link(skipped, later.first);
    }
    return { properties: this.properties, follows: this.follows };
  }

  private part(term: Term): Fragment {
    this.spend(1);
    switch (term.kind) {
      case 'set':
        return this.position(this.precision.propertiesOf(term));
      case 'sequence':
        return term.terms.reduce((before, next) => this.join(before, this.part(next)), NOTHING);
      case 'choice':
        return term.terms.reduce((others, next) => this.either(others, this.part(next)), DEAD_END);
      case 'repeat':
        return this.repeat(term.body, term.min, term.max);
      case 'edge':
        if (term.symbol === '^') return { ...NOTHING, later: SHUT };
        // No character follows `$`. It is a position all the same, so that the ways to it and from it are limited.
        return term.symbol === '$' ? this.position([]) : NOTHING;
      case 'look':
        if (!term.behind) return optional({ ...this.part(term.body), last: NONE });
        if (!isBounded(term.body)) throw new TooComplex();
        return NOTHING;
      case 'capture':
        return this.part(term.body);
      case 'reference':
        return this.repeat(setOf(EVERYTHING), 0, longestOf(this.groups[term.group - 1]));
    }
  }

  private position(properties: Ranges): Fragment {
    if (this.properties.length >= MAX_POSITIONS) throw new TooComplex();
    const ways = new Map([[this.properties.length, 1]]);
    this.properties.push(properties);
    this.follows.push(new Map());
    const entry = { first: ways, empty: 0 };
    return { atStart: entry, later: entry, last: ways };
  }

  /** ECMAScript lets a round match nothing only while the minimum is not reached. */
  private repeat(body: Term, min: number, max: number): Fragment {
    if ((max === Infinity ? min : max) > this.precision.longestCount) return this.loop(body, min);
    let tail = NOTHING;
    if (max === Infinity) tail = this.loop(body, Math.min(min, 1));
    else for (let round = min; round < max; round++) tail = optional(this.join(nonEmpty(this.part(body)), tail));
    for (let round = max === Infinity ? 1 : 0; round < min; round++) tail = this.join(this.part(body), tail);
    return tail;
  }

  private loop(body: Term, min: number): Fragment {
    const round = this.part(body);
    this.link(round.last, round.later.first);
    if (min === 0) return optional(round);
    if (min > 1 && round.atStart.empty > 0) throw new TooComplex();
    // After an empty first round, the engine tries the body once more.
    const enter = ({ first, empty }: Entry) => this.entry(this.sum(first, first, empty), 2 * empty);
    return { ...round, atStart: enter(round.atStart), later: enter(round.later) };
  }

  private join(before: Fragment, after: Fragment): Fragment {
    this.link(before.last, after.later.first);
    const enter = (a: Entry, b: Entry) => this.entry(this.sum(a.first, b.first, a.empty), a.empty * b.empty);
    return {
      atStart: enter(before.atStart, after.atStart),
      later: enter(before.later, after.later),
      last: this.sum(after.last, before.last, after.later.empty),
    };
  }

  private either(one: Fragment, other: Fragment): Fragment {
    const enter = (a: Entry, b: Entry) => this.entry(this.sum(a.first, b.first, 1), a.empty + b.empty);
    return {
      atStart: enter(one.atStart, other.atStart),
      later: enter(one.later, other.later),
      last: this.sum(one.last, other.last, 1),
    };
  }

  private entry(first: Ways, empty: number): Entry {
    if (empty > MAX_WAYS) throw new TooComplex();
    return { first, empty };
  }

  /** The ways of `a`, and those of `b` `times` over. */
  private sum(a: Ways, b: Ways, times: number): Ways {
    if (times === 0 || b.size === 0) return a;
    if (times === 1 && a.size === 0) return b;
    this.spend(a.size / 8);
    return this.add(new Map(a), b, times);
  }

  private link(from: Ways, to: Ways): void {
    for (const [position, ways] of from) this.add(this.follows[position], to, ways);
  }

  private add(total: Map<number, number>, more: Ways, times: number): Ways {
    this.spend(more.size);
    for (const [position, ways] of more) {
      const all = (total.get(position) ?? 0) + ways * times;
      if (all > MAX_WAYS) throw new TooComplex();
      total.set(position, all);
    }
    return total;
  }

  private spend(work: number): void {
    this.work += work;
    if (this.work > MAX_WORK) throw new TooComplex();
  }
}

function withEmptyWays({ atStart, later, last }: Fragment, empty: number): Fragment {
  return { atStart: { first: atStart.first, empty }, later: { first: later.first, empty }, last };
}

function optional(part: Fragment): Fragment {
  return withEmptyWays(part, 1);
}

function nonEmpty(part: Fragment): Fragment {
  return withEmptyWays(part, 0);
}
