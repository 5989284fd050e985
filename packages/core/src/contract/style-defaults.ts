import type { ParameterStyle, Style, StyleName } from './styles.js';

/** Fills in OpenAPI's defaults. It checks nothing, so that code which only writes requests stays small. */
export function withDefaults(given: ParameterStyle, usual: StyleName): Style {
  const { style: name = usual, explode = name === 'form' || name === 'cookie', mediaType } = given;
  const content = mediaType === undefined ? undefined : /[/+]json\s*(?:;|$)/i.test(mediaType) ? 'json' : 'text';
  return { name, explode, content, allowEmptyValue: given.allowEmptyValue === true };
}
