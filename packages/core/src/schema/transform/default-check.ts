import { ApplicableSchemas } from '../analysis/applicable.js';
import { Feature, reachableFrom, reaches } from '../analysis/features.js';
import { stepsOf } from '../analysis/walk.js';
import { Evaluator } from '../evaluation/evaluator.js';
import { rootLocation } from '../evaluation/instance-location.js';
import { Explainer } from '../explanation/explainer.js';
import { Report } from '../explanation/report.js';
import { SchemaError } from '../issue.js';
import type { Plan } from '../lowering/lowering.js';
import { wordingFor } from '../messages/catalogues.js';
import type { SchemaOptions } from '../options.js';
import type { Node } from '../plan/node.js';
import { Defaults } from './defaults.js';
import { hiddenBy } from './direction.js';

const NEEDS_VALUE = Feature.dataReference | Feature.contextReference;

/** The nodes below which every default has been checked, for the plans that share them. */
const checkedWithout = new WeakSet<Node>();
const checkedWithReadOnly = new WeakSet<Node>();

/** Reports each default that fails its schema. Otherwise a sender would be refused for something that it never sent. */
export function checkDefaults(plan: Plan, options: SchemaOptions): void {
  const run = new Evaluator(false, false);
  const skipsReadOnly = hiddenBy(options) === 'readOnly';
  const checked = skipsReadOnly ? checkedWithout : checkedWithReadOnly;
  const owners = reachableFrom(plan.root, (node) => reaches(node, Feature.default) && !checked.has(node));
  const properties = stepsOf(owners, 'properties').flatMap(({ named }) => [...named.values()]);
  // The innermost come first, so that a default is checked without the invalid defaults within it.
  for (const property of new Set(properties.reverse())) {
    const schemas = ApplicableSchemas.of([property]);
    const owner = schemas.annotatedWith('makeDefault');
    const make = owner?.annotations?.makeDefault;
    if (!make || typeof owner.source.default === 'function' || schemas.features & NEEDS_VALUE) continue;
    if (skipsReadOnly && schemas.readOnly) continue;
    const issue = run.during(undefined, () =>
      firstIssue(property, new Defaults(skipsReadOnly, run).fill(schemas, rootLocation(make())), run),
    );
    if (!issue) continue;
    const subject = issue.pointer === '' ? 'it' : JSON.stringify(issue.pointer);
    const message = `The default fails its own schema: ${subject} ${wordingFor(options)(issue)}. Change or remove it.`;
    if (options.strict !== false) throw new SchemaError(message, `${owner.pointer}/default`);
    plan.warnings.push({ schemaPointer: `${owner.pointer}/default`, message });
    property.annotations = { ...property.annotations, makeDefault: null };
  }
  for (const node of owners) checked.add(node);
}

function firstIssue(node: Node, value: unknown, run: Evaluator) {
  const report = new Report(1, rootLocation(value));
  new Explainer(run, report).check(node, report.top);
  return report.issues.at(0);
}
