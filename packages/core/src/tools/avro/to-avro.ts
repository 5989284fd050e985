import { createChecker } from '../../schema/checkers/checker.js';
import { isStackOverflow } from '../../schema/evaluation/overflow.js';
import { SchemaError } from '../../schema/issue.js';
import type { Schema, SchemaOptions } from '../../schema/options.js';
import { checkIsOptions, described } from '../arguments.js';
import { AvroConverter } from './conversion.js';
import { type Loss, Losses } from './losses.js';
import { type AvroSchema, isFullName } from './vocabulary.js';
import { AvroWriter } from './writing.js';

export interface ToAvroOptions extends Pick<SchemaOptions, 'dialect' | 'schemas' | 'types' | 'extensions'> {
  /** The name of the outermost type, with its namespace. Default: from its `title`, or `'Root'`. */
  name?: string;
  /** Called once for each constraint that the Avro type does not enforce. */
  onLoss?(loss: Loss): void;
}

/** The Avro type that holds a schema's values. Throws `SchemaError` where there is none. */
export function toAvro(schema: Schema, options: ToAvroOptions = {}): AvroSchema {
  checkIsOptions(options);
  const { name, onLoss, ...rest } = options;
  if (onLoss && typeof onLoss !== 'function') throw new TypeError('"onLoss" must be a function.');
  if (name !== undefined && !isFullName(name)) {
    throw new TypeError(`"name" must be names of letters, digits and "_", joined by dots, not ${described(name)}.`);
  }
  const checker = createChecker(schema, { ...rest, strict: false, codegen: false });
  if (!checker.root) throw new SchemaError('This schema offers no JSON Schema to convert.', '');
  const losses = new Losses();
  losses.ignored(checker.warnings);
  let avro: AvroSchema;
  try {
    avro = new AvroWriter(losses).union(new AvroConverter(losses, name).typesOf([checker.root], 'Root', ''), '');
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    throw new SchemaError('The schema is nested too deeply for Avro.', '');
  }
  for (const loss of losses.all()) onLoss?.(loss);
  return avro;
}
