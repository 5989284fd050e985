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
const MAX_TRIES = 6000;
/** After this many tries, nothing optional is added any more. */
const MAX_OPTIONAL_TRIES = 1500;

export interface ValueSettings extends TextSettings {
  /** Examples suit ids, which should exist. Other values should differ each time, or an app may refuse them as duplicates. */
  prefersExamples: boolean;
  /** `readOnly` properties are sent like any other. */
  sendsReadOnly: boolean;
  context: unknown;
}

/** `fits` is false for the best attempt at a value that could not be made. */
export interface Made {
  value: unknown;
  fits: boolean;
}

/** Makes values for the nodes of one checker's plan, and checks each with that checker as it goes. */
export class ValueMaker {
  readonly random: Random;
  readonly checker: Checker;
  readonly texts: Texts;
  readonly call: CheckOptions;
  readonly sendsReadOnly: boolean;
  readonly #prefersExamples: boolean;
  #spent = 0;

  constructor(checker: Checker, random: Random, settings: ValueSettings) {
    this.call = { context: settings.context };
    this.#prefersExamples = settings.prefersExamples;
    this.sendsReadOnly = settings.sendsReadOnly;
    this.checker = checker;
    this.random = random;
    this.texts = new Texts(random, settings);
  }

  make(nodes: readonly Node[], strategy: Strategy): unknown {
    return this.child(nodes, this.start(strategy)).value;
  }

  /** The context for a new value. The count of tries starts again. */
  start(strategy: Strategy): GenerationContext {
    this.#spent = 0;
    return { strategy, parents: [], above: [] };
  }

  child(nodes: readonly Node[], generation: GenerationContext): Made {
    let value: unknown = null;
    if (nodes.some((node) => minDepthOf(node) === Infinity)) return { value, fits: false };
    for (let attempt = 0; attempt < ATTEMPTS && generation.parents.length < MAX_DEPTH; attempt++) {
      if (this.#spent++ > MAX_TRIES && (attempt > 0 || this.#spent > 3 * MAX_TRIES)) break;
      // The strategy gets a few tries, since it may have met a branch that can't be taken.
      const strategy = attempt < 3 ? generation.strategy : 'wild';
      const first = Constraints.choose(nodes, this.random, strategy, false);
      const chosen =
        attempt < 6 && this.isDeep(first, generation) ? Constraints.choose(nodes, this.random, 'wild', true) : first;
      const operands = operandNodes(chosen, generation, this.call);
      const constraints = new Constraints([...chosen.nodes, ...operands]);
      if (constraints.kinds === 0 && attempt > 3) break;
      value = this.#candidate(constraints, { ...generation, strategy }, attempt);
      if (this.fits([...nodes, ...operands], value)) return { value, fits: true };
    }
    return { value, fits: false };
  }

  /** Whether optional children should be left out here, which is what ends a recursive schema. */
  isDeep({ nodes }: Constraints, { above }: GenerationContext): boolean {
    const own = nodes.filter(({ steps }) => steps.some(({ kind }) => kind === 'properties' || kind === 'items'));
    const repeats = above.filter((outer) => own.length > 0 && own.every((node) => outer.includes(node)));
    return this.#spent > MAX_OPTIONAL_TRIES || above.length > MAX_DEPTH / 2 || repeats.length > 1;
  }

  /** A user's keyword or refinement may throw on a value that it did not expect. */
  fits(nodes: readonly Node[], value: unknown): boolean {
    try {
      return nodes.every((node) => this.checker.passes(node, value, this.call));
    } catch {
      return false;
    }
  }

  #candidate(constraints: Constraints, generation: GenerationContext, attempt: number): unknown {
    const { random } = this;
    const { strategy } = generation;
    const constants = constraints.nodes.map(constantsOf).filter((values) => values !== undefined);
    if (constants.length > 0) {
      const fewest = constants.reduce((a, b) => (b.length < a.length ? b : a));
      return (
        copyOf(strategy === 'wild' || attempt > 0 ? random.pick(fewest) : fewest.at(strategy === 'high' ? -1 : 0)) ??
        null
      );
    }
    const { examples } = constraints;
    const takesExample =
      strategy === 'wild'
        ? random.oneIn(6)
        : attempt === 1 || (this.#prefersExamples && strategy === 'least' && attempt === 0);
    if (examples.length > 0 && takesExample) return copyOf(random.pick(examples));
    switch (this.#kindFor(constraints, generation)) {
      case Kind.string:
        return this.texts.make(constraints, strategy);
      case Kind.number:
        return makeNumber(constraints, strategy, random);
      case Kind.object:
        return makeObject(this, constraints, generation);
      case Kind.array:
        return makeArray(this, constraints, generation);
      case Kind.boolean:
        return strategy === 'wild' ? random.oneIn(2) : strategy !== 'low';
      default:
        return null;
    }
  }

  /** Without a `type`, the keywords tell what the author had in mind. */
  #kindFor(constraints: Constraints, generation: GenerationContext): number {
    const allowed = KINDS.filter((kind) => kind & constraints.kinds);
    const checked = constraints.steps.map(kindsCheckedBy).filter((kinds) => kinds !== Kind.any);
    const meant = allowed.filter((kind) => checked.some((kinds) => kinds & kind));
    const scalars = allowed.filter((kind) => !(kind & (Kind.object | Kind.array)));
    if (scalars.length > 0 && this.isDeep(constraints, generation)) return this.random.pick(scalars);
    const likely = meant.length > 0 ? meant : allowed;
    if (generation.strategy === 'wild') return this.random.pick(this.random.oneIn(4) ? allowed : likely);
    return meant.length > 1 ? this.random.next(constraints.nodes[0], meant) : likely[0];
  }
}

/** What `$data` or `$context` asks for, where it points at something that has been made. */
function operandNodes(constraints: Constraints, { parents }: GenerationContext, { context }: CheckOptions): Node[] {
  return constraints.all('operand').flatMap(({ source, build }) => {
    const operand = source.from === 'context' ? valueAt(context, source.tokens) : operandAt(source, parents);
    return (operand !== undefined && build(operand)) || [];
  });
}

function operandAt({ from, up, tokens }: DataPointer, parents: readonly unknown[]): unknown {
  return valueAt(parents[from === 'root' ? 0 : parents.length - up], tokens);
}
