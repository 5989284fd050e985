import { conjuncts, stepsOf } from '../../schema/analysis/walk.js';
import type { Schema } from '../../schema/options.js';
import type { Node, Step } from '../../schema/plan/node.js';
import { choiceGroups } from './containers.js';
import type { Use } from './encode.js';
import { FieldQuery } from './field-query.js';
import { type Form, type FormOptions, withForm } from './form.js';
import { nodesAt, openDraft } from './partial-value.js';
import { inLocale } from './titles.js';

/** One property of an object in a form. */
export interface Field {
  name: string;
  title: string;
  state: 'required' | 'optional' | 'forbidden';
}

/** The properties of the object at `pointer`, and whether each must, may or can't be filled in as the `draft` stands. */
export function fields(schema: Schema, draft: unknown, pointer = '', options: FormOptions = {}): Field[] {
  return withForm([schema, draft, pointer, options], (form) => namesIn(form).map((name) => describe(name, form)));
}

/** Those in `properties` first, then those that only another keyword names. */
function namesIn({ plan, draft, tokens }: Form): string[] {
  const steps = nodesAt(plan, openDraft(plan, draft, tokens, false).field).flatMap((node) => node.steps);
  const declared = steps.flatMap((step) => (step.kind === 'properties' ? [...step.named.keys()] : []));
  return [...new Set([...declared, ...steps.flatMap(namesAskedBy)])];
}

function namesAskedBy(step: Step): readonly string[] {
  if (step.kind !== 'required') return choiceGroups(step)?.flat() ?? [];
  return step.trigger === undefined ? step.names : [step.trigger, ...step.names];
}

function describe(name: string, form: Form): Field {
  const query = new FieldQuery(form, name);
  const values = query.field.domain().filter((value) => value !== undefined);
  const canBeFilled = (use?: Use) => values.some((value) => query.allows(value, use));
  const uses = query.uses.filter(({ ways, slot }) => ways.some(({ from }) => from.slot === slot.parent));
  const titleOf = (node: Node) =>
    conjuncts(node)
      .map(({ source }) => inLocale(source.title, form.options.locale))
      .find((title) => title !== undefined);

  const titled = uses.filter(({ node }) => titleOf(node) !== undefined);
  const best = titled.length > 1 ? (titled.find(canBeFilled) ?? titled[0]) : titled.at(0);
  const titles = best ? [titleOf(best.node)] : nodesDeclaring(name, query, form).map(titleOf);
  const title = titles.find((text) => text !== undefined) ?? name;

  const isFilledIn =
    form.options.defaults && query.uses.some((use) => use.node.annotations?.makeDefault && canBeFilled(use));
  const mayStayEmpty = isFilledIn || query.allows(undefined);
  if (canBeFilled()) return { name, title, state: mayStayEmpty ? 'optional' : 'required' };
  return { name, title, state: !mayStayEmpty && query.isAlwaysRequired ? 'required' : 'forbidden' };
}

/** In any branch, even one that the draft has ruled out. */
function nodesDeclaring(name: string, { field }: FieldQuery, { plan }: Form): Node[] {
  const steps = stepsOf(field.parent ? nodesAt(plan, field.parent) : [], 'properties');
  return steps.flatMap(({ named }) => named.get(name) ?? []);
}
