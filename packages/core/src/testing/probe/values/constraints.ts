import { Kind } from '../../../json/value.js';
import { kindsOf } from '../../../schema/analysis/static.js';
import { applicableNodes, conjuncts, stepsOf } from '../../../schema/analysis/walk.js';
import type { Params } from '../../../schema/issue.js';
import type { Branching, Node, Step, StepOf } from '../../../schema/plan/node.js';
import { minDepthOf } from './min-depth.js';
import type { Random } from './random.js';

/**
 * How a value is chosen. `least`: only what is required, with ordinary values. `full`: every property, with ordinary
 * values. `low` and `high`: every property, each at that bound. `wild`: anything.
 */
export type Strategy = 'least' | 'full' | 'low' | 'high' | 'wild';

/** Where a value is being made. */
export interface GenerationContext {
  strategy: Strategy;
  /** The containers under construction, the outermost first. */
  parents: readonly unknown[];
  /** The nodes of each of those. */
  above: readonly (readonly Node[])[];
}

/** The context for the children of a container. */
export function inside(
  generation: GenerationContext,
  container: unknown,
  { nodes }: Constraints,
  strategy = generation.strategy,
): GenerationContext {
  return { strategy, parents: [...generation.parents, container], above: [...generation.above, nodes] };
}

export interface Range {
  min: number;
  max: number;
}

/** What is asked of one value once a branch of each union and condition is chosen. */
export class Constraints {
  readonly nodes: readonly Node[];
  readonly steps: readonly Step[];

  constructor(nodes: readonly Node[]) {
    this.nodes = nodes;
    this.steps = nodes.flatMap(({ steps }) => steps);
  }

  /**
   * Chooses a branch of each union and condition of `start`. The checker finds out later if no value can meet them.
   * `flat` takes the branches that end soonest.
   */
  static choose(start: readonly Node[], random: Random, strategy: Strategy, flat: boolean): Constraints {
    const nodes = applicableNodes(start.flatMap(conjuncts), (step, found) => {
      const kinds = kindsOfAll([...found]);
      const open = waysThrough(step).filter((way) => kindsOfAll(way) & kinds);
      const ways = flat ? flattest(open) : open;
      return ((strategy === 'wild' ? random.pick(ways) : random.next(step, ways)) ?? []).flatMap(conjuncts);
    });
    return new Constraints(nodes);
  }

  get kinds(): number {
    return kindsOfAll(this.nodes);
  }

  all<Name extends Step['kind']>(kind: Name): StepOf<Name>[] {
    return stepsOf(this.nodes, kind);
  }

  /** The params of the tests whose code starts like this. */
  tests(code: string): Params[] {
    return this.all('test').flatMap((step) => (step.code.startsWith(code) ? [step.params] : []));
  }

  get format(): string | undefined {
    return this.nodes.find(({ annotations }) => annotations?.format !== undefined)?.annotations?.format;
  }

  size(of: 'Length' | 'Items' | 'Properties'): Range {
    const limits = (code: string) => this.all('size').flatMap((step) => (step.code === code ? [step.limit] : []));
    return { min: Math.max(0, ...limits(`min${of}`)), max: Math.min(...limits(`max${of}`)) };
  }

  /** The values that the schema's author gave. */
  get examples(): unknown[] {
    return this.nodes
      .flatMap(({ source }) => [...(Array.isArray(source.examples) ? source.examples : []), source.example])
      .filter((example) => example !== undefined);
  }
}

function kindsOfAll(nodes: readonly Node[]): number {
  return nodes.reduce<number>((kinds, node) => kinds & kindsOf(node), Kind.any);
}

function flattest(ways: Node[][]): Node[][] {
  const depths = ways.map((way) => Math.max(0, ...way.map(minDepthOf)));
  const lowest = depths.reduce((low, depth) => Math.min(low, depth), Infinity);
  return ways.filter((_, index) => depths[index] === lowest);
}

function waysThrough(step: Branching): Node[][] {
  if (step.kind === 'union') return step.branches.map((branch) => [branch]);

  return [step.otherwise ? [step.otherwise] : [], step.then ? [step.when, step.then] : [step.when]];
}

/** A size within `range`. `usual` is an ordinary one, and a bound above `largest` is not reached for. */
export function sizeFor(
  { min, max }: Range,
  strategy: Strategy,
  random: Random,
  usual: number,
  largest: number,
): number {
  const top = max <= largest ? max : min + usual * 3;
  if (strategy === 'low') return min;
  if (strategy === 'high') return top;
  if (strategy !== 'wild') return Math.max(min, Math.min(usual, max));
  return random.between(min, random.oneIn(8) ? top : Math.min(max, min + usual * 3));
}
