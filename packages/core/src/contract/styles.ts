import { nearestName } from '../json/spelling.js';
import { isContainer } from '../json/value.js';
import { withDefaults } from './style-defaults.js';

const STYLE_NAMES = [
  'simple',
  'label',
  'matrix',
  'form',
  'spaceDelimited',
  'pipeDelimited',
  'tabDelimited',
  'deepObject',
  'cookie',
] as const;

export type StyleName = (typeof STYLE_NAMES)[number];

/** How one parameter is written, in OpenAPI's terms. */
export interface ParameterStyle {
  /** By default `'simple'` in paths and headers, and `'form'` elsewhere. `'tabDelimited'` is Swagger's `tsv`. */
  style?: StyleName;
  /** Whether each item or property is written by itself. By default true for `'form'` and `'cookie'` only. */
  explode?: boolean;
  /**
   * The text is a document of this media type, as with OpenAPI's `content`. JSON is parsed; other text stays text.
   * For a file: the types or ranges that it may have, with commas between them.
   */
  mediaType?: string;
  /** An empty value in a query counts as absent, unless the parameter is required and its schema takes one. */
  allowEmptyValue?: boolean;
}

/** The styles of a contract, by request part and then by name. `body` is for the fields of a form. */
export type Styles = {
  [Part in 'params' | 'query' | 'headers' | 'cookies' | 'body']?: Readonly<Record<string, ParameterStyle>>;
};

/** A style with its defaults filled in. */
export interface Style {
  name: StyleName;
  explode: boolean;
  content: 'json' | 'text' | undefined;
  allowEmptyValue: boolean;
}

export const SIMPLE: Style = { name: 'simple', explode: false, content: undefined, allowEmptyValue: false };

/** Whether an object in this style has no name on the wire: each of its properties is a parameter of its own. */
export function isExploded({ name, explode, content }: Style): boolean {
  return explode && !content && name !== 'deepObject';
}

/** Throws a `TypeError` on a style that does not exist. */
export function resolveStyles(styles: Styles['query'], usual: StyleName): Map<string, Style> {
  return new Map(Object.entries(styles ?? {}).map(([name, style]) => [name, resolve(name, style, usual)]));
}

function resolve(parameter: string, given: ParameterStyle, usual: StyleName): Style {
  const subject = `The style of ${JSON.stringify(parameter)}`;
  if (!isContainer(given)) {
    throw new TypeError(`${subject} must be an object, such as { style: 'form', explode: false }.`);
  }
  const style = withDefaults(given, usual);
  const { name, explode } = style;
  if (!STYLE_NAMES.includes(name)) {
    const nearest = nearestName(`${name}`, STYLE_NAMES);
    const advice = nearest ? `Did you mean "${nearest}"?` : `Use one of ${STYLE_NAMES.join(', ')}.`;
    throw new TypeError(`${subject}, ${JSON.stringify(name)}, does not exist. ${advice}`);
  }
  if (typeof explode !== 'boolean') throw new TypeError(`${subject} must have true or false as "explode".`);
  return style;
}
