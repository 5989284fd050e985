// What a Parameter Object may say that has no effect here, or another than its author expects.

import { parseMediaType } from '../../contract/media-type.js';
import { isJsonType } from '../../contract/media-type-names.js';
import { DIALECTS } from '../../schema/dialects/tables.js';
import type { DocumentCursor } from './cursor.js';
import type { Parameters } from './parameters.js';
import { isMultiSegment } from './path-template.js';
import type { Reader } from './reader.js';

type Location = keyof Parameters;

const STYLES: { [Name in Location]?: string[] } = {
  path: ['simple', 'label', 'matrix'],
  query: ['form', 'spaceDelimited', 'pipeDelimited', 'deepObject'],
  header: ['simple'],
  cookie: ['form', 'cookie'],
};
const ALL_STYLES = Object.values(STYLES).flat();

export function adviseOnParameter(parameter: DocumentCursor, location: Location, reader: Reader): void {
  const advise = (name: string, message: string) => reader.diagnostics.advise(parameter.at(name), message);
  if (location === 'path' && parameter.flag('required') === false) {
    advise('required', 'A path parameter is always required. Describe the path without it as a path of its own.');
  }
  if (location === 'path' && parameter.flag('allowReserved') && !isMultiSegment(parameter)) {
    advise('allowReserved', '"allowReserved" lets no "/" into a path parameter; "x-multi-segment": true does.');
  }
  if ((location === 'path' || location === 'header') && parameter.flag('allowEmptyValue')) {
    advise('allowEmptyValue', `"allowEmptyValue" is for query parameters; it is ignored in a ${location}.`);
  }
  if (location === 'querystring' && parameter.flag('required')) {
    advise('required', 'An empty query string is judged by the schema alone. List what it needs in "required" there.');
  }
  if (location !== 'querystring') adviseOnContent(parameter, reader);
  adviseOnStyle(parameter, location, reader);
  adviseOnStrayKeywords(parameter, reader);
}

function adviseOnContent(parameter: DocumentCursor, { diagnostics }: Reader): void {
  const [first, ...others] = parameter.at('content').properties();
  if (!first) return;
  const [mediaType, media] = first;
  for (const [, other] of others)
    diagnostics.advise(other, `A parameter has one media type; only ${mediaType} is read.`);
  for (const name of ['schema', 'style', 'explode'].filter((one) => parameter.get(one) !== undefined)) {
    diagnostics.advise(parameter.at(name), `"${name}" is ignored beside "content".`);
  }
  const { type } = parseMediaType(mediaType);
  if (!isJsonType(type) && type !== 'text/plain') {
    diagnostics.advise(media, `A parameter in ${type} is not parsed; its schema is held against the text.`);
  }
}

function adviseOnStyle(parameter: DocumentCursor, location: Location, { diagnostics }: Reader): void {
  const [style = '', fitting] = [parameter.text('style'), STYLES[location]];
  // A style that does not exist has a warning of its own.
  if (!fitting || !ALL_STYLES.includes(style) || parameter.get('content') !== undefined) return;
  const type = parameter.at('schema').text('type') ?? '';
  if (!fitting.includes(style)) {
    const message = `The standard has no style "${style}" in a ${location}, so clients differ on how to write it.`;
    diagnostics.advise(parameter.at('style'), `${message} It has ${fitting.join(', ')}.`);
  } else if (/Delimited|deepObject/.test(style) && /^(?:string|integer|number|boolean)$/.test(type)) {
    diagnostics.advise(parameter.at('style'), `The style "${style}" has no effect on the type ${type}.`);
  }
}

/** Swagger 2.0 had them there, so they survive in converted documents. */
function adviseOnStrayKeywords(parameter: DocumentCursor, { diagnostics }: Reader): void {
  if (parameter.get('schema') === undefined && parameter.get('content') === undefined) return;
  for (const [name, cursor] of parameter.properties()) {
    const keyword = DIALECTS.get('openapi-3.0')?.keywords.get(name);
    if (name === 'default' || (keyword && !keyword.annotates && name !== 'required')) {
      diagnostics.advise(cursor, `"${name}" belongs in the parameter's schema; it is ignored here.`);
    }
  }
}

/** For the parameters of one operation that exclude each other. */
export function adviseOnConflicts({ query, querystring, body, formData }: Parameters, { diagnostics }: Reader): void {
  for (const [, cursor] of querystring.length > 0 ? query : []) {
    diagnostics.advise(
      cursor,
      'A "query" parameter may not stand beside a "querystring" one, which replaces it if a form.',
    );
  }
  for (const [, cursor] of body.length > 0 ? formData : []) {
    diagnostics.advise(cursor, 'A "formData" parameter is ignored beside a "body" one.');
  }
}
