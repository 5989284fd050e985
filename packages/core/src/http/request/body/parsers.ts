import type { IncomingMessage } from 'node:http';
import type { MediaType } from '../../../contract/media-type.js';
import { isJsonType, isTextType, MULTIPART, URL_ENCODED } from '../../../contract/media-type-names.js';
import type { Styles } from '../../../contract/styles.js';
import { Kind } from '../../../json/value.js';
import { createPatchGuard, type Patch } from '../../../patch/resource-patch.js';
import { kindsOf } from '../../../schema/analysis/static.js';
import { conjuncts } from '../../../schema/analysis/walk.js';
import { createChecker } from '../../../schema/checkers/checker.js';
import type { RawIssue } from '../../../schema/issue.js';
import type { Schema } from '../../../schema/options.js';
import { compiledFrom } from '../../../schema/standard/compiled-from.js';
import { notationFor } from '../../notations/by-media-type.js';
import type { Settings } from '../../options/settings.js';
import { type PartResult, type RequestContext, toPartResult } from '../../problems/part-result.js';
import { Rejection } from '../../problems/rejection.js';
import { type BodySettings, checkParsedBody, jsonOfPayload, textOf, valueOfPayload } from './decoding.js';
import { noteCodecs, wirePayload } from './earlier-codecs.js';
import { filePlaceholder, saysBinary } from './files.js';
import { createFormCheck } from './form-check.js';
import { isLargePatch } from './large-patch.js';
import { bytesOf, type Payload } from './payload.js';

const NO_ISSUES: readonly RawIssue[] = [];

/** A patch is not decoded, but a later contract must still learn of the bigints in it. */
const AS_SENT = { exactIntegers: true, encode: (value: unknown) => value };

/** How the bodies of one entry of `content`, or of a patch, are read and checked. */
export interface BodyParser {
  readonly usesContext: boolean;
  /** The schema asks for the bytes themselves, whatever their type. */
  readonly binary: boolean;
  /** The checked value is JSON still, so a later contract can go on from it. */
  readonly chains: boolean;
  check(
    payload: Payload,
    media: MediaType,
    request: IncomingMessage,
    call: RequestContext,
  ): PartResult | Promise<PartResult>;
}

export function patchParser(schema: Schema, shared: Settings): BodyParser {
  const guard = createPatchGuard(schema, { ...shared.schemaOptions('patch'), limits: shared.limits });
  const settings: BodySettings = guard.exactIntegers ? { ...shared, exactIntegers: true } : shared;
  return {
    usesContext: guard.usesContext,
    binary: false,
    chains: true,
    check(received, media, request, call): { value: Patch<unknown> } | Rejection {
      const payload = wirePayload(received, request, settings);
      if (payload instanceof Rejection) return payload;
      if (guard.exactIntegers || payload !== received) noteCodecs(request, guard.exactIntegers ? AS_SENT : undefined);
      const parse = () => jsonOfPayload(payload, request, media.parameters.charset, settings);
      const body = parse();
      if (body instanceof Rejection) return body;
      const parseAgain = isLargePatch(payload) ? () => (parse() as typeof body).value : undefined;
      const read = guard.read(media.type, body.value, call, payload.parsed === undefined ? { parseAgain } : undefined);
      return read.valid ? { value: read.patch } : new Rejection(read.issues, read.truncated);
    },
  };
}

export function contentParser(schema: Schema, range: string, styles: Styles['body'], shared: Settings): BodyParser {
  // What a merge patch leaves out must stay as it is stored, so it gets no defaults.
  const options = {
    ...shared.schemaOptions('body'),
    ...(range === 'application/merge-patch+json' && { defaults: false }),
  };
  const checker = createChecker(schema, options);
  const settings: BodySettings = checker.codecs?.exactIntegers ? { ...shared, exactIntegers: true } : shared;
  const binary = checker.root !== undefined && !isJsonType(range) && conjuncts(checker.root).some(saysBinary);
  const fillsOnPatch = compiledFrom(schema)?.options.defaults ?? settings.fillsOnPatch;
  const kinds = checker.root ? kindsOf(checker.root) : Kind.any;
  const checkForm = isJsonType(range) ? undefined : createFormCheck(checker, styles, settings);

  function checkValue(read: PartResult, call: RequestContext) {
    return read instanceof Rejection ? read : toPartResult(NO_ISSUES, checker.run(read.value, call));
  }

  function checkBytes(bytes: Buffer, call: RequestContext) {
    if (checker.isStandardSchema) return checkValue({ value: bytes }, call);
    const restore = (result: PartResult) => (result instanceof Rejection ? result : { value: bytes });
    const result = checkValue({ value: filePlaceholder(bytes.length) }, call);
    return result instanceof Promise ? result.then(restore) : restore(result);
  }

  return {
    usesContext: checker.usesContext,
    binary,
    chains: !checker.isStandardSchema,
    check(received, media, request, given) {
      const payload = wirePayload(received, request, settings);
      if (payload instanceof Rejection) return payload;
      if (checker.codecs || payload !== received) noteCodecs(request, checker.codecs);
      const { type, parameters } = media;
      // A default would overwrite what is stored. One contract may serve several methods, so each request decides.
      const isPartial = request.method === 'PATCH' && !fillsOnPatch;
      const call = isPartial ? { ...given, requiredDefaultsOnly: true } : given;
      if (binary) return checkBytes(bytesOf(payload), call);
      if (!checkForm || isJsonType(type))
        return checkValue(jsonOfPayload(payload, request, parameters.charset, settings), call);
      if (type === URL_ENCODED || type === MULTIPART) return checkForm(payload, media, call);
      const { parsed } = payload;
      const notation = parsed === undefined || typeof parsed === 'string' ? notationFor(type, kinds) : undefined;
      if (notation) return checkValue(valueOfPayload(payload, notation, parameters.charset, settings), call);
      // Text from a text parser, or whatever the app's own parser made of XML, CSV and the like.
      if (parsed !== undefined)
        return checkValue(checkParsedBody(parsed, settings.limits.depth) ?? { value: parsed }, call);
      if (isTextType(type)) return checkValue(textOf(bytesOf(payload), parameters.charset), call);
      return checkBytes(bytesOf(payload), call);
    },
  };
}
