import { SIMPLE, type Style } from '../../../contract/styles.js';
import { Kind } from '../../../json/value.js';
import { asItIs, type Decode, decodeEscapes } from './escapes.js';
import { DecodedValue, DelimitedValue, type ParameterTree } from './fields.js';
import { ParameterReader, type ReaderSettings, type Reading } from './parameter-reader.js';
import { type PathValues, rawParameters } from './raw-parameters.js';
import { pack, splitPair, unpack } from './splitting.js';

/** `params` are decoded, as routers give them; `rawPath` is not, and shows which separators were escaped. */
export function pathReader(settings: ReaderSettings): (params: PathValues, rawPath: string) => Reading {
  const part = new ParameterReader(settings, 'simple');

  function add(tree: ParameterTree, name: string, raw: string, decode: Decode, isWildcard: boolean): void {
    const style = part.styles.get(name) ?? SIMPLE;
    const text = decode(raw);
    if (text === undefined || style.content) part.add(tree, [name], text, style);
    else if (style.name === 'matrix' || style.name === 'label') {
      const value = style.name === 'matrix' ? matrix(name, raw, style, decode) : label(raw, style, decode);
      if (value) tree.add([name], value);
      else tree.refuse([name], 'syntax', { style: style.name });
    } else if (!(part.root.child(name).kinds & (Kind.array | Kind.object))) tree.add([name], text);
    // A wildcard is an array in Express 5 and text elsewhere. The schema chooses: its segments, or all as one text.
    else if (isWildcard || raw.includes('/')) part.add(tree, [name], pack(text, raw.split('/'), false, decode));
    else part.add(tree, [name], unpack(raw, style, decode), style);
  }

  return (params, rawPath) => {
    const tree = part.start();
    const raws = rawPath.includes('%') ? rawParameters(params, rawPath) : undefined;
    for (const [name, value] of Object.entries(params)) {
      const isWildcard = Array.isArray(value);
      if (typeof value === 'string' || isWildcard) {
        const raw = raws?.get(name);
        add(
          tree,
          name,
          raw ?? (isWildcard ? value.join('/') : value),
          raw === undefined ? asItIs : decodeEscapes,
          isWildcard,
        );
      } else if (value !== undefined) tree.add([name], new DecodedValue(value));
    }
    return part.finish(tree);
  };
}

/** `.a`, `.a,b`, and exploded `.a.b` or `.x=1.y=2`. */
function label(raw: string, style: Style, decode: Decode): DelimitedValue | undefined {
  return raw.startsWith('.') ? unpack(raw.slice(1), style, decode) : undefined;
}

/** `;id=a`, `;id=a,b`, and exploded `;id=a;id=b` or `;x=1;y=2`. */
function matrix(name: string, raw: string, style: Style, decode: Decode): DelimitedValue | undefined {
  if (!raw.startsWith(';')) return undefined;
  const pairs = raw.slice(1).split(';').map(splitPair);
  const isNamed = pairs.every(([given]) => decode(given) === name);
  if (!style.explode) return isNamed && pairs.length === 1 ? unpack(pairs[0][1], style, decode) : undefined;
  const properties = pairs.map(([property, value]) => [decode(property) ?? property, decode(value) ?? value] as const);
  const items = properties.map(([, value]) => value);
  return new DelimitedValue(
    isNamed && items.length === 1 ? items[0] : undefined,
    isNamed ? items : undefined,
    properties,
  );
}
