import { fingerprint } from '../../json/equality.js';
import { isContainer } from '../../json/value.js';
import type { Step } from '../../schema/plan/node.js';
import { assume, type Formula, literalsOf, substitute, type Variable } from './formula.js';
import type { Slot } from './slot.js';
import { isPossible } from './solver.js';

const GRANTED_OR_NOT = [false, true];
const isGranted = (granted: unknown) => granted as boolean;

/** A variable that, when true, lets the solver overlook what is wrong with one filled-in value. */
export class RelaxationVariable implements Variable {
  readonly granted: Formula = { variable: this, test: isGranted, unless: false };
  /** The lower, the more the value says about which branch of a union is meant, and the later it is overlooked. */
  rank = Infinity;
  readonly #missedLists: (readonly unknown[])[] = [];

  constructor(private readonly slot: Slot) {}

  domain(): readonly unknown[] {
    return GRANTED_OR_NOT;
  }

  cover(step: Step): Formula {
    if (step.kind === 'enum') this.#missedLists.push(step.values);
    this.rank = Math.min(this.rank, rankOf(step, this.slot));
    return this.granted;
  }

  /** A drop-down beside the field whose list differs from case to case: the cases turn on its value. */
  get isSelector(): boolean {
    return !!this.slot.parent?.towardsField && new Set(this.#missedLists.map(fingerprint)).size > 1;
  }
}

function rankOf(step: Step, { value }: Slot): number {
  if (step.kind === 'type' && isContainer(value)) return 0;
  if (step.kind === 'enum') return step.values.length === 1 ? 1 : 2;
  return 3;
}

/**
 * The relaxations that a group of rules needs whatever the field becomes, and no more: what is wrong with the draft
 * already is not held against any value of the field.
 */
export function neededRelaxations(rules: Formula, field: Slot): Set<RelaxationVariable> {
  let open = substitute(rules, (literal) => literal.variable === field || literal);
  const needed = new Set<RelaxationVariable>();
  if (isPossible(withRelaxations(open, needed)) || !isPossible(open)) return needed;
  const variables = new Set(literalsOf([open]).map(({ variable }) => variable));
  const relaxations = [...variables]
    .filter((variable) => variable instanceof RelaxationVariable)
    .sort((a, b) => a.rank - b.rank);
  // The list is searched by halves, because most values in a long one need no relaxation.
  const refuse = (some: RelaxationVariable[]): void => {
    const refused = new Set<Variable>(some);
    const stricter = substitute(open, (literal) => !refused.has(literal.variable) && literal);
    if (isPossible(stricter)) open = stricter;
    else if (some.length === 1) {
      needed.add(some[0]);
      open = assume(open, some[0], true);
    } else {
      const half = Math.ceil(some.length / 2);
      refuse(some.slice(0, half));
      refuse(some.slice(half));
    }
  };
  refuse(relaxations);
  return needed;
}

/** The formula with these relaxations granted and all others refused. */
export function withRelaxations(formula: Formula, relaxations: ReadonlySet<Variable>): Formula {
  return substitute(formula, (literal) =>
    literal.variable instanceof RelaxationVariable ? relaxations.has(literal.variable) : literal,
  );
}
