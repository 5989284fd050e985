import { copyOf } from '../../json/value.js';
import { Feature, reaches } from '../../schema/analysis/features.js';
import { refuseAsync, type StandardSchema } from '../../schema/standard/standard-schema.js';
import { appTypesIn } from '../../schema/standard/zod/app-types.js';
import { ZodDecoding } from '../../schema/standard/zod/decoding.js';
import { ZodEncoding } from '../../schema/standard/zod/encoding.js';
import type { WireSchemas } from '../../schema/standard/zod/wire-schemas.js';
import { jsonFormOf } from '../apply/json-form.js';
import type { PatchIssue } from '../messages.js';
import type { ResourceSchema } from '../schema/resource-schema.js';
import { type Decoder, outputDecoder } from './decoder.js';
import { planDecoder } from './plan-decoder.js';
import { zodDecoder } from './zod-decoder.js';

/** The way from one stored resource to the wire, where a patch applies, and back. */
export interface Conversion {
  wire: unknown;
  /** It adds to `issues` where a codec refuses a value. */
  decoderOf(patched: unknown, issues: PatchIssue[]): Decoder;
}

/** `undefined` where the app's values are those of the wire. */
export function conversionOf(
  schema: ResourceSchema,
  stored: unknown,
  transforms: boolean,
  context: unknown,
): Conversion | undefined {
  const { zod, standardSchema, checker, applicable } = schema;
  if (zod) return transforms || appTypesIn(zod.written) ? zodConversion(zod, stored, transforms) : undefined;
  if (standardSchema) {
    if (!transforms) return undefined;
    return { wire: stored, decoderOf: (patched) => outputDecoder(outputOf(standardSchema, patched)) };
  }
  if (!checker.codecs && !(transforms && reaches(checker.root, Feature.transform))) return undefined;
  return {
    wire: checker.codecs ? checker.codecs.encode(stored, { context, formOf: jsonFormOf }) : stored,
    decoderOf: (_, issues) =>
      planDecoder(applicable, { checker, matcher: schema.matcher(context), context, transforms, issues }),
  };
}

function zodConversion(zod: WireSchemas, stored: unknown, transforms: boolean): Conversion {
  const encoding = new ZodEncoding(zod, jsonFormOf);
  const decoding = new ZodDecoding(zod, encoding.unencoded);
  return {
    wire: encoding.encode([zod.written], stored),
    decoderOf: () => zodDecoder([zod.written], decoding, transforms),
  };
}

/** Only Zod's schemas can be run in parts. A value that went untransformed in silence might be a password in clear. */
function outputOf(schema: StandardSchema, patched: unknown): unknown {
  const { vendor, validate } = schema['~standard'];
  const result = refuseAsync(validate(copyOf(patched)));
  if (!result.issues) return result.value;
  throw new TypeError(
    `patch.apply() can't transform: ${vendor} gives no output, since the stored resource is no valid input of the schema.`,
  );
}
