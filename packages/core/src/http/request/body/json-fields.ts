import { listedRanges } from '../../../contract/media-type.js';
import { isJsonType, isTextType } from '../../../contract/media-type-names.js';
import { escapeToken } from '../../../json/pointer.js';
import { Kind, ownProperty, setProperty } from '../../../json/value.js';
import { itemOf, kindsOf, propertyOf } from '../../../schema/analysis/static.js';
import type { RawIssue } from '../../../schema/issue.js';
import { ANYTHING } from '../../../schema/plan/node.js';
import type { FormReader } from '../parameters/form-reader.js';
import type { ReaderSettings, Reading } from '../parameters/parameter-reader.js';
import { formReader } from '../parameters/readers.js';
import type { MultipartPart } from './part-head.js';

/** Runs `read` on a form. `texts` are the parts of a multipart form that gave a string. */
export type FieldReading = (read: (reader: FormReader) => Reading, texts?: readonly MultipartPart[]) => Reading;

/**
 * A field whose style lists JSON is parsed, with two exceptions. A part that is labelled as JSON has been parsed
 * already. And where text is listed too, the field is text if its label says so, or if it is no JSON that fits.
 */
export function createFieldReading(settings: ReaderSettings): FieldReading {
  const { checker, styles = {} } = settings;
  const reader = formReader(settings);
  const fields = Object.entries(styles).flatMap(([name, { mediaType = '' }]) => {
    const ranges = listedRanges(mediaType);
    if (!ranges.some(isJsonType)) return [];
    const node = propertyOf(checker.root ?? ANYTHING, name);
    const kinds = kindsOf(node);
    const takesString = ((kinds | (kinds & Kind.array && kindsOf(itemOf(node, 0)))) & Kind.string) !== 0;
    const offersText = ranges.some((range) => range === '*/*' || (isTextType(range) && !isJsonType(range)));
    return [{ name, node, takesString, offersText }];
  });
  if (fields.length === 0) return (read) => read(reader);
  const asText = Object.fromEntries(fields.map(({ name }) => [name, { ...styles[name], mediaType: 'text/plain' }]));
  const textReader = formReader({ ...settings, styles: { ...styles, ...asText } });

  return (read, texts = []) => {
    const reading = read(reader);
    const textFields = fields.filter(({ name, node, takesString, offersText }) => {
      const isLabelled = texts.some((part) => part.name === name && part.type && (offersText || isJsonType(part.type)));
      if (isLabelled && takesString) return true;
      if (!offersText) return false;
      if (reading.issues.some((issue) => concerns(issue, name))) return true;
      return node.steps.length > 0 && !checker.passes(node, ownProperty(reading.value, name) ?? null);
    });
    if (textFields.length === 0) return reading;
    const names = textFields.map(({ name }) => name);
    return withFieldsOf(read(textReader), names, reading);
  };
}

function withFieldsOf(source: Reading, names: readonly string[], { value, issues }: Reading): Reading {
  for (const name of names) {
    if (Object.hasOwn(source.value, name)) setProperty(value, name, source.value[name]);
    else delete value[name];
  }
  const isTaken = (issue: RawIssue) => names.some((name) => concerns(issue, name));
  return { value, issues: [...issues.filter((issue) => !isTaken(issue)), ...source.issues.filter(isTaken)] };
}

function concerns({ pointer }: RawIssue, name: string): boolean {
  return `${pointer}/`.startsWith(`/${escapeToken(name)}/`);
}
