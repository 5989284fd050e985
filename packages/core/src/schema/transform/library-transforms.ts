import type { ApplicableSchemas } from '../analysis/applicable.js';
import { Feature } from '../analysis/features.js';
import type { Evaluator } from '../evaluation/evaluator.js';
import type { InstanceLocation } from '../evaluation/instance-location.js';
import { resolveBranches } from './branches.js';
import { rewriteChildren } from './rewriting.js';

/** Passes each part of a valid value through the transform that another library's schema has for it, children first. */
export function transform(
  unsettled: ApplicableSchemas,
  place: InstanceLocation,

  run: Evaluator,
  requiredDefaultsOnly?: boolean,
): unknown {
  if (!(unsettled.features & Feature.transform)) return place.value;
  const shape = resolveBranches(unsettled, place, run);
  const value = rewriteChildren(shape, place, run, (inner, child) =>
    transform(inner, child, run, requiredDefaultsOnly),
  );
  const all = shape.nodes.flatMap(({ annotations }) => (annotations?.transform ? [annotations] : []));
  const sharing = all.filter(({ declaredNames }) => declaredNames);
  const chosen = sharing.length > 0 ? sharing : all.slice(0, 1);
  return chosen.reduce((result, notes) => notes.transform?.(result, requiredDefaultsOnly), value);
}
