import { isJsonType, isTextType } from '../../../contract/media-type-names.js';
import { pointerOf } from '../../../json/pointer.js';
import { Kind } from '../../../json/value.js';
import { itemOf, kindsOf, propertyOf } from '../../../schema/analysis/static.js';
import { conjuncts } from '../../../schema/analysis/walk.js';
import type { RawIssue } from '../../../schema/issue.js';
import type { Node } from '../../../schema/plan/node.js';
import type { Settings } from '../../options/settings.js';
import { Rejection, rejection, tooLarge } from '../../problems/rejection.js';
import { jsonOf, textOf } from './decoding.js';
import { admitsFile, wantsFile } from './files.js';
import { decodeTransfer } from './mime-encodings.js';
import { formCharsetOf, type MultipartPart, type PartHead } from './part-head.js';
import { joined } from './read-body.js';

export interface Fields {
  fields: [name: string, value: unknown][];
  /** The parts whose value is a string. */
  texts: MultipartPart[];
  issues: RawIssue[];
}

/** Makes each part a `File`, parsed JSON or text, by what it says of itself and what the schema has at its name. */
export function fieldsOf(parts: readonly MultipartPart[], root: Node | undefined, settings: Settings): Fields {
  const result: Fields = { fields: [], texts: [], issues: [] };
  const charset = formCharsetOf(parts);
  for (const part of parts) {
    // A browser sends a file input that was left alone as an empty part with an empty file name.
    if (part.filename === '' && part.length === 0) continue;
    const tokens = tokensOf(part.name, settings);
    const node = root && placeOf(root, tokens);
    if (isEmptyFileList(part, node)) {
      result.fields.push([part.name.slice(0, -'[]'.length), []]);
      continue;
    }
    const read = valueOfPart(part, node, charset, settings);
    if (read instanceof Rejection) {
      const place = pointerOf(tokens.filter((token) => token !== ''));
      for (const issue of read.issues) result.issues.push({ ...issue, pointer: place + issue.pointer });
    } else {
      result.fields.push([part.name, read.value]);
      if (typeof read.value === 'string') result.texts.push(part);
    }
  }
  return result;
}

/** An empty text part `files[]` is an empty list of files, as `t[]` is an empty list in a query. */
function isEmptyFileList({ name, filename, type, length }: MultipartPart, node: Node | undefined): boolean {
  return (
    length === 0 && name.endsWith('[]') && filename === undefined && !type && node !== undefined && wantsFile(node)
  );
}

/** Whether `fieldsOf` will make a `File` of this part. */
export function becomesFile(head: PartHead, root: Node | undefined, settings: Settings): boolean {
  return readingOf(head, root && placeOf(root, tokensOf(head.name, settings))).isFile;
}

function tokensOf(name: string, { limits }: Settings): string[] {
  return name.split(/\[|(?<=\])\./, limits.depth).map((token) => token.replace(/\]$/, ''));
}

/** The schema of one value sent under a name: that of an item, where the name is an array's. */
function placeOf(root: Node, tokens: string[]): Node {
  const isList = (node: Node) => (kindsOf(node) & ~Kind.null) === Kind.array;
  const node = tokens.reduce((above, token) => (isList(above) ? itemOf(above, 0) : propertyOf(above, token)), root);
  return isList(node) ? itemOf(node, 0) : node;
}

function readingOf(head: PartHead, node: Node | undefined) {
  // RFC 7578, section 4.4.
  const { type = 'text/plain' } = head;
  // OpenAPI has encoded text sent under the type of what it encodes. The schema describes the text, so it stays so.
  const encoding = node && head.filename === undefined && !admitsFile(node) ? contentEncodingOf(node) : undefined;
  const transfer = head.transfer === encoding ? undefined : head.transfer;
  const json = isJsonType(type) && transfer === head.transfer;
  return { type, transfer, json, isFile: !encoding && isFile(head, json, node) };
}

function valueOfPart(part: MultipartPart, node: Node | undefined, formCharset: string | undefined, settings: Settings) {
  const { type, transfer, json, isFile } = readingOf(part, node);
  const { content } = part;
  if (content?.isCorrupt) return rejection('encoding', { compression: part.transfer });
  if (content && (isFile || content.isFile)) return { value: content.toFile(part.filename ?? '', type) };
  if (content && content.size > settings.limits.bodyBytes) return tooLarge(settings.limits.bodyBytes, 'bytes');
  const isEncoded = transfer && !content;
  const decoded = isEncoded && decodeTransfer(joined(part.chunks).toString('latin1'), transfer);
  if (isEncoded && !decoded) return rejection('encoding', { compression: transfer });
  const chunks = decoded ? [decoded] : (content?.chunks ?? part.chunks);
  if (isFile) return { value: new File(chunks, part.filename ?? '', { type }) };
  const bytes = joined(chunks);
  if (bytes.length > settings.limits.bodyBytes) return tooLarge(settings.limits.bodyBytes, 'bytes');
  // OpenAPI has an object sent as JSON, and clients often leave out the part's type.
  const kinds = node ? kindsOf(node) : Kind.any;
  const unlabelled = bytes[0] === 0x7b && (kinds & (Kind.object | Kind.string)) === Kind.object;
  // The form's charset is that of its plain text (section 4.6). Any other part is in UTF-8 unless it says otherwise.
  const charset = part.charset ?? (type === 'text/plain' ? formCharset : undefined);
  return json || unlabelled ? jsonOf(bytes, charset, settings) : textOf(bytes, charset);
}

function contentEncodingOf(node: Node): string | undefined {
  const named = conjuncts(node).map(({ source }) => (source.format === 'byte' ? 'base64' : source.contentEncoding));
  return named.find((name) => typeof name === 'string' && name !== 'binary') as string | undefined;
}

function isFile({ isFile, filename, type = 'text/plain' }: PartHead, json: boolean, node: Node | undefined): boolean {
  // A browser can label a part as JSON only by sending a Blob, which always gets a file name.
  if (isFile || filename === '') return !json || !node || admitsFile(node);
  if (!node || !wantsFile(node)) return !json && !isTextType(type) && (!node || admitsFile(node));
  const holdsText = ({ source: { contentMediaType: media } }: Node) =>
    typeof media === 'string' && (isTextType(media) || isJsonType(media));
  return type !== 'text/plain' || conjuncts(node).some(holdsText);
}
