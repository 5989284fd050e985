import { isObject, type JsonObject, setProperty } from '../../json/value.js';
import { splitFragment } from '../../schema/references/uri.js';
import { META_SCHEMAS } from './drafts.js';
import type { Rule, Subschema } from './subschema.js';

const ANCHOR_2019 = /^[A-Za-z][-\w.:]*$/;
const ANCHOR_2020 = /^[A-Za-z_][-\w.]*$/;

/** Only the root says `$schema`, since all that is within it comes out in one dialect. */
export function declareDialect(at: Subschema): void {
  const { old, location, rewriting } = at;
  const { name, problem } = location.dialect;
  const tokens = old.$schema === undefined ? [] : ['$schema'];
  const remedy = old.$schema === undefined ? ' It has no "$schema": if it is older, name its dialect in "from".' : '';
  if (at.from > at.to) at.fail(`This schema is in ${name}, which is later than ${rewriting.to}.${remedy}`, ...tokens);
  // From 2019-09 on, a meta-schema chooses the keywords, so one that is not known leaves the meaning open.
  if (problem && at.from >= 2019)
    at.fail(`${problem.message} For a draft before 2019-09, "from" is enough.`, ...tokens);
  if (location.pointer !== '') return;
  const isHyper = at.to < 2019 && /\/hyper-schema#?$/.test(`${old.$schema}`);
  at.put('$schema', META_SCHEMAS[rewriting.to].replace('/schema#', isHyper ? '/hyper-schema#' : '$&'));
}

export const id: Rule = (operand, at, keyword) => {
  const { location, old, rewriting } = at;
  if (keyword !== location.dialect.idKeyword) return at.note(keyword, operand);
  if (location.parent && location.dialect.refStandsAlone && old.$ref !== undefined) return;
  const [uri, fragment] = splitFragment(operand as string);
  if (at.to < 2019) {
    at.put(rewriting.target.idKeyword as string, operand);
    if (declares(at, fragment)) at.rewritten.anchors.add(fragment);
    return;
  }
  if (uri !== '') at.put('$id', uri);
  if (at.from < 2019 || old.$anchor === undefined) anchor(fragment, at, '$anchor');
};

function declares({ location }: Subschema, name: string): boolean {
  return location.resource.anchors.get(name)?.pointer === location.pointer;
}

/** An anchor that the target can't spell is left out, and references to it become pointers. */
export const anchor: Rule = (operand, at, keyword) => {
  const name = operand as string;
  const isSpelt = (at.to === 2019 ? ANCHOR_2019 : ANCHOR_2020).test(name);
  if (keyword === '$anchor' && !(isSpelt && declares(at, name))) return;
  at.put(keyword, name);
  at.rewritten.anchors.add(name);
};

export const ref: Rule = (operand, at, keyword) => at.put(keyword, at.rewriting.refer(at.location, operand as string));

/** One name for the whole document. It is the same in every document that leaves it free, so that they work together. */
function recursionName({ rewriting: { index } }: Subschema): string {
  return index.once('upgrade recursion', () => {
    const resources = [...new Set([...index.byPointer.values()].map(({ location }) => location.resource))];
    let name = 'node';
    while (resources.some(({ anchors }) => anchors.has(name))) name += '_';
    return name;
  });
}

export const recursiveAnchor: Rule = (_operand, at, keyword) => {
  if (at.to === 2019) return at.keep(keyword);
  if (at.location.resource.dynamicAnchors.get('')?.pointer !== at.location.pointer) return;
  const { index } = at.rewriting;
  const outsider = index.once('upgrade recursive outsider', () =>
    [...index.byPointer.values()].find(
      ({ location }) => !at.rewriting.isUpgraded(location) && location.resource.dynamicAnchors.has(''),
    ),
  );
  if (outsider) {
    const uri = JSON.stringify(outsider.location.resource.uri);
    at.fail(`This extends the recursion of ${uri}, which a 2020-12 schema can't do to a 2019-09 one.`, keyword);
  }
  at.put('$dynamicAnchor', recursionName(at));
};

export const recursiveRef: Rule = (operand, at, keyword) => {
  if (at.to === 2019) return ref(operand, at, keyword);
  const [uri, fragment] = splitFragment(operand as string);
  const target = at.rewriting.index.registry.resolve(at.location, operand as string);
  const isDynamic = fragment === '' && typeof target !== 'string' && target.resource.dynamicAnchors.has('');
  if (isDynamic && at.rewriting.isUpgraded(target)) at.put('$dynamicRef', `${uri}#${recursionName(at)}`);
  else ref(operand, at, '$ref');
};

/** `definitions` and `$defs` become the one that the target has, unless both hold the same name. */
export const definitions: Rule = (operand, at, keyword) => {
  const other = at.old[keyword === '$defs' ? 'definitions' : '$defs'];
  const clashes = isObject(other) && Object.keys(operand as object).some((name) => Object.hasOwn(other, name));
  const name = clashes ? keyword : at.rewriting.definitions;
  at.out[name] = { ...(at.out[name] as JsonObject), ...(at.operand(keyword) as JsonObject) };
};

export const discriminator: Rule = (operand, at, keyword) => {
  if (!isObject(operand)) return at.put(keyword, { propertyName: operand });
  if (!isObject(operand.mapping)) return at.keep(keyword);
  const mapping: JsonObject = {};
  for (const [value, target] of Object.entries(operand.mapping)) {
    const isReference = typeof target === 'string' && target.includes('#');
    setProperty(mapping, value, isReference ? at.rewriting.refer(at.location, target) : target);
  }
  at.put(keyword, { ...operand, mapping });
};
