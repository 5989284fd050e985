import type { ApplicableSchemas } from '../analysis/applicable.js';
import { Feature } from '../analysis/features.js';
import type { Evaluator } from '../evaluation/evaluator.js';
import type { InstanceLocation } from '../evaluation/instance-location.js';
import { resolveBranches } from './branches.js';
import { rewriteChildren } from './rewriting.js';

/** Passes each part of a valid value through the transform that another library's schema has for it, children first. */
export function transform(
  unresolved: ApplicableSchemas,
  location: InstanceLocation,

  run: Evaluator,
  requiredDefaultsOnly?: boolean,
): unknown {
  if (!(unresolved.features & Feature.transform)) return location.value;
  const schemas = resolveBranches(unresolved, location, run);
  const value = rewriteChildren(schemas, location, run, (inner, child) =>
    transform(inner, child, run, requiredDefaultsOnly),
  );
  const all = schemas.nodes.flatMap(({ annotations }) => (annotations?.transform ? [annotations] : []));
  const sharing = all.filter(({ declaredNames }) => declaredNames);
  const chosen = sharing.length > 0 ? sharing : all.slice(0, 1);
  return chosen.reduce((result, annotations) => annotations.transform?.(result, requiredDefaultsOnly), value);
}
