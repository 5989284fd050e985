import type { ApplicableSchemas } from '../../analysis/applicable.js';
import type { FormatCodec } from '../../plan/node.js';

const found = new WeakMap<ApplicableSchemas, readonly FormatCodec[]>();

/** The codecs of the subschemas that apply at one location, the nearest first. */
export function codecsAt(schemas: ApplicableSchemas): readonly FormatCodec[] {
  let codecs = found.get(schemas);
  if (!codecs) {
    codecs = schemas.nodes.flatMap(({ annotations }) => annotations?.codec ?? []);
    found.set(schemas, codecs);
  }
  return codecs;
}

/** Whether another library's schema applies here that deals with the large integers below it. */
export function leavesBigintsToLibrary(schemas: ApplicableSchemas): boolean {
  return codecsAt(schemas).some(({ isLibrary, isExact }) => isLibrary && isExact);
}
