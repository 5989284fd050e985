import { everyUnionBranch } from '../../schema/analysis/walk.js';
import { applicableSchemas } from '../applicable-schemas.js';
import type { DocumentCursor } from './cursor.js';
import type { Reader } from './reader.js';

/** A schema and those that it is composed of. A reference that leads nowhere is for the normaliser to report. */
export function possibleSchemas(start: DocumentCursor, { sources }: Reader): DocumentCursor[] {
  function subschemasAt(schema: DocumentCursor, keyword: string): DocumentCursor[] {
    const operand = schema.at(keyword);
    if (keyword !== '$ref') return operand.items();
    const target = typeof operand.value === 'string' ? sources.resolve(operand, operand.value) : '';
    return typeof target === 'string' ? [] : [target];
  }
  const schemas = applicableSchemas(start, everyUnionBranch, subschemasAt, ({ value }) => value);
  return schemas.filter(({ isAbsent }) => !isAbsent);
}

/** The `type` of a schema, or of the one that it refers to. */
export function statedType(schemas: readonly DocumentCursor[]): unknown {
  return schemas.find((schema) => schema.get('type') !== undefined || schema.get('$ref') === undefined)?.get('type');
}
