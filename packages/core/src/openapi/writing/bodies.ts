import { bodyContentOf, type Content } from '../../http/contract.js';
import { MULTIPART, parseMediaType, URL_ENCODED } from '../../http/media-type.js';
import { byPart } from '../../http/options.js';
import type { Styles } from '../../http/parameters/styles.js';
import type { JsonObject } from '../../json/value.js';
import type { OpenLayer } from './layer.js';
import { membersOf } from './members.js';
import { mayBeObject, styleMembers } from './parameters.js';
import { patchBodyOf } from './patch-bodies.js';
import { allOf } from './piece.js';

/** `undefined` where no layer describes a body. The last one gives the media types; all give their rules. */
export function requestBodyOf(layers: readonly OpenLayer[]): JsonObject | undefined {
  const last = layers.findLast(({ contract }) => contract.body !== undefined || contract.patch !== undefined);
  if (!last) return undefined;
  const { body = true, patch, styles } = last.contract;
  if (patch !== undefined) {
    return patchBodyOf(
      last.pieceOf(patch, 'Resource'),
      (byPart(last.options.unknownProperties).patch ?? 'reject') === 'reject',
    );
  }
  const { content, required = true, description } = bodyContentOf(body);
  const entries = Object.keys(content).map((type) => {
    const schemas = layers.flatMap(({ contract, pieceOf }) => {
      const schema = contract.body === undefined ? undefined : bodyContentOf(contract.body).content[type];
      return schema === undefined || schema === true ? [] : pieceOf(schema, 'Body');
    });
    const schema = schemas.length > 0 ? allOf(schemas) : undefined;
    return [type, { schema, encoding: encodingOf(parseMediaType(type).type, schema, styles?.body) }];
  });
  return { description, required, content: Object.fromEntries(entries) };
}

function encodingOf(type: string, schema: unknown, styles: Styles['body']): JsonObject | undefined {
  if (type !== URL_ENCODED && type !== MULTIPART) return undefined;
  const given = new Map(Object.entries(styles ?? {}));
  const entries = [...membersOf(schema).schemas].flatMap(([name, member]) => {
    const isNested = type === URL_ENCODED && mayBeObject(member);
    const style = given.get(name) ?? (isNested ? { style: 'deepObject' as const, explode: true } : undefined);
    return style ? [[name, style.mediaType ? { contentType: style.mediaType } : styleMembers(style, 'body')]] : [];
  });
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

export function contentOf(content: Content, { pieceOf }: OpenLayer): JsonObject {
  return Object.fromEntries(
    Object.entries(content).map(([type, schema]) => [
      type,
      schema === true ? {} : { schema: pieceOf(schema, 'Response') },
    ]),
  );
}
