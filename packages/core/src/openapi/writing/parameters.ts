import type { ParameterStyle, Styles } from '../../contract/styles.js';
import type { JsonObject } from '../../json/value.js';
import { everyUnionBranch } from '../../schema/analysis/walk.js';
import { PARTS_EXTENSION, STYLE_EXTENSION } from '../vendor-extensions.js';
import type { OpenLayer } from './layer.js';
import { titleCase } from './names.js';
import { allOf, keywordsOf, operandOf, reachedFrom } from './pending-schema.js';
import { type Properties, propertiesOf } from './properties.js';

const LOCATIONS = { params: 'path', query: 'query', headers: 'header', cookies: 'cookie' } as const;
type ParameterPart = keyof typeof LOCATIONS;

const FORM_STYLES = ['form', 'spaceDelimited', 'pipeDelimited', 'deepObject'];
const STYLES = {
  params: ['simple', 'label', 'matrix'],
  query: FORM_STYLES,
  headers: ['simple'],
  cookies: ['form'],
  body: FORM_STYLES,
};

/** OpenAPI has tools ignore header parameters of these names. */
const RESERVED_HEADER = /^(?:accept|content-type|authorization)$/i;

/** `variables` gives, for each name in the route's path, the name that it has in the document. */
export function parametersOf(layers: readonly OpenLayer[], variables: ReadonlyMap<string, string>): JsonObject {
  const parameters: JsonObject[] = [];
  const wholes: JsonObject = {};
  for (const part of Object.keys(LOCATIONS) as ParameterPart[]) {
    const partSchemas = layers.flatMap(({ contract, translate }) =>
      contract[part] === undefined ? [] : translate(contract[part], titleCase(part)),
    );
    const properties = propertiesOf({ allOf: partSchemas });
    const styles = layers.map(({ contract }) => contract.styles?.[part]);
    const styleOf = styleFinder(part, styles);
    const fills = layers.every(({ options }) => options.defaults !== false);
    const names = part === 'params' ? [...variables.keys()] : [...properties.schemas.keys()];
    const listed = names.filter((name) => part !== 'headers' || !RESERVED_HEADER.test(name));
    for (const name of listed) {
      const { required, ...described } = describe(name, properties, fills, part, styleOf(name));
      const isPath = part === 'params';
      parameters.push({
        name: isPath ? variables.get(name) : name,
        in: LOCATIONS[part],
        required: isPath || required,
        ...described,
      });
    }
    const isRenamed = part === 'params' && names.some((name) => variables.get(name) !== name);
    if ((properties.saysMore || listed.length < names.length) && !isRenamed) wholes[part] = allOf(partSchemas);
  }
  return {
    ...(parameters.length > 0 && { parameters }),
    ...(Object.keys(wholes).length > 0 && { [PARTS_EXTENSION]: wholes }),
  };
}

export function responseHeadersOf(schema: unknown, styles: Styles['headers']): JsonObject {
  const styleOf = styleFinder('headers', [styles]);
  const properties = propertiesOf(schema);
  const names = [...properties.schemas.keys()].filter((name) => name.toLowerCase() !== 'content-type');
  return Object.fromEntries(names.map((name) => [name, describe(name, properties, false, 'headers', styleOf(name))]));
}

/** Later styles win, and the names of headers match in any case. */
function styleFinder(part: ParameterPart, all: readonly Styles[ParameterPart][]) {
  const keyOf = (name: string) => (part === 'headers' ? name.toLowerCase() : name);
  const byKey = new Map(
    all.flatMap((styles) => Object.entries(styles ?? {})).map(([name, style]) => [keyOf(name), style]),
  );
  return (name: string) => byKey.get(keyOf(name));
}

function describe(
  name: string,
  properties: Properties,
  fills: boolean,
  part: ParameterPart,
  given: ParameterStyle | undefined,
): JsonObject {
  const schema = properties.schemas.get(name) ?? { type: 'string' };
  const isFilled = fills && operandOf(schema, 'default') !== undefined;
  // With no style, the properties of an object are written `name[property]=value`.
  const isNested = part === 'query' && !given && mayBeObject(schema);
  const style = isNested ? { style: 'deepObject' as const, explode: true } : given;
  return {
    description: keywordsOf(schema).description,
    required: (properties.required.has(name) && !isFilled) || undefined,
    deprecated: operandOf(schema, 'deprecated') === true || undefined,
    allowEmptyValue: (part === 'query' && style?.allowEmptyValue) || undefined,
    ...(style?.mediaType
      ? { content: { [style.mediaType]: { schema } } }
      : { ...styleProperties(style, part), schema }),
  };
}

export function mayBeObject(schema: unknown): boolean {
  const possible = reachedFrom(schema, everyUnionBranch);
  return possible.some(({ type, properties }) => properties !== undefined || [type].flat().includes('object'));
}

export function styleProperties(given: ParameterStyle | undefined, part: keyof typeof STYLES): JsonObject {
  if (!given) return {};
  const { style = STYLES[part][0], explode } = given;
  return STYLES[part].includes(style) ? { style, explode } : { [STYLE_EXTENSION]: { style, explode } };
}
