import { isDeepStrictEqual } from 'node:util';
import type { BodyContent, Contract } from '../../contract/contract.js';
import { mayBeForm, parseMediaType } from '../../contract/media-type.js';
import { MULTIPART, URL_ENCODED } from '../../contract/media-type-names.js';
import type { ParameterStyle } from '../../contract/styles.js';
import { PATCH_EXTENSION } from '../vendor-extensions.js';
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

function requestBody(cursor: DocumentCursor, reader: Reader): Body {
  if (cursor.get(PATCH_EXTENSION) !== undefined) return { patch: reader.schemas.use(cursor.at(PATCH_EXTENSION)) };
  const media = mediaIn(cursor.at('content'), reader);
  const content = contentOf(media, 'request', reader);
  if (!content) {
    reader.diagnostics.warn(cursor, 'The request body has no "content", so it is not checked.');
    return {};
  }
  for (const entry of media) warnOfUnsplitParts(entry, reader);
  const { shared, ...own } = formStylesOf(media, reader);
  return {
    body: { content, required: cursor.flag('required') === true, ...own, ...textProperty(cursor, 'description') },
    styles: shared,
  };
}

/** `shared` becomes the contract's `styles.body`. Only a form whose encodings differ from it gets styles of its own. */
function formStylesOf(
  media: readonly Media[],
  reader: Reader,
): { shared: Body['styles'] } & Pick<BodyContent, 'styles'> {
  const forms = media.flatMap(({ cursor, keys }) => {
    const styles = encodingsOf(cursor, keys, reader);
    return keys.filter((key) => mayBeForm(parseMediaType(key).type)).map((key) => [key, styles] as const);
  });
  const shared = Object.fromEntries(forms.flatMap(([, styles]) => Object.entries(styles)));
  const differing = forms.filter(([, styles]) => !isDeepStrictEqual(styles, shared));
  return { shared, ...(differing.length > 0 && { styles: Object.fromEntries(differing) }) };
}

function warnOfUnsplitParts({ cursor, keys }: Media, reader: Reader): void {
  const type = keys
    .map((key) => parseMediaType(key).type)
    .find((range) => /^multipart\//.test(range) && !mayBeForm(range));
  if (!type || !/object|array/.test(`${statedType(possibleSchemas(cursor.at('schema'), reader))}`)) return;
  reader.diagnostics.advise(
    cursor.at('schema'),
    `Only ${MULTIPART} is split into parts. A body of ${type} fails this schema, unless an earlier parser reads it.`,
  );
}

function bodyParameter(cursor: DocumentCursor, types: string[], reader: Reader): Body {
  const schema = schemaIn(cursor, reader);
  const content = Object.fromEntries((types.length > 0 ? types : ['application/json']).map((type) => [type, schema]));
  return { body: { content, required: cursor.flag('required') === true, ...textProperty(cursor, 'description') } };
}

function form(declared: Parameters['formData'], types: string[], reader: Reader): Body {
  const fields = declared.map(([name, cursor]) => fieldOf(name, cursor, 'form', reader));
  const hasFile = declared.some(([, cursor]) => cursor.get('type') === 'file');
  const listed = types
    .map((type) => parseMediaType(type).type)
    .filter((type) => type === MULTIPART || type === URL_ENCODED);
  // A file can only come as multipart, whatever `consumes` says.
  const accepted = listed.length > 0 ? [...listed, ...(hasFile ? [MULTIPART] : [])] : [URL_ENCODED, MULTIPART];
  const schema = objectSchemaOf(fields);
  const content = Object.fromEntries(accepted.map((type) => [type, schema]));
  return { body: { content, required: fields.some(({ required }) => required) }, styles: stylesOf(fields) };
}
