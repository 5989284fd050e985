import { getOrCreate } from '../../json/get-or-create.js';
import { ApplicableSchemas } from '../../schema/analysis/applicable.js';
import { isRequired } from '../../schema/analysis/static.js';
import { Evaluator } from '../../schema/evaluation/evaluator.js';
import { listsProperty, type Step } from '../../schema/plan/node.js';
import { FormulaEncoder, type Use } from './encode.js';
import type { Form } from './form.js';
import { and, assume, type Formula, independentGroups, literalsOf, or, type Variable } from './formula.js';
import { openDraft, type PartialValue } from './partial-value.js';
import { neededRelaxations, type RelaxationVariable, withRelaxations } from './relaxation.js';
import type { Slot } from './slot.js';
import { equivalenceKey, isPossible } from './solver.js';

/** Each round can only find properties that rules of the round before named, so a few are enough. */
const MAX_ROUNDS = 5;
const HIDDEN = { request: 'readOnly', response: 'writeOnly' } as const;

/** What one field of a draft can still become: a value is possible where some way to finish the draft has it. */
export class FieldQuery {
  readonly field: Slot;
  /** The subschemas that may apply to the field, those that always do first. */
  readonly uses: readonly Use[];
  readonly #encoder: FormulaEncoder;
  readonly #cases = new Map<Use, Formula>();
  readonly #granted = new Set<RelaxationVariable>();
  readonly #rules: Formula;
  readonly #keyOf: (value: unknown) => string;
  readonly #answers = new Map<string, Map<Formula, boolean>>();

  /** `property` extends the pointer by one name. */
  constructor(
    private readonly form: Form,
    property?: string,
  ) {
    const tokens = property === undefined ? form.tokens : [...form.tokens, property];
    const draft = openDraft(form.plan, form.draft, tokens, property !== undefined);
    this.field = draft.field;
    this.#encoder = encode(form, draft);
    this.uses = this.#usesAt(draft.field).sort((a, b) => a.branchDepth - b.branchDepth);
    const whole = this.#encoder.use(form.plan, draft.root).result.passes;
    const cases = this.uses.map((use) => this.#caseOf(use));
    this.#rules = this.#relevant(and([whole, this.#declaredAllTheWay()]), cases, property === undefined);
    const literals = literalsOf([this.#rules, ...cases]);
    this.#keyOf = equivalenceKey(literals.filter(({ variable }) => variable === this.field));
  }

  /** `undefined` asks whether the field may stay empty. With `use`, that subschema must apply as well. */
  allows(value: unknown, use?: Use): boolean {
    const answers = getOrCreate(this.#answers, this.#keyOf(value), () => new Map<Formula, boolean>());
    return getOrCreate(answers, use ? this.#caseOf(use) : true, (when) => {
      const given = assume(withRelaxations(when, this.#granted), this.field, value);
      return given !== false && isPossible(and([given, assume(this.#rules, this.field, value)]));
    });
  }

  /** The field's parent is in the draft, and a subschema that applies to it in any case requires the field. */
  get isAlwaysRequired(): boolean {
    const { parent, key } = this.field;
    if (!parent || this.#encoder.draft.added.has(parent)) return false;
    return this.#usesAt(parent).some((use) => this.#caseOf(use) === true && isRequired(use.node, `${key}`));
  }

  #usesAt(slot: Slot): Use[] {
    return [...(this.#encoder.uses.get(slot)?.values() ?? [])];
  }

  /** When a subschema applies. */
  #caseOf(use: Use): Formula {
    const known = this.#cases.get(use);
    if (known !== undefined) return known;
    const isRoot = use.node === this.form.plan && !use.slot.parent;
    // A way that leads back here adds no case.
    this.#cases.set(use, isRoot);
    if (!isRoot) this.#cases.set(use, or(use.ways.map(({ from, when }) => and([when, this.#caseOf(from)]))));
    return this.#cases.get(use) as Formula;
  }

  /** `unknownProperties` is no part of the plan, and may bar the field or one of its parents. */
  #declaredAllTheWay(): Formula {
    if ((this.form.options.unknownProperties ?? 'allow') === 'allow') return true;
    const rules: Formula[] = [];
    for (let slot = this.field; slot.parent; slot = slot.parent) {
      if (typeof slot.key === 'string') rules.push(this.#declares(slot.parent, slot.key));
    }
    return or([this.field.present.fails, and(rules)]);
  }

  #declares(parent: Slot, name: string): Formula {
    const uses = this.#usesAt(parent).filter((use) => this.#caseOf(use) !== false);
    if (!ApplicableSchemas.of(uses.map(({ node }) => node)).hasUnknownProperties) return true;
    const lists = (step: Step) => step.kind === 'properties' && listsProperty(step, name);
    return or(uses.filter(({ node }) => node.steps.some(lists)).map((use) => this.#caseOf(use)));
  }

  /** The rules that bear on the field or on these cases, less what the draft has wrong whatever the field is. */
  #relevant(whole: Formula, cases: readonly Formula[], heedsSelectors: boolean): Formula {
    const wanted = new Set<Variable>([this.field, ...literalsOf(cases).map(({ variable }) => variable)]);
    const rules = independentGroups(whole).map((group) => {
      if (group[0] === false) return false;
      if (!literalsOf(group).some(({ variable }) => wanted.has(variable))) return true;
      const needed = neededRelaxations(and(group), this.field);
      for (const relaxation of needed) this.#granted.add(relaxation);
      // A selector that picks no branch is still held against the rules in which the field has a part.
      const nearField = new Set([...needed].filter((relaxation) => !(heedsSelectors && relaxation.isSelector)));
      const rule = and(group.map((part) => withRelaxations(part, this.#mentionsField([part]) ? nearField : needed)));
      return this.#mentionsField(group) || isPossible(rule) ? rule : true;
    });
    return and(rules);
  }

  #mentionsField(formulas: readonly Formula[]): boolean {
    return literalsOf(formulas).some(({ variable }) => variable === this.field);
  }
}

/** A rule for all properties must also meet those that a later rule names, so encoding repeats until none is new. */
function encode({ plan, options }: Form, draft: PartialValue): FormulaEncoder {
  const run = new Evaluator(false, false);
  run.context = options.context;
  for (let round = 1; ; round++) {
    const encoder = new FormulaEncoder(draft, run, options.direction && HIDDEN[options.direction]);
    encoder.use(plan, draft.root);
    const slots = [...encoder.uses.keys(), ...encoder.conditionEncoder.uses.keys()];
    const outgrown = slots.filter((slot) => slot.outgrown);
    if (outgrown.length === 0 || round === MAX_ROUNDS) return encoder;
    for (const slot of outgrown) slot.outgrown = false;
  }
}
