import { lettersOf } from './alphabet.js';
import type { Automaton } from './automaton.js';
import { PATHS_A_CHARACTER } from './backtracking-cost.js';

/** The count gives up after about this many steps of its own. */
const MAX_WORK = 2_000_000;
/** What making a state costs, in steps for each way into it. */
const STATE_WORK = 20;

/** The positions at which the paths of some text end. */
interface State {
  positions: number[];
  /** For each position, at least the most paths that lead to it on any text so far. */
  paths: number[];
  moves?: Move[];
}

/** What one letter does to a state. Each link is an index in its positions, one in the target's, and the ways between. */
interface Move {
  target: State;
  links: [from: number, to: number, ways: number][];
}

/**
 * Bounds the work of a backtracking engine, which is the number of paths that read some start of the text. It follows
 * all texts at once, a character at a time. If the counts stop growing, the pattern is linear on any text. If they
 * don't, it learns up to which length they stay small: about 1,000 for a quadratic pattern, 10 for an exponential one.
 */
export class PathCount {
  /** The native engine is cheap on any text up to this length. */
  private limit = 0;
  private peak = 1;
  private total = 0;
  private work = 0;
  private growing: State[] = [{ positions: [0], paths: [1] }];
  private readonly states = new Map<string, State>();
  private readonly letters: number[][];

  constructor(private readonly automaton: Automaton) {
    this.letters = lettersOf(automaton.properties);
  }

  /** Counts until `length` is covered or can't be, and gives the length that is. It may be `Infinity`. */
  safeLength(length: number): number {
    while (this.limit < length && this.growing.length > 0) {
      this.readCharacter();
      this.total += this.peak;
      if (this.work > MAX_WORK || this.total > PATHS_A_CHARACTER * (this.limit + 1)) this.growing = [];
      else if (this.growing.length === 0 && this.peak <= PATHS_A_CHARACTER) this.limit = Infinity;
      else this.limit++;
    }
    return this.limit;
  }

  private readCharacter(): void {
    const grown = new Map<State, number[]>();
    for (const state of this.growing) {
      state.moves ??= this.movesOf(state);
      for (const { target, links } of state.moves) {
        this.work += links.length + 4;
        const paths = new Array<number>(target.paths.length).fill(0);
        for (const [from, to, ways] of links) paths[to] += state.paths[from] * ways;
        const known = grown.get(target) ?? target.paths;
        if (paths.every((count, index) => count <= known[index])) continue;
        grown.set(
          target,
          paths.map((count, index) => Math.max(count, known[index])),
        );
      }
      if (this.work > MAX_WORK) return;
    }
    for (const [state, paths] of grown) {
      state.paths = paths;
      this.peak = Math.max(
        this.peak,
        paths.reduce((sum, count) => sum + count),
      );
    }
    this.growing = [...grown.keys()];
  }

  private movesOf({ positions }: State): Move[] {
    const byLetter = new Map<number, Move['links']>();
    positions.forEach((position, from) => {
      for (const [next, ways] of this.automaton.follows[position]) {
        if (this.work > MAX_WORK) return;
        this.work += STATE_WORK * this.letters[next].length;
        for (const letter of this.letters[next]) {
          const links = byLetter.get(letter) ?? [];
          byLetter.set(letter, links);
          links.push([from, next, ways]);
        }
      }
    });
    const moves = new Map<State, Move>();
    for (const links of byLetter.values()) {
      const reached = [...new Set(links.map((link) => link[1]))].sort((a, b) => a - b);
      const target = this.stateOf(reached);
      if (moves.has(target)) continue;
      moves.set(target, { target, links: links.map(([from, next, ways]) => [from, reached.indexOf(next), ways]) });
    }
    return [...moves.values()];
  }

  private stateOf(positions: number[]): State {
    const key = positions.join();
    const state = this.states.get(key) ?? { positions, paths: positions.map(() => 0) };
    this.states.set(key, state);
    return state;
  }
}
