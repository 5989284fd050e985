import { valueAt } from '../../../json/pointer.js';
import { copyOf, Kind } from '../../../json/value.js';
import { constantsOf } from '../../../schema/analysis/static.js';
import type { Checker, CheckOptions } from '../../../schema/checkers/checker.js';
import { type DataPointer, kindsCheckedBy, type Node } from '../../../schema/plan/node.js';
import { makeArray } from './arrays.js';
import { Constraints, type GenerationContext, type Strategy } from './constraints.js';
import { MAX_DEPTH, minDepthOf } from './min-depth.js';
import { makeNumber } from './numbers.js';
import { makeObject } from './objects.js';
import type { Random } from './random.js';
import { type TextSettings, Texts } from './texts.js';

const KINDS = [Kind.string, Kind.number, Kind.object, Kind.array, Kind.boolean, Kind.null];
const ATTEMPTS = 25;
/** How many values one `make` may try in all. Without it, retries would multiply at each level. */
const FUEL = 6000;
/** With this much spent, nothing optional is added any more. */
const AMPLE = 1500;

export interface ValueSettings extends TextSettings {
  /** Suits ids, which should exist. Other values should differ each time, or an app may call them taken. */
  prefersExamples: boolean;
  context: unknown;
}

/** `fits` is false for the best attempt at a value that could not be made. */
export interface Made {
  value: unknown;
  fits: boolean;
}

/** Makes values for the nodes of one checker's plan, and holds each against that checker as it goes. */
export class ValueMaker {
  readonly chance: Random;
  readonly checker: Checker;
  readonly texts: Texts;
  readonly call: CheckOptions;
  readonly #prefersExamples: boolean;
  #spent = 0;

  constructor(checker: Checker, chance: Random, settings: ValueSettings) {
    this.call = { context: settings.context };
    this.#prefersExamples = settings.prefersExamples;
    this.checker = checker;
    this.chance = chance;
    this.texts = new Texts(chance, settings);
  }

  make(nodes: readonly Node[], mood: Strategy): unknown {
    return this.child(nodes, this.start(mood)).value;
  }

  /** The spot of a new value, with fresh fuel. */
  start(mood: Strategy): GenerationContext {
    this.#spent = 0;
    return { mood, parents: [], above: [] };
  }

  child(nodes: readonly Node[], spot: GenerationContext): Made {
    let value: unknown = null;
    if (nodes.some((node) => minDepthOf(node) === Infinity)) return { value, fits: false };
    for (let attempt = 0; attempt < ATTEMPTS && spot.parents.length < MAX_DEPTH; attempt++) {
      if (this.#spent++ > FUEL && (attempt > 0 || this.#spent > 3 * FUEL)) break;
      // The mood gets a few tries, since it may have met a branch that can't be taken.
      const mood = attempt < 3 ? spot.mood : 'wild';
      const first = Constraints.choose(nodes, this.chance, mood, false);
      const chosen =
        attempt < 6 && this.isDeep(first, spot) ? Constraints.choose(nodes, this.chance, 'wild', true) : first;
      const operands = operandNodes(chosen, spot, this.call);
      const demands = new Constraints([...chosen.nodes, ...operands]);
      if (demands.kinds === 0 && attempt > 3) break;
      value = this.#candidate(demands, { ...spot, mood }, attempt);
      if (this.#fits([...nodes, ...operands], value)) return { value, fits: true };
    }
    return { value, fits: false };
  }

  /** Whether optional children should be left out here, which is what ends a recursive schema. */
  isDeep({ nodes }: Constraints, { above }: GenerationContext): boolean {
    const own = nodes.filter(({ steps }) => steps.some(({ kind }) => kind === 'properties' || kind === 'items'));
    const repeats = above.filter((outer) => own.length > 0 && own.every((node) => outer.includes(node)));
    return this.#spent > AMPLE || above.length > MAX_DEPTH / 2 || repeats.length > 1;
  }

  /** A user's keyword or refinement may throw on a value that it did not expect. */
  #fits(nodes: readonly Node[], value: unknown): boolean {
    try {
      return nodes.every((node) => this.checker.passes(node, value, this.call));
    } catch {
      return false;
    }
  }

  #candidate(demands: Constraints, spot: GenerationContext, attempt: number): unknown {
    const { chance } = this;
    const { mood } = spot;
    const constants = demands.nodes.map(constantsOf).filter((values) => values !== undefined);
    if (constants.length > 0) {
      const fewest = constants.reduce((a, b) => (b.length < a.length ? b : a));
      return copyOf(mood === 'wild' || attempt > 0 ? chance.pick(fewest) : fewest.at(mood === 'high' ? -1 : 0)) ?? null;
    }
    const { examples } = demands;
    const takesExample =
      mood === 'wild' ? chance.oneIn(6) : attempt === 1 || (this.#prefersExamples && mood === 'least' && attempt === 0);
    if (examples.length > 0 && takesExample) return copyOf(chance.pick(examples));
    switch (this.#kindFor(demands, spot)) {
      case Kind.string:
        return this.texts.make(demands, mood);
      case Kind.number:
        return makeNumber(demands, mood, chance);
      case Kind.object:
        return makeObject(this, demands, spot);
      case Kind.array:
        return makeArray(this, demands, spot);
      case Kind.boolean:
        return mood === 'wild' ? chance.oneIn(2) : mood !== 'low';
      default:
        return null;
    }
  }

  /** Without a `type`, the keywords tell what the author had in mind. */
  #kindFor(demands: Constraints, spot: GenerationContext): number {
    const allowed = KINDS.filter((kind) => kind & demands.kinds);
    const judged = demands.steps.map(kindsCheckedBy).filter((kinds) => kinds !== Kind.any);
    const meant = allowed.filter((kind) => judged.some((kinds) => kinds & kind));
    const scalars = allowed.filter((kind) => !(kind & (Kind.object | Kind.array)));
    if (scalars.length > 0 && this.isDeep(demands, spot)) return this.chance.pick(scalars);
    const likely = meant.length > 0 ? meant : allowed;
    if (spot.mood === 'wild') return this.chance.pick(this.chance.oneIn(4) ? allowed : likely);
    return meant.length > 1 ? this.chance.next(demands.nodes[0], meant) : likely[0];
  }
}

/** What `$data` or `$context` asks for, where it points at something that has been made. */
function operandNodes(demands: Constraints, { parents }: GenerationContext, { context }: CheckOptions): Node[] {
  return demands.all('operand').flatMap(({ source, build }) => {
    const operand = source.from === 'context' ? valueAt(context, source.tokens) : operandAt(source, parents);
    return (operand !== undefined && build(operand)) || [];
  });
}

function operandAt({ from, up, tokens }: DataPointer, parents: readonly unknown[]): unknown {
  return valueAt(parents[from === 'root' ? 0 : parents.length - up], tokens);
}
