import { bulkOf, equal, fingerprint } from '../../json/equality.js';
import { childOf, type Token, tokensOf, valueAt } from '../../json/pointer.js';
import { isContainer, isObject, Kind, ownProperty, propertyNames } from '../../json/value.js';
import type { Keyword } from '../dialects/dialect.js';
import type { KeywordContext } from '../lowering/keyword-context.js';
import type { RuleScope } from '../plan/node.js';
import { flag, list } from './operands.js';

/** Up to here, comparing every pair is quicker than building a map. */
const FEW_ITEMS = 12;
const FIRST_PROPERTIES = 6;
const SMALL_BULK = 64;

export const uniqueItems: Keyword = {
  appliesTo: Kind.array,
  lower(operand, context) {
    if (flag(operand, context)) context.add({ kind: 'rule', appliesTo: Kind.array, nodes: [], run: allDiffer });
  },
};

function allDiffer(items: unknown[], { report }: RuleScope): boolean {
  if (items.length <= FEW_ITEMS && !report) return fewDiffer(items);
  if (differInOneProperty(items)) return true;
  const scalars = new Map<unknown, number>();
  const containers = new Map<unknown, number>();
  const giant = giantAmong(items);
  let differ = true;
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    if (giant && item === giant) continue;
    const isScalar = !isContainer(item);
    const seen = isScalar ? scalars : containers;
    const key = isScalar ? item : fingerprint(item);
    const first = Number.isNaN(key) ? undefined : seen.get(key);
    if (first === undefined) seen.set(key, index);
    else {
      differ = false;
      if (!report || report.full) break;
      report.issue('uniqueItems', { first }, [index]);
    }
  }
  return differ;
}

/** An item that is larger than all the others. It equals none, so lists within lists are not read again at each level. */
function giantAmong(items: unknown[]): unknown {
  let large = items.filter(isContainer);
  for (let most = SMALL_BULK; large.length > 1; most *= 8) large = large.filter((item) => bulkOf(item, most) > most);
  return large[0];
}

/** Records mostly have an id or a name near their start, which tells them apart without reading the rest. */
function differInOneProperty(items: unknown[]): boolean {
  const names = isObject(items[0]) ? Object.keys(items[0]).slice(0, FIRST_PROPERTIES) : [];
  return names.some((name) => {
    const seen = new Set<unknown>();
    return items.every((item, index) => {
      const property = isObject(item) ? ownProperty(item, name) : undefined;
      return typeof property !== 'object' && seen.add(property).size > index;
    });
  });
}

function fewDiffer(items: unknown[]): boolean {
  for (let i = 1; i < items.length; i++) {
    const item = items[i];
    if (typeof item === 'object') {
      for (let j = 0; j < i; j++) if (equal(item, items[j])) return false;
    } else {
      for (let j = 0; j < i; j++) if (item === items[j]) return false;
    }
  }
  return true;
}

export const uniqueBy: Keyword = {
  appliesTo: Kind.array | Kind.object,
  lower(operand, context: KeywordContext) {
    const pointers = typeof operand === 'string' ? [operand] : list(operand, context);
    const paths = pointers.map(
      (text) =>
        (typeof text === 'string' && tokensOf(text)) ||
        context.expect('a JSON Pointer such as "/id", or a list of them'),
    );
    const [toOwners, ...others] = paths.map((path) => path.slice(0, path.lastIndexOf('*') + 1));
    if (!others.every((other) => equal(other, toOwners))) context.expect('pointers that agree up to their last "*"');
    const parts = paths.map((path) => path.slice(toOwners.length));
    context.add({
      kind: 'rule',
      appliesTo: Kind.array | Kind.object,
      nodes: [],
      run: keysDiffer(['*', ...toOwners], parts, [...pointers]),
    });
  },
};

/** `toOwners` leads to everything that must have a key; `parts` lead from there to the parts of the key. */
function keysDiffer(toOwners: readonly string[], parts: readonly string[][], by: unknown[]) {
  return (collection: unknown, { report }: RuleScope): boolean => {
    const seen = new Set<string>();
    const path: Token[] = [];
    let differ = true;

    /** False ends the walk. */
    const refuse = (below: readonly Token[], missing: boolean): boolean => {
      differ = false;
      report?.issue('uniqueBy', missing ? { by, missing } : { by }, [...path, ...below]);
      return report !== undefined && !report.full;
    };
    const checkKey = (owner: unknown): boolean => {
      const key = parts.map((part) => valueAt(owner, part));
      if (key.includes(undefined)) return refuse(parts[key.indexOf(undefined)], true);
      const before = seen.size;
      return seen.add(fingerprint(key)).size > before || refuse(parts[0], false);
    };
    const walk = (value: unknown): boolean => {
      if (path.length === toOwners.length) return checkKey(value);
      const token = toOwners[path.length];
      const keys: Token[] | undefined = token === '*' ? keysOf(value) : [token];
      if (!keys) return refuse([], true);
      return keys.every((key) => {
        path.push(key);
        const goesOn = walk(childOf(value, key));
        path.pop();
        return goesOn;
      });
    };

    walk(collection);
    return differ;
  };
}

function keysOf(value: unknown): Token[] | undefined {
  if (Array.isArray(value)) return [...value.keys()];
  return isObject(value) ? propertyNames(value) : undefined;
}
