import { type MediaType, parseMediaType } from '../../../contract/media-type.js';
import { getOrCreate } from '../../../json/get-or-create.js';
import { Rejection, rejection } from '../../problems/rejection.js';
import type { FileContent } from './file-content.js';
import { encodedWord, extendedValue, type Transfer, textIn } from './mime-encodings.js';
import { joined } from './read-body.js';

/** With lower-case names, and values that have one character for each byte. */
export type PartHeader = Record<string, string[] | undefined>;

/** What the headers of one part of a form say (RFC 7578). */
export interface PartHead {
  name: string;
  /** Without any folder. */
  filename: string | undefined;
  type: string | undefined;
  charset: string | undefined;
  /** It counts against the limits for files, not those for fields. */
  isFile: boolean;
  transfer: Transfer | undefined;
  /** Set where the part holds several files as `multipart/mixed`, as curl sends `-F name=@a,b` (section 4.3). */
  boundary: string | undefined;
  header: PartHeader;
  /** The `multipart/mixed` part that this one is in, whose name it takes. */
  outer: PartHead | undefined;
}

export interface MultipartPart extends PartHead {
  /** Empty where `content` has the bytes. */
  chunks: Buffer[];
  /** In bytes, as sent. */
  length: number;
  /** Set for a part that is sent as a file, or that the schema takes as one. */
  content: FileContent | undefined;
}

type Decode = (bytes: Buffer) => string | undefined;

/** The form's charset may be named last. Until then, a placeholder replaces what is not UTF-8, and for its second byte. */
const provisionally: Decode = (bytes) =>
  textIn(bytes, 'utf-8') ?? bytes.toString('latin1').replace(/[\x80-\xff]\\?/g, '\ufffd');

/** Its names hold only once `withFinalNames` has seen the whole form. */
export function partHeadOf(header: PartHeader, outer?: PartHead, decode = provisionally): PartHead | Rejection {
  const own = dispositionOf(header, decode);
  const name = outer ? outer.name : own && parameterOf(own, 'name');
  const filename = own && parameterOf(own, 'filename');
  if (!own || name === null || filename === null) return rejection('encoding', { charset: 'utf-8' });
  const transfer = header['content-transfer-encoding']?.[0].trim().toLowerCase() ?? 'binary';
  const isEncoded = transfer === 'base64' || transfer === 'quoted-printable';
  const isKnown = isEncoded || /^(?:binary|[78]bit)$/.test(transfer);
  if ((!outer && own.type !== 'form-data') || name === undefined || !isKnown) {
    return rejection('syntax', { multipart: 'part' });
  }
  const { type, parameters } = parseMediaType(header['content-type']?.[0] ?? '');
  const isNest = type === 'multipart/mixed' && !outer && filename === undefined && !isEncoded;
  return {
    name,
    filename: filename && baseName(filename),
    type: type || undefined,
    charset: parameters.charset,
    isFile: Boolean(filename || outer) || (filename === undefined && type === 'application/octet-stream'),
    transfer: isEncoded ? transfer : undefined,
    boundary: isNest ? parameters.boundary : undefined,
    header,
    outer,
  };
}

/** What a `_charset_` field says (section 4.6). */
export function formCharsetOf(parts: readonly MultipartPart[]): string | undefined {
  const declared = parts.find(({ name }) => name === '_charset_');
  // It is looked up for each part, so it must not be long. No label is.
  return joined(declared?.chunks ?? []).toString('latin1', 0, 100) || undefined;
}

/** A browser writes the names of fields and files in the charset of the form (sections 4.2 and 5.1.2). */
export function withFinalNames(parts: readonly MultipartPart[]): MultipartPart[] | Rejection {
  const charset = formCharsetOf(parts);
  const decode: Decode = (bytes) => textIn(bytes, charset) ?? textIn(bytes, 'utf-8');
  // Once for each `multipart/mixed` part, however many files it holds.
  const outers = new Map<PartHead, PartHead | Rejection>();
  const reread = (head: PartHead): PartHead | Rejection => {
    const outer = head.outer && getOrCreate(outers, head.outer, reread);
    if (outer instanceof Rejection) return outer;
    return outer || /[^\t -~]/.test(rawDisposition(head.header)) ? partHeadOf(head.header, outer, decode) : head;
  };
  const named: MultipartPart[] = [];
  for (const part of parts) {
    const head = reread(part);
    if (head instanceof Rejection) return head;
    named.push({ ...part, name: head.name, filename: head.filename });
  }
  return named;
}

function rawDisposition(header: PartHeader): string {
  return header['content-disposition']?.[0] ?? '';
}

function dispositionOf(header: PartHeader, decode: Decode): MediaType | undefined {
  const text = decode(Buffer.from(rawDisposition(header), 'latin1'));
  if (text === undefined) return undefined;
  // Browsers leave a backslash as it is, so only one before a quote or another backslash is an escape.
  return parseMediaType(text.replace(/\\(["\\]?)/g, (whole, next) => (next ? whole : '\\\\')));
}

/**
 * Section 4.2 forbids senders the form with a star, but section 5.1.3 knows that they use it.
 * `null` where there is only that form, and it can't be read.
 */
function parameterOf({ parameters }: MediaType, key: string): string | null | undefined {
  const { [key]: plain, [`${key}*`]: starred } = parameters;
  if (plain === undefined) return starred === undefined ? undefined : (extendedValue(starred) ?? null);
  return extendedValue(starred) ?? encodedWord(plain) ?? unescaped(plain);
}

/**
 * The three escapes that the HTML standard has browsers write. Section 4.2 allows any, but browsers leave `%` as it is,
 * so undoing the others would rename a file that is called `a%20b`.
 */
function unescaped(name: string): string {
  return name.replace(/%(?:22|0D|0A)/g, decodeURIComponent);
}

/** A sender's folders mean nothing here, and a handler may join the name to a path (section 4.2). */
function baseName(path: string): string {
  const name = path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  return name === '.' || name === '..' ? '' : name;
}
