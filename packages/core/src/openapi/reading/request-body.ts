import { isDeepStrictEqual } from 'node:util';
import type { BodyContent, Contract } from '../../contract/contract.js';
import { MULTIPART, mayBeForm, parseMediaType, URL_ENCODED } from '../../contract/media-type.js';
import type { ParameterStyle } from '../../contract/styles.js';
import { PATCH_MARK } from '../vendor-extensions.js';
import { contentOf, listedTypes, type Media, mediaIn, schemaIn } from './content.js';
import type { DocumentCursor } from './cursor.js';
import { encodingsOf } from './encodings.js';
import { fieldOf, objectSchemaOf, stylesOf } from './fields.js';
import type { Parameters } from './parameters.js';
import { possibleSchemas, statedType } from './possible-schemas.js';
import { objectAt, type Reader, textProperty } from './reader.js';

export type Body = Pick<Contract, 'body' | 'patch'> & { styles?: Record<string, ParameterStyle> };

/** Each way to describe a body is understood in every version, since converted documents mix them. */
export function bodyOf(operation: DocumentCursor, parameters: Parameters, reader: Reader): Body {
  if (operation.get('requestBody') !== undefined) {
    return requestBody(objectAt(operation.at('requestBody'), 'A request body', reader), reader);
  }
  const [, body] = parameters.body[0] ?? [];
  if (body) return bodyParameter(body, listedTypes(operation, 'consumes', reader), reader);
  return parameters.formData.length > 0
    ? form(parameters.formData, listedTypes(operation, 'consumes', reader), reader)
    : {};
}

function requestBody(place: DocumentCursor, reader: Reader): Body {
  if (place.get(PATCH_MARK) !== undefined) return { patch: reader.schemas.use(place.at(PATCH_MARK)) };
  const media = mediaIn(place.at('content'), reader);
  const content = contentOf(media, 'request', reader);
  if (!content) {
    reader.findings.warn(place, 'The request body has no "content", so it is not checked.');
    return {};
  }
  for (const entry of media) warnOfUnsplitParts(entry, reader);
  const { shared, ...own } = formStylesOf(media, reader);
  return {
    body: { content, required: place.flag('required') === true, ...own, ...textProperty(place, 'description') },
    styles: shared,
  };
}

/** `shared` becomes the contract's `styles.body`. Only a form whose encodings differ from it gets styles of its own. */
function formStylesOf(
  media: readonly Media[],
  reader: Reader,
): { shared: Body['styles'] } & Pick<BodyContent, 'styles'> {
  const forms = media.flatMap(({ place, keys }) => {
    const styles = encodingsOf(place, keys, reader);
    return keys.filter((key) => mayBeForm(parseMediaType(key).type)).map((key) => [key, styles] as const);
  });
  const shared = Object.fromEntries(forms.flatMap(([, styles]) => Object.entries(styles)));
  const differing = forms.filter(([, styles]) => !isDeepStrictEqual(styles, shared));
  return { shared, ...(differing.length > 0 && { styles: Object.fromEntries(differing) }) };
}

function warnOfUnsplitParts({ place, keys }: Media, reader: Reader): void {
  const type = keys
    .map((key) => parseMediaType(key).type)
    .find((range) => /^multipart\//.test(range) && !mayBeForm(range));
  if (!type || !/object|array/.test(`${statedType(possibleSchemas(place.at('schema'), reader))}`)) return;
  reader.findings.advise(
    place.at('schema'),
    `Only ${MULTIPART} is split into parts. A body of ${type} fails this schema, unless an earlier parser reads it.`,
  );
}

function bodyParameter(place: DocumentCursor, types: string[], reader: Reader): Body {
  const schema = schemaIn(place, reader);
  const content = Object.fromEntries((types.length > 0 ? types : ['application/json']).map((type) => [type, schema]));
  return { body: { content, required: place.flag('required') === true, ...textProperty(place, 'description') } };
}

function form(declared: Parameters['formData'], types: string[], reader: Reader): Body {
  const fields = declared.map(([name, place]) => fieldOf(name, place, 'form', reader));
  const hasFile = declared.some(([, place]) => place.get('type') === 'file');
  const listed = types
    .map((type) => parseMediaType(type).type)
    .filter((type) => type === MULTIPART || type === URL_ENCODED);
  // A file can only come as multipart, whatever `consumes` says.
  const accepted = listed.length > 0 ? [...listed, ...(hasFile ? [MULTIPART] : [])] : [URL_ENCODED, MULTIPART];
  const schema = objectSchemaOf(fields);
  const content = Object.fromEntries(accepted.map((type) => [type, schema]));
  return { body: { content, required: fields.some(({ required }) => required) }, styles: stylesOf(fields) };
}
