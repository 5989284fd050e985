import { isObject } from '../../json/value.js';
import { KINDS_BY_TYPE } from '../../schema/plan/type-names.js';
import type { Rule, Subschema } from './subschema.js';

function isKnown(name: unknown, { rewriting }: Subschema): boolean {
  return KINDS_BY_TYPE.has(name as string) || Object.hasOwn(rewriting.index.options.types ?? {}, `${name}`);
}

function typeOperand(names: unknown[]): unknown {
  const distinct = [...new Set(names)];
  return distinct.length === 1 ? distinct[0] : distinct;
}

/** The entries of a draft-03 union as schemas, in their order. */
function branchesOf(entries: unknown[]): unknown[] {
  return entries.map((entry) => (typeof entry === 'string' ? { type: entry } : entry));
}

const isName = (entry: unknown) => typeof entry === 'string';

export const type: Rule = (operand, at, keyword) => {
  const entries = [operand].flat();
  if (at.location.dialect.name === 'openapi-3.0' && at.old.nullable === true) {
    return at.put(keyword, typeOperand([...entries, 'null']));
  }
  if (at.from > 3 || at.to === 3) return at.keep(keyword);
  // `any`, like a name that is not known, admits every value.
  if (entries.some((entry) => !isObject(entry) && !isKnown(entry, at))) return;
  if (entries.every(isName)) return at.put(keyword, typeOperand(entries));
  const branches = branchesOf([at.operand(keyword)].flat());
  if (branches.length === 1) at.also(...branches);
  else at.put('anyOf', branches);
};

export const disallow: Rule = (operand, at, keyword) => {
  if (at.to === 3) return at.keep(keyword);
  if ([operand].flat().includes('any')) return at.put('not', {});
  const entries = [at.operand(keyword)].flat().filter((entry) => !isName(entry) || isKnown(entry, at));
  if (entries.length === 0) return;
  if (entries.every(isName)) at.put('not', { type: typeOperand(entries) });
  else at.put('not', entries.length === 1 ? entries[0] : { anyOf: branchesOf(entries) });
};
