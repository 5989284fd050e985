import { fingerprint } from '../../json/equality.js';
import { getOrCreate } from '../../json/get-or-create.js';
import { copyOf, Kind, kindOf } from '../../json/value.js';
import { constantsOf } from '../../schema/analysis/static.js';
import { conjuncts } from '../../schema/analysis/walk.js';
import type { Schema } from '../../schema/options.js';
import type { Node, Step } from '../../schema/plan/node.js';
import type { Use } from './encode.js';
import { FieldQuery } from './field-query.js';
import { type Form, type FormOptions, withForm } from './form.js';
import { nodesAt } from './partial-value.js';
import { Sample } from './samples.js';
import { inLocale } from './titles.js';

/** One entry of a drop-down. */
export interface Choice {
  value: unknown;
  title: string;
}

/** A subschema's offer of one value. */
interface Offer {
  value: unknown;
  use: Use;
  /** By `enum` or `const`, and not by a type. */
  isNamed: boolean;
  title: string | undefined;
}

/** The values that the field at `pointer` may still take, given the rest of a half-filled `draft`. */
export function choices(schema: Schema, draft: unknown, pointer: string, options: FormOptions = {}): Choice[] {
  return withForm([schema, draft, pointer, options], choicesIn);
}

function choicesIn(form: Form): Choice[] {
  const query = new FieldQuery(form);
  const offers = offersByValue(query, form);
  // A value that only an `if` or a `not` names is a choice too, once nothing but named values can pass.
  const named = new Map([...offers].map(([key, [{ value }]]) => [key, value]));
  for (const value of [...query.field.constants].flat()) getOrCreate(named, fingerprint(value), () => value);
  const isUnnamed = (value: unknown) => value instanceof Sample || !named.has(fingerprint(value));
  const isFree = query.field.domain().some((value) => value !== undefined && isUnnamed(value) && query.allows(value));

  return [...named].flatMap(([key, value]) => {
    if (!query.allows(value)) return [];
    const own = offers.get(key) ?? [];
    const applies = ({ use }: Offer) => query.allows(value, use);
    // Beside free text, only what a schema names is worth suggesting: not the `null` of a nullable string.
    if (isFree && !own.some((offer) => offer.isNamed && applies(offer))) return [];
    const titled = own.filter(({ title }) => title !== undefined);
    const title = (titled.length > 1 ? (titled.find(applies) ?? titled[0]) : titled.at(0))?.title;
    return { value: copyOf(value), title: title ?? (typeof value === 'string' ? value : JSON.stringify(value)) };
  });
}

function offersByValue({ uses, field }: FieldQuery, { plan, options: { locale } }: Form): Map<string, Offer[]> {
  const titles = valueTitles(nodesAt(plan, field), uses, locale);
  const offers = new Map<string, Offer[]>();
  for (const use of uses) {
    for (const step of use.node.steps) {
      for (const [index, value] of valuesListedBy(step).entries()) {
        const title = nameAt(index, step, use, locale) ?? titles.get(fingerprint(value))?.get(use.node);
        getOrCreate(offers, fingerprint(value), () => []).push({ value, use, isNamed: step.kind === 'enum', title });
      }
    }
  }
  return offers;
}

function valuesListedBy(step: Step): readonly unknown[] {
  if (step.kind === 'enum') return step.values;
  if (step.kind !== 'type' || step.kinds & ~(Kind.boolean | Kind.null)) return [];
  return [true, false, null].filter((value) => kindOf(value) & step.kinds);
}

/** `enumNames` stands beside its `enum`, or beside the `$ref` or `$data` that leads to it. */
function nameAt(index: number, step: Step, use: Use, locale: string | undefined): string | undefined {
  if (step.keyword !== 'enum') return undefined;
  const referrers = use.ways.map(({ from }) => from).filter(({ slot }) => slot === use.slot);
  const holder = [use, ...referrers].find(({ node }) => Array.isArray(node.source.enumNames));
  if (!holder || (holder !== use && Array.isArray(holder.node.source.enum))) return undefined;
  return inLocale((holder.node.source.enumNames as unknown[])[index], locale);
}

/**
 * By value, the titles of the one-value branches, for each subschema within such a branch. A title that stands over
 * several values, in one branch or in several, names the field and not a value.
 */
function valueTitles(possible: Node[], uses: readonly Use[], locale?: string): Map<string, Map<Node, string>> {
  const onlyValue = (node: Node) => {
    const values = constantsOf(node);
    return values?.length === 1 ? fingerprint(values[0]) : undefined;
  };
  const meanings = new Map<string | undefined, Set<string | undefined>>();
  for (const node of possible)
    getOrCreate(meanings, inLocale(node.source.title, locale), () => new Set()).add(onlyValue(node));

  const titles = new Map<string, Map<Node, string>>();
  for (const { node, branchDepth, slot, ways } of uses) {
    const title = inLocale(node.source.title, locale);
    const key = onlyValue(node);
    if (title === undefined || key === undefined || branchDepth === 0) continue;
    const isOwnBranch = ways.some(({ from }) => from.slot === slot && from.branchDepth < branchDepth);
    if (!isOwnBranch && (meanings.get(title)?.size ?? 0) > 1) continue;
    const byNode = getOrCreate(titles, key, () => new Map<Node, string>());
    for (const inner of conjuncts(node)) getOrCreate(byNode, inner, () => title);
  }
  return titles;
}
