import { bodyContentOf, bodyStylesOf, type Content } from '../../contract/contract.js';
import { mayBeForm, parseMediaType } from '../../contract/media-type.js';
import { isJsonType, URL_ENCODED } from '../../contract/media-type-names.js';
import type { Styles } from '../../contract/styles.js';
import { byPart } from '../../http/options/options.js';
import type { JsonObject } from '../../json/value.js';
import { isStandardSchema } from '../../schema/standard/standard-schema.js';
import { STYLE_EXTENSION } from '../vendor-extensions.js';
import { fileStylesOf } from './file-fields.js';
import type { OpenLayer } from './layer.js';
import { mayBeObject, styleProperties } from './parameters.js';
import { patchBodyOf } from './patch-bodies.js';
import { allOf, reachedFrom } from './pending-schema.js';
import { propertiesOf } from './properties.js';

/** `undefined` where no layer describes a body. The last one gives the media types; all give their rules. */
export function requestBodyOf(layers: readonly OpenLayer[]): JsonObject | undefined {
  const last = layers.findLast(({ contract }) => contract.body !== undefined || contract.patch !== undefined);
  if (!last) return undefined;
  const { body = true, patch } = last.contract;
  const isClosed = (byPart(last.options.unknownProperties).patch ?? 'reject') === 'reject';
  if (patch !== undefined) return patchBodyOf(last.translate(patch, 'Resource'), isClosed);
  const { content, required = true, description } = bodyContentOf(body);
  const entries = Object.keys(content).map((type) => {
    const schemas = layers.flatMap(({ contract, translate }) => {
      const schema = contract.body === undefined ? undefined : bodyContentOf(contract.body).content[type];
      return schema === undefined || schema === true ? [] : translate(schema, 'Body');
    });
    const schema = schemas.length > 0 ? allOf(schemas) : undefined;
    const fileStyles = isStandardSchema(content[type]) ? fileStylesOf(parseMediaType(type).type, schema) : undefined;
    const styles = { ...fileStyles, ...bodyStylesOf(last.contract, type) };
    const encoding = encodingOf(parseMediaType(type).type, schema, styles);
    return [type, { schema, encoding }];
  });
  return { description, required, content: Object.fromEntries(entries) };
}

function encodingOf(type: string, schema: unknown, styles: Styles['body']): JsonObject | undefined {
  if (!mayBeForm(type)) return undefined;
  const given = new Map(Object.entries(styles ?? {}));
  const entries = [...propertiesOf(schema).schemas].flatMap(([name, property]) => {
    const isNested = type === URL_ENCODED && mayBeObject(property);
    const style = given.get(name) ?? (isNested ? { style: 'deepObject' as const, explode: true } : undefined);
    if (!style) return [];
    return [[name, style.mediaType ? typedEncoding(style.mediaType, type, property) : styleProperties(style, 'body')]];
  });
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/** In multipart, OpenAPI's `contentType` for a list is that of each item, but a style also takes the list as one text. */
function typedEncoding(mediaType: string, formType: string, schema: unknown): JsonObject {
  const isList = reachedFrom(schema).some(({ type }) => type === 'array');
  const isMarked = isList && formType.startsWith('multipart/') && isJsonType(parseMediaType(mediaType).type);
  return { contentType: mediaType, ...(isMarked && { [STYLE_EXTENSION]: { mediaType } }) };
}

export function contentOf(content: Content, { translate }: OpenLayer): JsonObject {
  return Object.fromEntries(
    Object.entries(content).map(([type, schema]) => [
      type,
      schema === true ? {} : { schema: translate(schema, 'Response') },
    ]),
  );
}
