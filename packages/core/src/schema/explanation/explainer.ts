import { exactKindOf } from '../../json/bigints.js';
import { getOrCreate } from '../../json/get-or-create.js';
import { childOf, escapeToken, type Token } from '../../json/pointer.js';
import { kindOf } from '../../json/value.js';
import type { Evaluator } from '../evaluation/evaluator.js';
import { type InstanceLocation, locationIn, sameLocation } from '../evaluation/instance-location.js';
import { passesStep, ruleScope } from '../evaluation/interpreter.js';
import type { Params, RawIssue } from '../issue.js';
import { kindsCheckedBy, type Node, type Step, type StepOf } from '../plan/node.js';
import { explainAssertion, explainNot } from './assertions.js';
import { explainContains, explainItems, explainNames, explainProperties, explainUnevaluated } from './children.js';
import { Report } from './report.js';
import { explainLookup, explainOperand } from './sources.js';
import { explainUnion } from './unions.js';

/** A step that is being explained, where it stands and what it checks. */
export interface Case {
  step: Step;
  node: Node;
  location: InstanceLocation;
}

export type CaseOf<Name extends Step['kind']> = Omit<Case, 'step'> & { step: StepOf<Name> };

/** Finds out why a value fails. It checks each subtree first, and enters only those that fail. */
export class Explainer {
  /** The nodes with an `errorMessage` that apply to the value at hand, the innermost last. */
  readonly #wordings: Case[] = [];
  #visited: Map<Node, Map<unknown, InstanceLocation>> | undefined;

  constructor(
    readonly run: Evaluator,
    readonly report: Report,
  ) {
    run.expectWalk();
  }

  /** Explains a node that is known to fail. */
  explain(node: Node, location: InstanceLocation): void {
    if (this.run.costs.remembers && this.#isRepeat(node, location)) return;
    const kind = this.run.takesBigints ? exactKindOf(location.value) : kindOf(location.value);
    const steps = stepsToExplain(node, kind);
    const hasWording = node.annotations?.errorMessage !== undefined;
    const room = this.run.descend(2);
    for (let i = 0; i < steps.length && !this.report.full; i++) {
      const at = { step: steps[i], node, location };
      if (hasWording) this.#wordings.push(at);
      this.#explainStep(at);
      if (hasWording) this.#wordings.pop();
    }
    this.run.room = room;
  }

  /** Explains a node if it fails, and says whether it did. */
  check(node: Node, location: InstanceLocation): boolean {
    const fails = !this.report.full && !this.run.passes(node, location.value, location);
    if (fails) this.explain(node, location);
    return fails;
  }

  checkChild(node: Node, child: unknown, key: Token, parent: InstanceLocation): boolean {
    const fails = !this.report.full && !this.run.passesChild(node, child, key, parent);
    if (fails) this.explain(node, locationIn(parent, key, child));
    return fails;
  }

  /** The issues of a failing node, apart from this report. */
  issuesOf(node: Node, location: InstanceLocation): RawIssue[] {
    const report = new Report(this.report.max, location);
    new Explainer(this.run, report).explain(node, location);
    return report.issues;
  }

  /** `path` leads from the case's value to what must change. */
  issue(at: Case, code: string, params: Params, path: readonly Token[] = [], keyword = at.step.keyword): void {
    this.issueAt(below(at.location, path), at, code, params, keyword);
  }

  issueAt(
    location: InstanceLocation,
    at: Case,
    code: string,
    params: Params,
    keyword = at.step.keyword,
    message?: string,
  ): void {
    const schemaPointer = keyword === '' ? at.node.pointer : `${at.node.pointer}/${escapeToken(keyword)}`;
    this.report.add(code, location, params, schemaPointer, this.#ownWording(at, code, keyword) ?? message);
  }

  #explainStep(at: Case): void {
    const { step, node, location } = at;
    const { kind } = step;
    if (kind === 'properties') explainProperties(at as CaseOf<'properties'>, this);
    else if (kind === 'items') explainItems(at as CaseOf<'items'>, this);
    else if (kind === 'required') this.#explainRequired(at as CaseOf<'required'>);
    else if (kind === 'all') this.check(step.node, location);
    else if (kind === 'condition') this.#explainCondition(step, location);
    else if (kind === 'union') explainUnion(at as CaseOf<'union'>, this);
    else if (kind === 'names') explainNames(at as CaseOf<'names'>, this);
    else if (kind === 'unevaluated') explainUnevaluated(at as CaseOf<'unevaluated'>, this);
    else if (kind === 'rule') this.#explainRule(at as CaseOf<'rule'>);
    else if (passesStep(step, node, location.value, location, this.run)) return;
    else if (kind === 'not') explainNot(at as CaseOf<'not'>, this);
    else if (kind === 'contains') explainContains(at as CaseOf<'contains'>, this);
    else if (kind === 'lookup') explainLookup(at as CaseOf<'lookup'>, this);
    else if (kind === 'operand') explainOperand(at as CaseOf<'operand'>, this);
    else explainAssertion(at, this);
  }

  #explainRequired(at: CaseOf<'required'>): void {
    const { trigger } = at.step;
    for (const name of this.run.failingProperties(at.step, at.node, at.location)) {
      if (this.report.full) return;
      if (trigger === undefined) this.issue(at, 'required', {}, [name]);
      else this.issue(at, 'dependentRequired', { trigger }, [name]);
    }
  }

