import { getOrCreate } from '../../json/get-or-create.js';
import { isContainer } from '../../json/value.js';
import type { Schema, SchemaOptions } from '../../schema/options.js';
import { compiledFrom } from '../../schema/standard/compiled-from.js';
import { jsonSchemaOf } from '../../schema/standard/conversion.js';
import { isStandardSchema, type StandardSchema } from '../../schema/standard/standard-schema.js';
import { warnOnce } from '../../schema/standard/warnings.js';
import { Standardiser } from './extensions.js';
import type { ComponentRef, PendingSchema } from './pending-schema.js';
import { Translation } from './translation.js';

/** The schemas of one document being written. A schema that is used twice is one `PendingSchema`. */
export class SchemaPool {
  readonly standardiser = new Standardiser();
  /** Subtypes that no mapping names. They must still be components, so that their discriminator finds them. */
  readonly unmapped: ComponentRef[] = [];
  readonly #bySchema = new Map<object, { home: unknown; reading: string; pending: PendingSchema }[]>();
  readonly #converted = new Map<StandardSchema, object>();
  readonly #refers = new Map<object, boolean>();

  /** `name` serves where the schema has none. Throws `SchemaError` for a mistake in it. */
  translate(schema: Schema, options: SchemaOptions, name: string): PendingSchema {
    const origin = compiledFrom(schema);
    if (origin) return this.translate(origin.schema, { ...options, ...origin.options }, name);
    if (!isStandardSchema(schema)) return new Translation(schema, options, this).run(name);
    return new Translation(getOrCreate(this.#converted, schema, converted), { dialect: '2020-12' }, this).run(name);
  }

  /** One object can mean two things: by how it is read, and by the `home` that its references lead into. */
  shared(schema: object, home: unknown, reading: string, make: () => PendingSchema): PendingSchema {
    const entries = getOrCreate(this.#bySchema, schema, () => []);
    const known = entries.find((entry) => entry.reading === reading && (entry.home === home || !this.mayRefer(schema)));
    if (known) return known.pending;
    const pending = make();
    entries.push({ home, reading, pending });
    return pending;
  }

  mayRefer(value: unknown): boolean {
    if (!isContainer(value) || isStandardSchema(value)) return false;
    return getOrCreate(this.#refers, value, () =>
      Object.entries(value).some(([name, property]) => /^\$\w*ref$/i.test(name) || this.mayRefer(property)),
    );
  }
}

function converted(schema: StandardSchema): object {
  const jsonSchema = jsonSchemaOf(schema, 'document');
  if (jsonSchema) return jsonSchema;
  const { vendor } = schema['~standard'];
  warnOnce(`A ${vendor} schema offers no JSON Schema, so the OpenAPI document allows any value in its place.`);
  return { description: `Checked by a ${vendor} schema, which offers no JSON Schema.` };
}
