// The `nullable` option. Null is let in with standard keywords, so a document that is written from these schemas agrees.

import { noBranch } from '../../schema/analysis/walk.js';
import type { Dialect } from '../../schema/dialects/dialect.js';
import { hasUnion } from '../../schema/keywords/inheritance.js';
import { applicableSchemas } from '../applicable-schemas.js';
import type { DocumentCursor } from './cursor.js';
import { ifReadable, NULLABLE_REMEDY } from './diagnostics.js';
import type { SchemaEdit } from './schema-edit.js';
import type { Sources } from './sources.js';

/** These can refuse null, and no change to their operands would stop them. They move to the first branch of a union. */
const APPLICATORS = ['$ref', '$dynamicRef', '$recursiveRef', 'allOf', 'anyOf', 'oneOf', 'not', 'if', 'then', 'else'];
const NULL = { type: 'null' };

/** Under `'spec'`: says where a keyword beside `nullable: true` still refuses null. */
export function adviseOnNullable({ schema, dialect, cursor, diagnostics }: SchemaEdit, sources: Sources): void {
  if (schema.nullable !== true || schema.type === undefined || !dialect.keywords.has('nullable')) return;
  const refuses = (entry: DocumentCursor) => {
    const target = followed(entry, sources);
    const isOpen = [entry, target].some((one) => saysNullable(one, dialect));
    return !isOpen && !['null', undefined].includes(target.text('type'));
  };
  const allRefuse = (entries: DocumentCursor[]) => entries.length > 0 && entries.every(refuses);
  const barrier =
    (Array.isArray(schema.enum) && !schema.enum.includes(null) && 'enum') ||
    (cursor.at('allOf').items().some(refuses) && 'allOf') ||
    ['anyOf', 'oneOf'].find((name) => allRefuse(cursor.at(name).items()));
  if (barrier)
    diagnostics.advise(cursor.at(barrier), `"${barrier}" refuses null in spite of "nullable". ${NULLABLE_REMEDY}`);
}

/** Under `'always'`. It runs last, when the subschemas have been normalised in their own places. */
export function letNullPass(edit: SchemaEdit, sources: Sources): void {
  const { cursor, dialect } = edit;
  const isKeyword = dialect.keywords.has('nullable');
  if (!isKeyword && cursor.flag('nullable') !== undefined) edit.set('nullable', undefined);
  if (!needsRewrite(cursor, dialect)) return;
  const { type, enum: values } = edit.schema;
  if (!isKeyword && type !== undefined) edit.set('type', [...new Set([type, 'null'].flat())]);
  if (Array.isArray(values) && !values.includes(null)) edit.set('enum', [...values, null]);
  if (edit.schema.const !== undefined && dialect.keywords.has('const')) {
    edit.set('enum', [...new Set([edit.schema.const, null])]);
    edit.set('const', undefined);
  }
  const moved = Object.entries(edit.schema).filter(([name]) => isMovable(name, cursor));
  if (moved.length === 0) return;
  if (inherits(cursor, sources)) {
    const message = 'A schema that inherits by "discriminator" takes null only if the schemas that it refers to do.';
    edit.diagnostics.advise(cursor.at('nullable'), message);
    return;
  }
  for (const [name] of moved) edit.set(name, undefined);
  edit.set('anyOf', [Object.fromEntries(moved), NULL]);
}

/** Whether `letNullPass` moves this keyword of a schema to `anyOf/0`. */
export function isMoved(keyword: DocumentCursor, dialect: Dialect, sources: Sources): boolean {
  const { parent, token } = keyword;
  return !!parent && isMovable(`${token}`, parent) && needsRewrite(parent, dialect) && !inherits(parent, sources);
}

function isMovable(name: string, schema: DocumentCursor): boolean {
  return APPLICATORS.includes(name) || (name === 'discriminator' && hasUnion(schema.value as never));
}

function saysNullable(schema: DocumentCursor, dialect: Dialect): boolean {
  return schema.flag('nullable') === true || (dialect.keywords.has('nullable') && schema.flag('x-nullable') === true);
}

/** In OpenAPI 3.0 the keyword itself lets null pass wherever no `type` is in force. */
function needsRewrite(schema: DocumentCursor, dialect: Dialect): boolean {
  if (!saysNullable(schema, dialect)) return false;
  return !dialect.keywords.has('nullable') || (schema.get('type') !== undefined && schema.get('$ref') === undefined);
}

/** A `discriminator` finds a family by the `allOf` at the top of each named schema, so that can't move. */
function inherits(schema: DocumentCursor, sources: Sources): boolean {
  const isNamed = !schema.parent || /^(?:schemas|definitions|\$defs)$/.test(`${schema.parent.token}`);
  if (!isNamed) return false;
  const branches = [...schema.at('oneOf').items(), ...schema.at('anyOf').items()];
  const hasTag = schema.get('discriminator') !== undefined;
  if (hasTag && branches.length === 0) return true;
  if (basesOf(schema, sources).some((base) => base.get('discriminator') !== undefined)) return true;
  const extendsIt = (branch: DocumentCursor) =>
    basesOf(followed(branch, sources), sources).some(({ value }) => value === schema.value);
  return hasTag && branches.some(extendsIt);
}

/** What a schema takes in by `allOf`, at any remove. */
function basesOf(schema: DocumentCursor, sources: Sources): DocumentCursor[] {
  const follow = (entry: DocumentCursor) => followed(entry, sources);
  const targetsAt = (owner: DocumentCursor, keyword: string) =>
    keyword === 'allOf' ? owner.at(keyword).items().map(follow) : [];
  return applicableSchemas(schema, noBranch, targetsAt, ({ value }) => value).slice(1);
}

/** A reference that leads nowhere is reported where it is normalised. */
function followed(cursor: DocumentCursor, sources: Sources): DocumentCursor {
  return ifReadable(() => sources.followed(cursor)) ?? cursor;
}
