import { isContainer, mapChildren } from '../../../json/value.js';
import { appTypesIn, isCodec, needsConversion } from './app-types.js';
import { applicableSchemas, childSchemas, taggedOptions } from './applicable.js';
import type { ZodSchema } from './internals.js';
import { inWireOrder } from './wire-input.js';
import type { WireSchemas } from './wire-schemas.js';

/** Turns a part of a valid value into the app's, by the schemas of that part. */
export class ZodDecoding {
  constructor(
    private readonly wire: WireSchemas,
    /** The codecs whose values stay as they are sent. */
    private readonly skipped: ReadonlySet<ZodSchema>,
  ) {}

  /** Makes dates and bigints, and runs codecs. No transform, default or stripping outside a codec applies. */
  decode(schemas: readonly ZodSchema[], value: unknown): unknown {
    if (!schemas.some(appTypesIn)) return value;
    const applicable = this.applicable(schemas, value, isCodec);
    const decoder = applicable.find((schema) =>
      isCodec(schema) ? !this.skipped.has(schema) : needsConversion(schema),
    );
    if (decoder) return (this.wire.parse(decoder, value) ?? { value }).value;
    if (!isContainer(value)) return value;
    return mapChildren(value, (child, token) => this.decode(childSchemas(applicable, token), child));
  }

  /** Zod's output. */
  transform(schemas: readonly ZodSchema[], value: unknown): unknown {
    // Each side of an intersection would drop the properties of the other.
    for (const schema of schemas.length > 1 && isContainer(value) ? [] : schemas) {
      const parsed = this.wire.parse(schema, value);
      if (parsed) return parsed.value;
    }
    if (!isContainer(value) || schemas.length === 0) return value;
    const applicable = this.applicable(schemas, value);
    return mapChildren(value, (child, token) => this.transform(childSchemas(applicable, token), child));
  }

  /** Takes the option of each union that Zod takes. Where a stored value matches none, each of them may have a say. */
  applicable(schemas: readonly ZodSchema[], value: unknown, stopsAt?: (schema: ZodSchema) => boolean): ZodSchema[] {
    return applicableSchemas(
      schemas,
      (union) => {
        const options = taggedOptions(union, value);
        const match = options.length > 1 && inWireOrder(options).find((option) => this.wire.parse(option, value));
        return match ? [match] : options;
      },
      stopsAt,
    );
  }
}
