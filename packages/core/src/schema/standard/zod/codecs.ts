import { isContainer, Kind } from '../../../json/value.js';
import type { Checker, WireCodecs } from '../../checkers/checker.js';
import type { Codecs } from '../../options.js';
import type { FormatCodec } from '../../plan/node.js';
import { codecs } from '../../transform/codecs/built-in.js';
import { compiledFrom } from '../compiled-from.js';
import { jsonSchemaOf } from '../conversion.js';
import { isStandardSchema } from '../standard-schema.js';
import { warnOnce } from '../warnings.js';
import { AppType, appTypeOf, appTypesIn } from './app-types.js';
import { applicableSchemas, everyOption } from './applicable.js';
import { ZodDecoding } from './decoding.js';
import { ZodEncoding } from './encoding.js';
import { isZod, type ZodSchema } from './internals.js';
import { partsOf } from './rebuild.js';
import { WireSchemas } from './wire-schemas.js';

const EXACT_FORMATS: Codecs = { int64: codecs.bigint, uint64: codecs.bigint };

/** A schema that has no JSON Schema may have no end, or parts that are not yet defined, so nothing may walk it. */
export function isReadableZod(schema: unknown): schema is ZodSchema {
  return isStandardSchema(schema) && isZod(schema) && jsonSchemaOf(schema) !== undefined;
}

/** The bits of `AppType` in any schema, which are none unless it is Zod's. */
function zodTypesIn(schema: unknown): number {
  return isReadableZod(schema) ? appTypesIn(schema) : 0;
}

/** Whether a Zod schema with a date, a bigint or a codec is this schema, or stands within it. */
export function holdsZodTypes(root: unknown): boolean {
  const found = new Set([compiledFrom(root)?.schema ?? root]);
  for (const schema of found) {
    if (zodTypesIn(schema)) return true;
    if (isContainer(schema) && !isStandardSchema(schema)) for (const part of Object.values(schema)) found.add(part);
  }
  return false;
}

/** The `codecs` option with which the JSON Schema of a library's schema takes the large integers that the library does. */
export function exactFormatsOf(schema: unknown): Codecs | undefined {
  return zodTypesIn(schema) & AppType.bigint ? EXACT_FORMATS : undefined;
}

export function zodCodecs(wire: WireSchemas, exactIntegers: boolean): WireCodecs | undefined {
  const types = appTypesIn(wire.written);
  if (types === 0) return undefined;
  return {
    exactIntegers,
    hasOnlyDates: types === AppType.date,
    encode: (value) => new ZodEncoding(wire).encode([wire.written], value),
  };
}

/** The codec by which a JSON Schema sees the dates, bigints and codecs of a Zod schema that stands within it. */
export function nestedCodecOf(schema: unknown, { codecs: own }: Checker, pointer: string): FormatCodec | undefined {
  if (!own || !isReadableZod(schema)) return undefined;
  const decoding = new ZodDecoding(new WireSchemas(schema, 'readOnly', 'allow'), new Set());
  const codec = { encode: own.encode, decode: (wire: unknown) => decoding.decode([schema], wire) };
  return { format: '', pointer, codec, appliesTo: Kind.any, isExact: own.exactIntegers, isLibrary: true };
}

/** Nothing in a value says which side of such a codec it belongs to. */
export function warnOfAmbiguousCodecs(root: ZodSchema): void {
  const typesOf = (side: ZodSchema) => applicableSchemas([side], everyOption).map(({ _zod }) => _zod.def.type);
  const found = new Set(appTypesIn(root) & AppType.codec ? [root] : []);
  for (const schema of found) {
    for (const part of partsOf(schema)) found.add(part);
    if (appTypeOf(schema) !== AppType.codec) continue;
    const outputs = typesOf(schema._zod.def.out);
    const shared = typesOf(schema._zod.def.in).find(
      (type) => /^(?:string|number)$/.test(type) && outputs.includes(type),
    );
    if (shared)
      warnOnce(
        `A z.codec has a ${shared} on both sides. A value of a response or a stored resource that its input schema accepts is taken to be encoded already. Give the output a type of its own, or encode such values yourself.`,
      );
  }
}
