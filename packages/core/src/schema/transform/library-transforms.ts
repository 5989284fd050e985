import type { Shape } from '../analysis/applicable.js';
import { Feature } from '../analysis/features.js';
import type { Evaluator } from '../evaluation/evaluator.js';
import type { Place } from '../evaluation/instance-location.js';
import { settle } from './branches.js';
import { rewriteChildren } from './rewriting.js';

/** Passes each part of a valid value through the transform that another library's schema has for it, children first. */
export function transform(
  unsettled: Shape,
  place: Place,

  run: Evaluator,
  requiredDefaultsOnly?: boolean,
): unknown {
  if (!(unsettled.features & Feature.transform)) return place.value;
  const shape = settle(unsettled, place, run);
  const value = rewriteChildren(shape, place, run, (inner, child) =>
    transform(inner, child, run, requiredDefaultsOnly),
  );
  const all = shape.nodes.flatMap(({ notes }) => (notes?.transform ? [notes] : []));
  const sharing = all.filter(({ share }) => share);
  const chosen = sharing.length > 0 ? sharing : all.slice(0, 1);
  return chosen.reduce((result, notes) => notes.transform?.(result, requiredDefaultsOnly), value);
}
