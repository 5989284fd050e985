import type { Token } from '../../../json/pointer.js';
import { Kind } from '../../../json/value.js';
import { alternativesOf, itemOf, kindsOf, propertyOf } from '../../../schema/analysis/static.js';
import { certainSteps, consultedNodes, evaluatingSteps, stepsOf } from '../../../schema/analysis/walk.js';
import { listsProperties, listsProperty, longestPrefix, type Node } from '../../../schema/plan/node.js';
import { admitsFile, wantsFile } from './files.js';

/** As a limit on a file's bytes: not even an empty one can pass. */
export const NO_FILE = -1;

/** The greatest length that a matching string or array can have. */
export function sizeLimitOf(node: Node, code: 'maxLength' | 'maxItems'): number {
  const kind = code === 'maxLength' ? Kind.string : Kind.array;
  return certainSteps(node).reduce((least, step) => {
    if (step.kind === 'size' && step.code === code) return Math.min(least, step.limit);
    const branches = alternativesOf(step).filter((branch) => kindsOf(branch) & kind);
    if (branches.length === 0) return least;
    return Math.min(least, Math.max(...branches.map((branch) => sizeLimitOf(branch, code))));
  }, Infinity);
}

export interface FileRules {
  /** Another library's schema may convert a file to what its JSON Schema describes. */
  isStandardSchema: boolean;
  rejectsUnknown: boolean;
}

/** The most bytes that a file at `path` can have in a valid form, whatever fields are still to come. */
export function fileLimitAt(node: Node, path: readonly Token[], rules: FileRules): number {
  const kinds = kindsOf(node);
  const [token, ...rest] = path;
  const inItems = (from: number) => {
    if (!(kinds & Kind.array) || from >= sizeLimitOf(node, 'maxItems')) return NO_FILE;
    const indexes = Array.from({ length: longestPrefix(evaluatingSteps(node)) + 1 }, (_, index) => index);
    const limitOf = (item: Node) => (token === undefined ? ownLimit(item, rules) : fileLimitAt(item, rest, rules));
    return Math.max(...indexes.map((index) => limitOf(itemOf(node, index))));
  };
  // A second field of the same name would make an item of the file.
  if (token === undefined) return Math.max(ownLimit(node, rules), inItems(0));
  if (rules.isStandardSchema && kinds !== 0 && !(kinds & (typeof token === 'number' ? Kind.array : Kind.object))) {
    return Infinity;
  }
  if (typeof token === 'number') return inItems(token);
  if (!(kinds & Kind.object) || (rules.rejectsUnknown && isUnknown(node, token))) return NO_FILE;
  return fileLimitAt(propertyOf(node, token), rest, rules);
}

function ownLimit(node: Node, { isStandardSchema }: FileRules): number {
  if (isStandardSchema && kindsOf(node) !== 0 && !wantsFile(node)) return Infinity;
  return admitsFile(node) ? sizeLimitOf(node, 'maxLength') : NO_FILE;
}

/** True only where the node lists its properties, and no subschema that may apply has a word on this one. */
function isUnknown(node: Node, name: string): boolean {
  const nodes = consultedNodes(node);
  return (
    certainSteps(node).some(listsProperties) &&
    !stepsOf(nodes, 'properties').some((step) => step.rest || listsProperty(step, name)) &&
    !stepsOf(nodes, 'required').some(({ names, trigger }) => trigger === name || names.includes(name)) &&
    nodes.every(({ source }) => !('additionalProperties' in source || 'unevaluatedProperties' in source))
  );
}
