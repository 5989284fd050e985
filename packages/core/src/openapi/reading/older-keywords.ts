// Keywords of older drafts in a dialect that has dropped them. To ignore them would leave a rule unenforced.
import { isObject } from '../../json/value.js';
import type { Dialect } from '../../schema/dialects/dialect.js';
import { KINDS_BY_TYPE } from '../../schema/plan/type-names.js';
import type { DocumentCursor } from './cursor.js';
import type { SchemaEdit } from './schema-edit.js';
import { type Sources, scopeOf } from './sources.js';

const RECURSIVE_ANCHOR = 'routepact-recursive';

/** Runs before the subschemas are normalised, so that those which it moves are normalised too. */
export function renameOlderKeywords(edit: SchemaEdit): void {
  const { divisibleBy, extends: bases, disallow, additionalItems, prefixItems, items } = edit.schema;
  const rename = (old: string, name: string, operand: unknown) => {
    if (edit.dialect.keywords.has(old)) return;
    edit.repair(old, undefined, `"${old}" belongs to an older draft; it is read as "${name}".`);
    if (name === 'allOf') addToAllOf(edit, [operand].flat());
    else if (edit.schema[name] === undefined) edit.set(name, operand);
    else addToAllOf(edit, [{ [name]: operand }]);
  };
  if (typeof divisibleBy === 'number') rename('divisibleBy', 'multipleOf', divisibleBy);
  if (bases !== undefined && isListOf(bases, isObject)) rename('extends', 'allOf', bases);
  if (disallow !== undefined && isListOf(disallow, (name) => KINDS_BY_TYPE.has(name as string))) {
    rename('disallow', 'not', { type: disallow });
  }
  if (additionalItems !== undefined && prefixItems !== undefined && items === undefined) {
    rename('additionalItems', 'items', additionalItems);
  }
}

/** One value counts as a list of one. */
function isListOf(operand: unknown, test: (entry: unknown) => boolean): boolean {
  const entries = [operand].flat();
  return entries.length > 0 && entries.every(test);
}

function addToAllOf(edit: SchemaEdit, schemas: unknown[]): void {
  edit.set('allOf', [edit.schema.allOf ?? [], schemas].flat());
}

/**
 * By draft 2019-09, `$recursiveRef: '#'` starts from the root of its resource, which is the whole document where no
 * schema has an id. Authors mean the schema around it. `reach` gives a reference to a place.
 */
export function normaliseRecursion(edit: SchemaEdit, sources: Sources, reach: (to: DocumentCursor) => string): void {
  const { cursor, dialect, schema } = edit;
  const isKnown = dialect.keywords.has('$recursiveRef');
  // A file may be one schema, or a collection of them.
  const isSchemaFile = (one: DocumentCursor) =>
    !one.parent && one.source !== sources.root.source && one.properties().some(([name]) => asserts(name, dialect));
  const isResource = (one: DocumentCursor) =>
    (scopeOf(one) === one && one.get('$id') !== undefined) || isSchemaFile(one);
  // Between resources, 2020-12 has the same mechanism under another name.
  const isDynamic = (one: DocumentCursor) =>
    dialect.keywords.has('$dynamicRef') && isAnchored(one) && isResource(one) && !one.get('$dynamicAnchor');
  if (!isKnown && schema.$recursiveAnchor !== undefined) {
    edit.set('$recursiveAnchor', undefined);
    if (isDynamic(cursor)) edit.set('$dynamicAnchor', RECURSIVE_ANCHOR);
  }
  const reference = schema.$recursiveRef;
  if (typeof reference !== 'string') return;
  if (isKnown && (reference !== '#' || nearest(cursor, isResource))) return;
  const target =
    reference === '#'
      ? (nearest(cursor, (one) => isAnchored(one) || isResource(one)) ?? nearest(cursor, isWholeSchema))
      : sources.resolve(cursor.at('$recursiveRef'), reference);
  // The compiler reports a keyword that is left.
  if (target === undefined || typeof target === 'string') return;
  const $ref = reach(target);
  const link = reference === '#' && isDynamic(target) ? { $dynamicRef: `#${RECURSIVE_ANCHOR}` } : { $ref };
  const message = `"$recursiveRef" is read as a reference to the schema at ${target.pointer || 'the root'}.`;
  edit.repair('$recursiveRef', undefined, message);
  if (Object.keys(edit.schema).length > 0) addToAllOf(edit, [link]);
  else for (const [name, operand] of Object.entries(link)) edit.set(name, operand);
}

function asserts(name: string, { keywords }: Dialect): boolean {
  return keywords.has(name) && !keywords.get(name)?.annotates;
}

const isAnchored = (cursor: DocumentCursor) => cursor.flag('$recursiveAnchor') === true;

/** A schema that the document names, or that a parameter or a media type holds. */
function isWholeSchema({ parent, token, pointer }: DocumentCursor): boolean {
  if (/^(?:\/components\/schemas|\/definitions|\/\$defs)?\/[^/]+$/.test(pointer)) return true;
  return (token === 'schema' || token === 'itemSchema') && parent?.token !== 'properties';
}

function nearest(start: DocumentCursor, test: (cursor: DocumentCursor) => boolean): DocumentCursor | undefined {
  let cursor: DocumentCursor | undefined = start;
  while (cursor && !test(cursor)) cursor = cursor.parent;
  return cursor;
}
