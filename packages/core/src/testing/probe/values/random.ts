import { getOrCreate } from '../../../json/get-or-create.js';
import type { loadFastCheck } from './load-fast-check.cjs';

export type FastCheck = ReturnType<typeof loadFastCheck>;
type Generator = InstanceType<FastCheck['Random']>;

/** Makes a fast-check arbitrary. Each is made once, so it must be the same function every time. */
export type ArbitraryFactory<Value> = (fc: FastCheck) => {
  generate(random: Generator, bias: number | undefined): { value: Value };
};

/** fast-check gives a small or extreme value once in this many draws. */
const BIAS = 3;

const arbitraries = new WeakMap<ArbitraryFactory<unknown>, ReturnType<ArbitraryFactory<unknown>>>();

/**
 * Seeded draws from fast-check, one at a time. What to draw next depends on the branches taken and on what the checker
 * says of earlier draws, which one arbitrary made in advance could not express.
 */
export class Random {
  readonly #fc: FastCheck;
  readonly #random: Generator;
  readonly #turns = new WeakMap<object, number>();

  /** Each `topic` has a stream of its own, so that adding an operation leaves the requests of the others alone. */
  constructor(fc: FastCheck, seed: number, topic: string) {
    class Source extends fc.Arbitrary<Generator> {
      generate = (random: Generator) => new fc.Value(random, undefined);
      canShrinkWithoutContext = (_value: unknown): _value is Generator => false;
      shrink = () => fc.Stream.nil<never>();
    }
    this.#fc = fc;
    [this.#random] = fc.sample(new Source(), { seed: fc.hash(`${seed} ${topic}`), numRuns: 1, examples: [] });
  }

  draw<Value>(factory: ArbitraryFactory<Value>): Value {
    return getOrCreate(arbitraries, factory, () => factory(this.#fc)).generate(this.#random, BIAS).value as Value;
  }

  /** Evenly, with both ends included. */
  between(min: number, max: number): number {
    return min >= max ? min : this.#fc.integer({ min, max }).generate(this.#random, undefined).value;
  }

  /** Leans towards zero and the ends. */
  integer(min: number, max: number): number {
    return min >= max ? min : this.#fc.integer({ min, max }).generate(this.#random, BIAS).value;
  }

  oneIn(times: number): boolean {
    return this.between(1, times) === 1;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.between(0, items.length - 1)];
  }

  /** Each item in turn for one `owner`, so that none is left to luck. */
  next<Item>(owner: object, items: readonly Item[]): Item {
    const turn = this.#turns.get(owner) ?? 0;
    this.#turns.set(owner, turn + 1);
    return items[turn % items.length];
  }

  shuffled<Item>(items: readonly Item[]): Item[] {
    const ranked = items.map((item) => ({ item, rank: this.between(0, 2 ** 30) }));
    return ranked.sort((a, b) => a.rank - b.rank).map(({ item }) => item);
  }
}
