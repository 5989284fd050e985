import { getOrCreate } from '../../json/get-or-create.js';
import { childOf, pointerOf, valueAt } from '../../json/pointer.js';
import { isObject } from '../../json/value.js';
import { isStackOverflow } from '../../schema/evaluation/overflow.js';
import { SchemaError } from '../../schema/issue.js';
import type { DialectName, SchemaOptions } from '../../schema/options.js';
import type { SchemaLocation } from '../../schema/references/registry.js';
import { described } from '../arguments.js';
import { DRAFT_NUMBERS, META_SCHEMAS, type TargetName } from './drafts.js';
import { ReferenceResolver } from './resolve-references.js';
import { Rewriting } from './rewriting.js';
import { indexSubschemas } from './subschema-index.js';

interface DocumentOptions extends Pick<SchemaOptions, 'schemas' | 'types'> {
  from?: DialectName;
  to?: TargetName;
  /** The documents in `schemas` get upgraded too, so references into them follow. Else those stay as they are. */
  followsSchemas: boolean;
}

export function upgradeDocument(document: unknown, options: DocumentOptions): unknown {
  const { from, to = '2020-12' } = options;
  if (from !== undefined) checkName('from', from, DRAFT_NUMBERS);
  checkName('to', to, META_SCHEMAS);
  try {
    return upgradeAndResolve(document, to, options).document;
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    throw new SchemaError('The schema is nested too deeply, or contains itself.', '');
  }
}

function upgradeAndResolve(document: unknown, to: TargetName, options: DocumentOptions): ReferenceResolver {
  const { from, schemas, types } = options;
  const found = indexSubschemas(document, { dialect: from, schemas, types }, componentsOf(document));
  const others = new Set<unknown>(options.followsSchemas ? Object.values(schemas ?? {}) : []);
  const resolvers = new Map<unknown, ReferenceResolver>();
  const resolverOf = ({ schema, dialect }: SchemaLocation) => {
    if (!isObject(schema) || !others.has(schema) || DRAFT_NUMBERS[dialect.name] > DRAFT_NUMBERS[to]) return undefined;
    return getOrCreate(resolvers, schema, () =>
      upgradeAndResolve(schema, to, { ...options, from: dialect.name, followsSchemas: false }),
    );
  };
  return new ReferenceResolver(new Rewriting(found, to, resolverOf).run());
}

function checkName(option: string, name: string, known: object): void {
  if (typeof name === 'string' && Object.hasOwn(known, name)) return;
  throw new TypeError(`"${option}" must be one of ${Object.keys(known).join(', ')}, not ${described(name)}.`);
}

function componentsOf(document: unknown): string[] {
  const path = ['components', 'schemas'];
  const schemas = valueAt(document, path);
  const names = isObject(schemas) ? Object.keys(schemas) : [];
  return names.filter((name) => isObject(childOf(schemas, name))).map((name) => pointerOf([...path, name]));
}
