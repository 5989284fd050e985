import { SchemaError } from '../schema/issue.js';
import type { DialectName, Schema, SchemaOptions } from '../schema/options.js';
import { compiledFrom } from '../schema/standard/compiled-from.js';
import { isStandardSchema } from '../schema/standard/standard-schema.js';
import { checkIsOptions } from './arguments.js';
import { upgradeDocument } from './upgrade/document.js';
import type { TargetName } from './upgrade/drafts.js';

export interface UpgradeOptions extends Pick<SchemaOptions, 'types'> {
  /** The other documents of a set that you upgrade. References into them follow their targets. */
  schemas?: SchemaOptions['schemas'];
  /** The dialect of a schema that has no `$schema`. */
  from?: DialectName;
  /** Default: `'2020-12'`. */
  to?: TargetName;
}

/** Writes a schema in a later dialect, with the same results. Throws `SchemaError` where that can't be done. */
export function upgrade(schema: boolean, options?: UpgradeOptions): boolean;
export function upgrade(schema: object, options?: UpgradeOptions): Record<string, unknown>;
export function upgrade(schema: Schema, options?: UpgradeOptions): Schema;
export function upgrade(schema: Schema, options: UpgradeOptions = {}): Schema {
  checkIsOptions(options);
  const { from, to, schemas, types, ...others } = options;
  const [stray] = Object.keys(others);
  if (stray) throw new TypeError(`Unknown option "${stray}". upgrade takes from, to, schemas and types.`);
  const origin = compiledFrom(schema);
  const source = origin?.schema ?? schema;
  if (isStandardSchema(source)) {
    throw new SchemaError('This is a schema of another library. Pass the JSON Schema that it offers.', '');
  }
  const given = origin?.options ?? {};
  const settings = { from: given.dialect ?? from, to, schemas: schemas ?? given.schemas, types: types ?? given.types };
  return upgradeDocument(source, { ...settings, followsSchemas: schemas !== undefined }) as Schema;
}