  #explainCondition({ when, then, otherwise }: StepOf<'condition'>, location: InstanceLocation): void {
    const branch = this.run.passes(when, location.value, location) ? then : otherwise;
    if (branch) this.check(branch, location);
  }

  #explainRule(at: CaseOf<'rule'>): void {
    const { step, location } = at;
    const { report } = this;
    step.run(location.value as never, {
      ...ruleScope(step, location, this.run),
      report: {
        issue: (code, params, path = [], message) =>
          this.issueAt(below(location, path), at, code, params, step.keyword, message),
        child: (index, child, key) => this.checkChild(step.nodes[index], child, key, location),
        get full() {
          return report.full;
        },
      },
    });
  }

  /** An `errorMessage` words the issues of its own value. One keyed by a union words all that the union reports. */
  #ownWording(at: Case, code: string, keyword: string): string | undefined {
    for (let i = this.#wordings.length - 1; i >= 0; i--) {
      const { node, step, location } = this.#wordings[i];
      const wording = node.annotations?.errorMessage ?? {};
      const isOwn = location === at.location;
      if (typeof wording === 'string' && isOwn) return wording;
      const keys = isOwn ? [keyword, code, step.keyword] : step.kind === 'union' ? [step.keyword] : [];
      const keyed = keys.map((key) => childOf(wording, key)).find((text) => text !== undefined);
      if (keyed !== undefined) return keyed as string;
    }
    return undefined;
  }

  /** Two routes to one subschema, level after level, would explain the same issue exponentially often. */
  #isRepeat(node: Node, location: InstanceLocation): boolean {
    if (this.run.costs.of(node).memo === 'none') return false;
    this.#visited ??= new Map();
    const locations = getOrCreate(this.#visited, node, () => new Map());
    if (locations.has(location.value) && sameLocation(locations.get(location.value), location)) return true;
    locations.set(location.value, location);
    return false;
  }
}

const stepsByKind = new WeakMap<Node, Map<number, readonly Step[]>>();

/** The steps that a value of this kind may fail. A value of the wrong type has that one issue. */
function stepsToExplain(node: Node, kind: number): readonly Step[] {
  const known = stepsByKind.get(node)?.get(kind);
  if (known) return known;
  const misfit = node.steps.find((step) => step.kind === 'type' && !(step.kinds & kind));
  const steps = misfit ? [misfit] : node.steps.filter((step) => step.kind !== 'type' && kindsCheckedBy(step) & kind);
  getOrCreate(stepsByKind, node, () => new Map()).set(kind, steps);
  return steps;
}

function below(top: InstanceLocation, path: readonly Token[]): InstanceLocation {
  let location = top;
  for (const key of path) location = locationIn(location, key, undefined);
  return location;
}
