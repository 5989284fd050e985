import { listedRanges, parseMediaType } from '../../../contract/media-type.js';
import { MULTIPART, URL_ENCODED } from '../../../contract/media-type-names.js';
import { choosingParameters } from '../../../contract/media-type-table.js';
import { resolveStyles, type Styles } from '../../../contract/styles.js';
import { bodyEncoder } from '../../../contract/writing/body.js';
import type { FieldTraits } from '../../../contract/writing/multipart.js';
import { saysBinary, wantsFile } from '../../../http/request/body/files.js';
import { Kind } from '../../../json/value.js';
import { itemOf, kindsOf, propertyOf } from '../../../schema/analysis/static.js';
import { conjuncts, possibleNodes } from '../../../schema/analysis/walk.js';
import { ANYTHING, type Node } from '../../../schema/plan/node.js';

/** How a value becomes a body. */
export interface BodyWriter {
  contentType: string;
  /** `undefined` for a value that this media type can't carry. */
  write(value: unknown): string | undefined;
}

const FOR_RANGE: Readonly<Record<string, string>> = { text: 'plain', image: 'png', audio: 'mpeg', video: 'mp4' };

/** JSON is escaped to ASCII, so that the curl line holds nothing that a terminal could change. */
export function inAscii(text: string): string {
  return text.replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** The writer for one key of `content`. The schema tells which generated strings stand for files or raw content. */
export function bodyWriter(key: string, root: Node = ANYTHING, styles: Styles['body'] = {}): BodyWriter {
  const resolved = resolveStyles(styles, 'form');
  const isBinary = conjuncts(root).some(saysBinary);
  const type = typeWithin(parseMediaType(key).type, isBinary);
  const { contentType, encode } = bodyEncoder(type, {
    styles,
    boundary: 'routepact-probe',
    isRaw: type === URL_ENCODED || type === MULTIPART ? isBinary : (kindsOf(root) & Kind.string) !== 0,
    stringify: (value) => inAscii(JSON.stringify(value)),
    traitsOf: (name) => fieldTraits(propertyOf(root, name), resolved.has(name) ? styles[name].mediaType : undefined),
  });
  const write = (value: unknown) => {
    const text = encode(value)?.join('');
    return type === URL_ENCODED && !isBinary && text ? withoutEmptyLists(text) : text;
  };
  return { contentType: contentType + parameterText(key), write };
}

/** The frameworks' own parsers read `t[]` as a list of one empty text, and the app may have mounted one. */
function withoutEmptyLists(form: string): string {
  return form
    .split('&')
    .filter((field) => field.includes('='))
    .join('&');
}

/** The parameters that set a key of `content` apart from others of its type, as in `; version=2`. */
export function parameterText(key: string): string {
  const written = choosingParameters(parseMediaType(key)).map(([name, value]) => {
    const isToken = /^[\w!#$%&'*+.^`|~-]+$/.test(value);
    return `; ${name}=${isToken ? value : `"${value.replace(/["\\]/g, '\\$&')}"`}`;
  });
  return written.filter((parameter) => /^[ -~]*$/.test(parameter)).join('');
}

/** A media type that a range such as `image/*` takes. */
function typeWithin(range: string, isBinary: boolean): string {
  const [given, subtype] = range.split('/');
  const type = given === '*' ? 'application' : given;
  if (subtype !== '*') return `${type}/${subtype.replace('*', 'example')}`;
  if (type === 'multipart') return MULTIPART;
  return `${type}/${FOR_RANGE[type] ?? (type === 'application' && !isBinary ? 'json' : 'octet-stream')}`;
}

function fieldTraits(field: Node, fileTypes: string | undefined): FieldTraits {
  return {
    holdsFiles: holdsFile(field) || holdsFile(itemOf(field, 0)),
    repeats: (kindsOf(field) & Kind.array) !== 0,
    fileOf(value, index) {
      const node = index === undefined ? field : itemOf(field, index);
      if (typeof value !== 'string' || !holdsFile(node)) return undefined;
      const declared = possibleNodes(node).find(({ source }) => typeof source.contentMediaType === 'string');
      const [wanted] = listedRanges(fileTypes ?? `${declared?.source.contentMediaType}`);
      return { name: 'probe', type: typeWithin(/^[\w.+*-]+\/[\w.+*-]+/.exec(wanted)?.[0] ?? '*/*', true) };
    },
  };
}

function holdsFile(node: Node): boolean {
  return possibleNodes(node).some(wantsFile);
}
