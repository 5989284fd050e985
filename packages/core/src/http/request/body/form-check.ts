import type { MediaType } from '../../../contract/media-type.js';
import { URL_ENCODED } from '../../../contract/media-type-names.js';
import type { Styles } from '../../../contract/styles.js';
import { isPlainObject, type JsonObject, ownProperty, setProperty } from '../../../json/value.js';
import type { Checker } from '../../../schema/checkers/checker.js';
import type { Settings } from '../../options/settings.js';
import { type PartResult, type RequestContext, toPartResult } from '../../problems/part-result.js';
import { Rejection } from '../../problems/rejection.js';
import { checkParsedBody, textOf } from './decoding.js';
import { checkMultipartForm, mistypedFiles } from './files.js';
import { fieldsOf } from './form-fields.js';
import { createFieldReading } from './json-fields.js';
import { bytesOf, type Payload } from './payload.js';

export type FormCheck = (payload: Payload, media: MediaType, call: RequestContext) => PartResult | Promise<PartResult>;

/** Reads and checks a URL-encoded or multipart form, from its bytes or from what an earlier parser made of it. */
export function createFormCheck(checker: Checker, styles: Styles['body'], settings: Settings): FormCheck {
  const read = createFieldReading({ ...settings, checker, styles });
  return (payload, { type, parameters }, call) => {
    const { parsed, parts, files = [] } = payload;
    if (isPlainObject(parsed)) {
      const refused = checkParsedBody(parsed, settings.limits.depth);
      if (refused) return refused;
      const fields = read((reader) => reader.fromParsed(parsed));
      const uploads = read((reader) => reader.fromFields(files));
      const issues = [...fields.issues, ...uploads.issues, ...mistypedFiles(uploads.value, styles)];
      if (type === URL_ENCODED) return toPartResult(issues, checker.run(fields.value, call));
      return checkMultipartForm(checker, mergeInto(uploads.value, fields.value), issues, call);
    }
    if (type === URL_ENCODED) {
      const knownCharset = textOf(new Uint8Array(), parameters.charset);
      if (knownCharset instanceof Rejection) return knownCharset;
      const { value, issues } = read((reader) => reader.fromBytes(bytesOf(payload), parameters.charset));
      return toPartResult(issues, checker.run(value, call));
    }
    const { fields, texts, issues } = fieldsOf(parts ?? [], checker.root, settings);
    const reading = read((reader) => reader.fromFields(fields), texts);
    return checkMultipartForm(
      checker,
      reading.value,
      [...issues, ...reading.issues, ...mistypedFiles(reading.value, styles)],
      call,
    );
  };
}

/** Puts multer's fields beside its files. A name that has both keeps both, for the schema to validate. */
function mergeInto(target: JsonObject, source: JsonObject): JsonObject {
  for (const [name, value] of Object.entries(source)) {
    const there = ownProperty(target, name);
    if (isPlainObject(there) && isPlainObject(value)) mergeInto(there, value);
    else setProperty(target, name, there === undefined ? value : [there, value].flat());
  }
  return target;
}
