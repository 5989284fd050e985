import { type JsonObject, setProperty } from '../../json/value.js';
import type { Dialect } from '../../schema/dialects/dialect.js';
import type { DocumentCursor } from './cursor.js';
import type { Diagnostics } from './diagnostics.js';

/** One subschema being normalised. The original is never changed, and is copied only once something in it must be. */
export class SchemaEdit {
  schema: JsonObject;

  constructor(
    readonly cursor: DocumentCursor,
    readonly dialect: Dialect,
    readonly diagnostics: Diagnostics,
  ) {
    this.schema = cursor.value as JsonObject;
  }

  /** `undefined` removes the keyword. */
  set(keyword: string, operand: unknown): void {
    if (this.schema === this.cursor.value) this.schema = { ...this.schema };
    if (operand === undefined) delete this.schema[keyword];
    else setProperty(this.schema, keyword, operand);
  }

  /** The same with a warning, for what the standard does not allow. */
  repair(keyword: string, operand: unknown, message: string): void {
    this.set(keyword, operand);
    this.diagnostics.warn(this.cursor.at(keyword), message);
  }
}
