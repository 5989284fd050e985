import { getOrCreate } from '../../json/get-or-create.js';

/** Something that a draft leaves open, with a finite list of values that stands for all it could become. */
export interface Variable {
  domain(): readonly unknown[];
}

/** `undefined` where a value does not decide the result. */
export type Test = (value: unknown) => boolean | undefined;

/** It holds unless the test gives the answer `unless`. */
export interface Literal {
  readonly variable: Variable;
  readonly test: Test;
  readonly unless: boolean;
}

/** It holds where at least `least` of its parts do. */
export interface Gate {
  readonly least: number;
  readonly parts: readonly Formula[];
}

/** There is no negation, so taking a part for true can only widen what the whole allows. */
export type Formula = boolean | Literal | Gate;

export function isLiteral(formula: Formula): formula is Literal {
  return typeof formula === 'object' && 'variable' in formula;
}

export function holds({ test, unless }: Literal, value: unknown): boolean {
  return test(value) !== unless;
}

export function atLeast(count: number, formulas: readonly Formula[]): Formula {
  let least = count;
  const parts: Formula[] = [];
  for (const formula of formulas) {
    if (formula === true) least--;
    else if (formula !== false) parts.push(formula);
  }
  if (least <= 0 || least > parts.length) return least <= 0;
  return parts.length === 1 ? parts[0] : { least, parts };
}

export const and = (formulas: readonly Formula[]): Formula => atLeast(formulas.length, formulas);
export const or = (formulas: readonly Formula[]): Formula => atLeast(1, formulas);

/** The formula with some literals decided. */
export function substitute(formula: Formula, decide: (literal: Literal) => Formula): Formula {
  const done = new Map<Gate, Formula>();
  const visit = (part: Formula): Formula => {
    if (typeof part === 'boolean') return part;
    return isLiteral(part) ? decide(part) : getOrCreate(done, part, visitGate);
  };
  const visitGate = (gate: Gate): Formula => {
    const parts = gate.parts.map(visit);
    return parts.every((part, i) => part === gate.parts[i]) ? gate : atLeast(gate.least, parts);
  };
  return visit(formula);
}

export function assume(formula: Formula, variable: Variable, value: unknown): Formula {
  return substitute(formula, (literal) => (literal.variable === variable ? holds(literal, value) : literal));
}

export function literalsOf(formulas: readonly Formula[]): Literal[] {
  const seen = new Set(formulas);
  for (const formula of seen) {
    if (typeof formula === 'object' && !isLiteral(formula)) for (const part of formula.parts) seen.add(part);
  }
  return [...seen].filter(isLiteral);
}

/** The formula as a conjunction of groups that share no variable. Each group lists its conjuncts. */
export function independentGroups(formula: Formula): Formula[][] {
  const conjuncts = conjunctsOf(formula);
  const variablesOf = new Map<Formula, Variable[]>();
  const users = new Map<Variable, Formula[]>();
  for (const conjunct of conjuncts) {
    const variables = [...new Set(literalsOf([conjunct]).map(({ variable }) => variable))];
    variablesOf.set(conjunct, variables);
    for (const variable of variables) getOrCreate(users, variable, () => []).push(conjunct);
  }
  const groups: Formula[][] = [];
  for (const first of variablesOf.keys()) {
    const group = new Set([first]);
    for (const conjunct of group) {
      for (const variable of variablesOf.get(conjunct) ?? []) {
        for (const user of users.get(variable) ?? []) group.add(user);
        users.delete(variable);
      }
      variablesOf.delete(conjunct);
    }
    groups.push([...group]);
  }
  return groups;
}

function conjunctsOf(formula: Formula): Formula[] {
  const seen = new Set([formula]);
  for (const part of seen) if (isConjunction(part)) for (const inner of part.parts) seen.add(inner);
  return [...seen].filter((part) => part !== true && !isConjunction(part));
}

function isConjunction(formula: Formula): formula is Gate {
  return typeof formula === 'object' && !isLiteral(formula) && formula.least === formula.parts.length;
}
