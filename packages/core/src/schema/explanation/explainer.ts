import { exactKindOf } from '../../json/bigints.js';
import { getOrCreate } from '../../json/get-or-create.js';
import { childOf, type Token } from '../../json/pointer.js';
import { kindOf, ownProperty } from '../../json/value.js';
import type { Evaluator } from '../evaluation/evaluator.js';
import { type InstanceLocation, locationIn, sameLocation } from '../evaluation/instance-location.js';
import { passesStep, ruleScope } from '../evaluation/interpreter.js';
import type { Params, RawIssue } from '../issue.js';
import type { Node, Step, StepOf } from '../plan/node.js';
import { explainAssertion, explainNot } from './assertions.js';
import {
  explainContains,
  explainItems,
  explainNames,
  explainOtherProperty,
  explainProperties,
  explainUnevaluated,
} from './children.js';
import { type ApplicableStep, NodeExplanations, schemaPointerOf } from './node-explanations.js';
import { Report } from './report.js';
import { explainLookup, explainOperand } from './sources.js';
import { explainUnion } from './unions.js';

/** A step that is being explained, where it stands and what it checks. */
export interface Case extends ApplicableStep {
  location: InstanceLocation;
}

export type CaseOf<Name extends Step['kind']> = Omit<Case, 'step'> & { step: StepOf<Name> };

/** Finds out why a value fails. It checks each subtree first, and enters only those that fail. */
export class Explainer {
  /** The nodes with an `errorMessage` that apply to the value at hand, the innermost last. */
  readonly #wordings: Case[] = [];
  readonly #explanations: NodeExplanations;
  #visited: Map<Node, Map<unknown, InstanceLocation>> | undefined;

  constructor(
    readonly run: Evaluator,
    readonly report: Report,
  ) {
    this.#explanations = NodeExplanations.of(run);
    run.expectWalk();
  }

  /** Explains a node that is known to fail. */
  explain(node: Node, location: InstanceLocation): void {
    if (this.run.costs.remembers && this.#isRepeat(node, location)) return;
    const kind = this.run.takesBigints ? exactKindOf(location.value) : kindOf(location.value);
    const { steps, generated } = this.#explanations.for(node, kind);
    const room = this.run.descend(2);
    if (generated) generated(location.value, location, this);
    else this.#explainSteps(steps, location);
    this.run.room = room;
  }

  /** Explains a step if it fails. */
  explainStep(step: ApplicableStep, location: InstanceLocation): void {
    this.#explainCase(caseOf(step, location), false);
  }

  /** Explains a property that is known to fail a `properties` step. */
  explainProperty(applicable: ApplicableStep, location: InstanceLocation, name: string, value: unknown): void {
    const { patterned, named } = applicable.step as StepOf<'properties'>;
    const node = patterned.length === 0 ? named.get(name) : undefined;
    if (node) this.explain(node, locationIn(location, name, value));
    else explainOtherProperty(caseOf(applicable, location) as CaseOf<'properties'>, name, this);
  }

  explainMissing(applicable: ApplicableStep, location: InstanceLocation, name: string): void {
    const { trigger } = applicable.step as StepOf<'required'>;
    const [at, missing] = [caseOf(applicable, location), locationIn(location, name, undefined)];
    if (trigger === undefined) this.issueAt(missing, at, 'required', {});
    else this.issueAt(missing, at, 'dependentRequired', { trigger });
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
  issue(at: Case, code: string, params: Params, path?: readonly Token[], keyword = at.keyword): void {
    this.issueAt(path ? below(at.location, path) : at.location, at, code, params, keyword);
  }

  issueAt(
    location: InstanceLocation,
    at: Case,
    code: string,
    params: Params,
    keyword = at.keyword,
    message?: string,
  ): void {
    const schemaPointer = keyword === at.keyword ? at.schemaPointer : schemaPointerOf(at.node, keyword);
    this.report.add(code, location, params, schemaPointer, this.#ownWording(at, code, keyword) ?? message);
  }

  #explainSteps(steps: readonly ApplicableStep[], location: InstanceLocation): void {
    for (let i = 0; i < steps.length && !this.report.full; i++) {
      const at = caseOf(steps[i], location);
      const hasWording = at.node.annotations?.errorMessage !== undefined;
      if (hasWording) this.#wordings.push(at);
      this.#explainCase(at, steps.length === 1);
      if (hasWording) this.#wordings.pop();
    }
  }

  /** The only step of a node that fails need not be checked again. */
  #explainCase(at: Case, isOnly: boolean): void {
    const { kind, step, node, location } = at;
    if (kind === 'properties') explainProperties(at as CaseOf<'properties'>, this);
    else if (kind === 'items') explainItems(at as CaseOf<'items'>, this);
    else if (kind === 'required') this.#explainRequired(at as CaseOf<'required'>);
    else if (kind === 'all') this.check((step as StepOf<'all'>).node, location);
    else if (kind === 'condition') this.#explainCondition(step as StepOf<'condition'>, location);
    else if (kind === 'union') explainUnion(at as CaseOf<'union'>, this);
    else if (kind === 'names') explainNames(at as CaseOf<'names'>, this);
    else if (kind === 'unevaluated') explainUnevaluated(at as CaseOf<'unevaluated'>, this);
    else if (kind === 'rule') this.#explainRule(at as CaseOf<'rule'>);
    else if (!isOnly && passesStep(step, node, location.value, location, this.run)) return;
    else if (kind === 'not') explainNot(at as CaseOf<'not'>, this);
    else if (kind === 'contains') explainContains(at as CaseOf<'contains'>, this);
    else if (kind === 'lookup') explainLookup(at as CaseOf<'lookup'>, this);
    else if (kind === 'operand') explainOperand(at as CaseOf<'operand'>, this);
    else explainAssertion(at, this);
  }

  #explainRequired(at: CaseOf<'required'>): void {
    for (const name of at.step.names) {
      if (this.report.full) return;
      if (ownProperty(at.location.value as object, name) === undefined) this.explainMissing(at, at.location, name);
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

function caseOf({ step, node, kind, keyword, schemaPointer }: ApplicableStep, location: InstanceLocation): Case {
  return { step, node, kind, keyword, schemaPointer, location };
}

function below(top: InstanceLocation, path: readonly Token[]): InstanceLocation {
  let location = top;
  for (const key of path) location = locationIn(location, key, undefined);
  return location;
}
