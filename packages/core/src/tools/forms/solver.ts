import { getOrCreate } from '../../json/get-or-create.js';
import {
  and,
  assume,
  type Formula,
  holds,
  independentGroups,
  isLiteral,
  type Literal,
  literalsOf,
  type Test,
  type Variable,
} from './formula.js';

/** The problem is NP-hard. Past these limits a search answers "possible", so a form offers too much and never hangs. */
const MAX_WORK = 200_000;
const MAX_DEPTH = 200;

/** Whether some value for each variable makes the formula hold. */
export function isPossible(formula: Formula): boolean {
  return typeof formula === 'boolean' ? formula : new Search().solve(formula, 0);
}

/** Makes a function that gives one key to all the values which these literals can't tell apart. */
export function equivalenceKey(literals: readonly Literal[]): (value: unknown) => string {
  const tests: Test[] = [...new Set(literals.map(({ test }) => test))];
  return (value) => {
    let key = '';
    for (let i = 0; i < tests.length; i++) {
      const answer = tests[i](value);
      if (answer !== false) key += `${i}${answer ? '+' : '?'}`;
    }
    return key;
  };
}

/** Backtracking, which splits what is left into independent groups after each choice. */
class Search {
  #work = 0;

  solve(formula: Formula, depth: number): boolean {
    if (typeof formula === 'boolean') return formula;
    if (depth > MAX_DEPTH || this.#work > MAX_WORK) return true;
    if (isLiteral(formula)) return formula.variable.domain().some((value) => holds(formula, value));
    if (formula.least === 1) return formula.parts.some((part) => this.solve(part, depth + 1));
    return independentGroups(formula).every((group) => this.#solveGroup(group, depth + 1));
  }

  #solveGroup(group: Formula[], depth: number): boolean {
    const [first] = group;
    if (group.length === 1 && (typeof first === 'boolean' || isLiteral(first) || first.least === 1)) {
      return this.solve(first, depth);
    }
    const literals = literalsOf(group);
    const units = group.filter(isLiteral);
    const variable = mostMentioned(units.length > 0 ? units : literals);
    const ownUnits = units.filter((literal) => literal.variable === variable);
    const keyOf = equivalenceKey(literals.filter((literal) => literal.variable === variable));
    const tried = new Set<string>();
    const whole = and(group);
    return variable.domain().some((value) => {
      if (!ownUnits.every((literal) => holds(literal, value))) return false;
      if (tried.size === tried.add(keyOf(value)).size) return false;
      this.#work += literals.length;
      return this.solve(assume(whole, variable, value), depth);
    });
  }
}

function mostMentioned(literals: readonly Literal[]): Variable {
  const mentions = new Map<Variable, Literal[]>();
  for (const literal of literals) getOrCreate(mentions, literal.variable, () => []).push(literal);
  return [...mentions].reduce((most, entry) => (entry[1].length > most[1].length ? entry : most))[0];
}
