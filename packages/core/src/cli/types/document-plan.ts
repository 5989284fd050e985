import type { Contract } from '../../contract/contract.js';
import { childOf } from '../../json/pointer.js';
import { isObject } from '../../json/value.js';
import { ifReadable } from '../../openapi/reading/diagnostics.js';
import { asSchemaHolder, type Reading } from '../../openapi/reading/document.js';
import { stepsOf } from '../../schema/analysis/walk.js';
import { createChecker } from '../../schema/checkers/checker.js';
import { SchemaError } from '../../schema/issue.js';
import type { DialectName, Schema, SchemaOptions } from '../../schema/options.js';
import { ANYTHING, type Node } from '../../schema/plan/node.js';

/** An entry of `components.schemas` or `definitions`. */
export interface NamedSchema {
  name: string;
  schema: Schema;
  /** The schema as written. */
  source: object | undefined;
}

/** The schemas of a document as the compiler reads them, so that the types follow its verdicts in every dialect. */
export interface DocumentPlan {
  named: NamedSchema[];
  /** The mistakes in named schemas that no operation uses. Such a schema stands for any value. */
  unreadable: SchemaError[];
  nodeOf(schema: Schema): Node;
}

/** `parts` are the schemas of the operations. Throws a `SchemaError` for a mistake in one of those. */
export function planOf(reading: Reading, parts: readonly Schema[]): DocumentPlan {
  const named = namedSchemasOf(reading);
  const options = compilerOptionsOf(reading);
  const unreadable: SchemaError[] = [];

  /** The compiler stops at a mistake, so each is singled out by halves. */
  function readable(schemas: readonly Schema[]): readonly Schema[] {
    try {
      nodesOf(schemas, options);
      return schemas;
    } catch (error) {
      if (!(error instanceof SchemaError)) throw error;
      const half = schemas.length >> 1;
      if (half > 0) return [...readable(schemas.slice(0, half)), ...readable(schemas.slice(half))];
      unreadable.push(error);
      return [];
    }
  }

  const nodes = nodesOf([...parts, ...readable(named.map(({ schema }) => schema))], options);
  return { named, unreadable, nodeOf: (schema) => nodes.get(schema) ?? ANYTHING };
}

function namedSchemasOf({ reader: { sources, schemas } }: Reading): NamedSchema[] {
  const followed = (cursor: typeof sources.root) => ifReadable(() => sources.followed(cursor)) ?? cursor;
  return [followed(sources.root.at('components')).at('schemas'), sources.root.at('definitions')]
    .flatMap((container) => followed(container).properties())
    .filter(([name]) => name !== '$ref')
    .map(([name, cursor]) => ({
      name,
      schema: schemas.use(cursor),
      source: isObject(cursor.value) ? cursor.value : undefined,
    }));
}

/** The contracts carry only the schemas that they use, so the document is normalised again with the others. */
function compilerOptionsOf({ document, contracts, reader }: Reading): SchemaOptions {
  const { uri } = reader.sources.root.source;
  const normalised = reader.schemas.finish();
  const holder = asSchemaHolder(childOf(normalised, uri), document.dialect as DialectName);
  const extensions = Object.values<Contract>(contracts).some((contract) => contract.document?.extensions);
  return {
    ...document,
    schemas: { ...document.schemas, ...normalised, [uri]: holder } as Record<string, Schema>,
    extensions: extensions || document.extensions,
    unknownProperties: undefined,
    strict: false,
    // This finds the defaults that fail their own schema, which are never filled in.
    defaults: true,
    codegen: false,
  };
}

/** All at once, so that schemas that share a subschema share its node. */
function nodesOf(schemas: readonly Schema[], options: SchemaOptions): Map<Schema, Node | undefined> {
  const { root = ANYTHING } = createChecker({ properties: { ...schemas } }, options);
  const [step] = stepsOf([root], 'properties');
  return new Map(schemas.map((schema, index) => [schema, step?.named.get(`${index}`)]));
}
