import { pointerOf } from '../../json/pointer.js';
import type { ApplicableSchemas } from '../../schema/analysis/applicable.js';
import { Feature } from '../../schema/analysis/features.js';
import type { PlanChecker } from '../../schema/checkers/plan-checker.js';
import { codecsAt } from '../../schema/transform/codecs/places.js';
import type { PatchIssue } from '../messages.js';
import { narrow } from '../schema/branches.js';
import type { Matcher } from '../schema/matcher.js';
import { type Decoder, outputDecoder } from './decoder.js';

export interface PlanDecoding {
  checker: PlanChecker;
  matcher: Matcher;
  context: unknown;
  /** Also run the transforms of other libraries' schemas within this one. */
  transforms: boolean;
  /** Receives the issues of values that a codec refuses. */
  issues: PatchIssue[];
}

/** Decodes by the codecs of a JSON Schema. */
export function planDecoder(schemas: ApplicableSchemas, decoding: PlanDecoding): Decoder {
  const { checker, matcher, context, transforms, issues } = decoding;
  const decode: Decoder['decode'] = (wire, path) => {
    const result = checker.decodePart(wire, schemas, transforms, { context });
    if (result.valid) return result.value;
    for (const issue of result.issues) issues.push({ ...issue, pointer: pointerOf(path) + issue.pointer });
    return wire;
  };
  return {
    decode,
    within(wire, path) {
      const applicable = narrow(schemas, wire, matcher);
      const [codec] = codecsAt(applicable);
      if (codec && !codec.isLibrary) return undefined;
      if (codec || (transforms && applicable.annotatedWith('transform')))
        return outputDecoder(decode(wire, path)).within(wire, path);
      return (token) => planDecoder(applicable.child(token), decoding);
    },
    redecoded(former, wire) {
      const [had, has] = [narrow(schemas, former, matcher), narrow(schemas, wire, matcher)];
      if (had === has) return undefined;
      return (name) => {
        const [old, now] = [had.property(name), has.property(name)];
        const differs = old !== now && (old.features | now.features) & Feature.codec;
        return differs ? planDecoder(now, { ...decoding, transforms: false }) : undefined;
      };
    },
  };
}
