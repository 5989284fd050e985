import type { Contract } from '../../contract/contract.js';
import { URL_ENCODED } from '../../contract/media-type-names.js';
import type { Styles } from '../../contract/styles.js';
import type { Schema } from '../../schema/options.js';
import { PARTS_EXTENSION } from '../vendor-extensions.js';
import { schemaIn } from './content.js';
import type { DocumentCursor } from './cursor.js';
import { encodingsOf } from './encodings.js';
import { fieldOf, objectSchemaOf, type ParameterObject, stylesOf } from './fields.js';
import { linksOf } from './links.js';
import { type Parameters, parametersOf, pathFields } from './parameters.js';
import { type Reader, textProperty } from './reader.js';
import { bodyOf } from './request-body.js';
import { responsesOf } from './responses.js';

export interface Operation {
  cursor: DocumentCursor;
  /** The Path Item's own `parameters`. */
  shared: DocumentCursor;
  /** The names in its path. */
  variables: string[];
}

interface PartDescription {
  schema?: Schema;
  styles?: Styles['query'];
}

/** All of a contract but what the document as a whole supplies. */
export function contractOf({ cursor, shared, variables }: Operation, reader: Reader): Contract {
  const parameters = parametersOf([shared, cursor.at('parameters')], reader);
  const fields = (location: keyof Parameters, usual: 'form' | 'simple') =>
    parameters[location].map(([name, parameter]) => fieldOf(name, parameter, usual, reader));
  const parts = {
    params: partOf(pathFields(variables, parameters.path, cursor, reader)),
    query: wholeQuery(parameters.querystring[0]?.[1], reader) ?? partOf(fields('query', 'form')),
    headers: partOf(fields('header', 'simple')),
    cookies: partOf(fields('cookie', 'form')),
  };
  for (const [name, part] of Object.entries(parts)) {
    const whole = cursor.at(PARTS_EXTENSION).at(name);
    if (!whole.isAbsent) part.schema = reader.schemas.use(whole);
  }
  const { styles: bodyStyles, ...body } = bodyOf(cursor, parameters, reader);
  const styles = Object.entries({ ...parts, body: { styles: bodyStyles } })
    .filter(([, part]) => Object.keys(part.styles ?? {}).length > 0)
    .map(([name, part]) => [name, part.styles]);
  const responses = responsesOf(cursor, reader);
  const links = linksOf(cursor, reader);
  const tags = cursor.at('tags').texts();
  return {
    ...textProperty(cursor, 'operationId'),
    ...textProperty(cursor, 'summary'),
    ...textProperty(cursor, 'description'),
    ...(tags.length > 0 && { tags }),
    ...(cursor.flag('deprecated') && { deprecated: true }),
    ...Object.fromEntries(Object.entries(parts).flatMap(([name, { schema }]) => (schema ? [[name, schema]] : []))),
    ...body,
    ...(styles.length > 0 && { styles: Object.fromEntries(styles) }),
    ...(responses && { responses }),
    ...(links && { links }),
    ...extensionsOf(cursor),
  };
}

/** The operation's own `x-` members, for the app to read. Those that we write have become parts of the contract. */
function extensionsOf(operation: DocumentCursor): object {
  const own = operation.properties().filter(([name]) => name.startsWith('x-') && !name.startsWith('x-routepact-'));
  return Object.fromEntries(own.map(([name, { value }]) => [name, value]));
}

function partOf(fields: readonly ParameterObject[]): PartDescription {
  return fields.length === 0 ? {} : { schema: objectSchemaOf(fields), styles: stylesOf(fields) };
}

/** OpenAPI 3.2 can describe the query as one form. */
function wholeQuery(parameter: DocumentCursor | undefined, reader: Reader): PartDescription | undefined {
  if (!parameter) return undefined;
  const content = parameter.at('content');
  const [, media] = content.properties().find(([type]) => type.toLowerCase().startsWith(URL_ENCODED)) ?? [];
  const form = media && reader.sources.followed(media);
  if (form) return { schema: schemaIn(form, reader), styles: encodingsOf(form, [URL_ENCODED], reader) };
  reader.diagnostics.warn(content, `A query string is only checked as ${URL_ENCODED}; this one is not checked.`);
  return undefined;
}
