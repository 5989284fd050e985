import type { Reading } from '../../openapi/reading/document.js';
import type { Warning } from '../../schema/issue.js';
import type { Schema } from '../../schema/options.js';
import { Declarations } from './declarations.js';
import { planOf } from './document-plan.js';
import { partsOfOperation } from './operation-parts.js';
import { tableData } from './table-data.js';
import { TableType } from './table-type.js';
import { TypeGraph, typesFrom, type ValueType } from './type-graph.js';

const HEADER = `// Written by "routepact types" from an OpenAPI document. Change the document and run the command again.
/* eslint-disable */
// biome-ignore-all lint: generated`;

// TypeScript compares two uses of a generic type by their arguments alone, unless it meets a mapped type with `-?`.
// Without that, a type would not fit itself under a codec that it does not even use.
const HELPERS = `/** The type that \`Formats\` has for a format, or else the one that the wire holds. */
export type $Format<Formats, Name extends string, Wire> = { [Key in keyof Formats]-?: Formats[Key] } extends {
  [_ in Name]: infer Value;
}
  ? Value | (Formats extends { "~orWire": true } ? Wire : never)
  : Wire;

/** A schema of the table. Only the type checker sees \`~types\`. */
export type $Schema<Types> = { readonly "~types": Types };`;

export interface TypesModule {
  text: string;
  /** Where the types say less or more than the document does. */
  warnings: Warning[];
}

/** The TypeScript module for a document. Throws a `SchemaError` for a mistake in a schema that an operation uses. */
export function moduleOf(reading: Reading): TypesModule {
  const parts = Object.entries(reading.contracts).flatMap(([key, contract]) => partsOfOperation(key, contract));
  const plan = planOf(
    reading,
    parts.map(({ schema }) => schema),
  );
  const graph = new TypeGraph();
  const typeOf = (schema: Schema) => graph.typeOf(plan.nodeOf(schema));
  const declarations = new Declarations(
    plan.named.map(({ name, schema, source }) => ({ title: name, type: typeOf(schema), source })),
    parts.map(({ title, schema }) => ({ title, type: typeOf(schema) })),
  );
  const tableType = new TableType(declarations, typeOf).write(reading.contracts);
  const sections = [HEADER, ...declarations.write(), HELPERS, ...tableType, ...tableData(reading)];
  const warnings = [
    ...plan.unreadable.map(({ schemaPointer, message }) => ({
      schemaPointer,
      message: `A schema that no operation uses is typed as unknown: ${message}`,
    })),
    ...untypedIn(parts.filter(({ isRequest }) => isRequest).map(({ schema }) => typeOf(schema))),
  ];
  return { text: `${sections.join('\n\n')}\n`, warnings };
}

/** A sender may put any value there, which the handler's types would not lead it to expect. */
function untypedIn(requests: readonly ValueType[]): Warning[] {
  const [first, ...others] = new Set([...typesFrom(requests)].flatMap(({ untyped }) => untyped ?? []));
  const message = 'This schema is typed as an object or array, but lets any other value pass too. Give it a "type".';
  const count = others.length > 0 ? ` Requests use ${others.length} more like this.` : '';
  return first ? [{ schemaPointer: first, message: message + count }] : [];
}
