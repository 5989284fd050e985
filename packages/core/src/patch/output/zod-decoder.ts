import { haveSameItems } from '../../schema/sharing/snapshot.js';
import { appTypesIn, isCodec } from '../../schema/standard/zod/app-types.js';
import { childSchemas } from '../../schema/standard/zod/applicable.js';
import type { ZodDecoding } from '../../schema/standard/zod/decoding.js';
import type { ZodSchema } from '../../schema/standard/zod/internals.js';
import { type Decoder, outputDecoder } from './decoder.js';

/** Runs only the parts of a Zod schema that a patch wrote to, since the stored rest need not be valid input. */
export function zodDecoder(schemas: readonly ZodSchema[], zod: ZodDecoding, transforms: boolean): Decoder {
  return {
    decode: (wire) => (transforms ? zod.transform(schemas, wire) : zod.decode(schemas, wire)),
    within(wire, path) {
      const applicable = zod.applicable(schemas, wire, transforms ? rewrites : isCodec);
      if (applicable.some(isCodec)) return undefined;
      if (transforms && applicable.some(rewrites))
        return outputDecoder(zod.transform(schemas, wire)).within(wire, path);
      return (token) => zodDecoder(childSchemas(applicable, token), zod, transforms);
    },
    redecoded(former, wire) {
      const [had, has] = [zod.applicable(schemas, former), zod.applicable(schemas, wire)];
      if (haveSameItems(had, has)) return undefined;
      return (name) => {
        const [old, now] = [childSchemas(had, name), childSchemas(has, name)];
        return !haveSameItems(old, now) && [...old, ...now].some(appTypesIn) ? zodDecoder(now, zod, false) : undefined;
      };
    },
  };
}

/** Whether a schema may change an object or a list as a whole. */
function rewrites({ _zod: { def } }: ZodSchema): boolean {
  return def.type === 'pipe' || def.checks?.some(({ _zod }) => _zod.def.check === 'overwrite') === true;
}
