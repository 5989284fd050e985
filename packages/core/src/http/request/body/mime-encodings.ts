import { decodeText } from '../../../json/text.js';

/** What a part's `Content-Transfer-Encoding` asks to be undone. RFC 7578, section 4.7, deprecates both. */
export type Transfer = 'base64' | 'quoted-printable';

/** Takes the pieces of one text in order. It gives `undefined` for corrupt text, which `Buffer` would pass over in silence. */
export type TransferDecoder = (text: string, isLast: boolean) => Buffer | undefined;

export function transferDecoder(transfer: Transfer): TransferDecoder {
  return transfer === 'base64' ? base64Decoder() : quotedPrintableDecoder();
}

/** `text` has one character for each byte. */
export function decodeTransfer(text: string, transfer: Transfer): Buffer | undefined {
  return transferDecoder(transfer)(text, true);
}

function base64Decoder(): TransferDecoder {
  let held = '';
  return (text, isLast) => {
    const all = held + withoutWhitespace(text);
    // Whole groups of four are decoded, but never the last two characters, which may be padding.
    const digits = isLast ? all.replace(/={1,2}$/, '') : all.slice(0, Math.max(0, all.length - 2) & ~3);
    held = all.slice(digits.length);
    return /[^\w+/-]/.test(digits) || digits.length % 4 === 1 ? undefined : Buffer.from(digits, 'base64');
  };
}

function quotedPrintableDecoder(): TransferDecoder {
  let openBreak = '';
  let openEscape = '';
  return (text, isLast) => {
    const all = openBreak + text;
    const open = isLast ? '' : (/=[ \t]*\r?$/.exec(all)?.[0] ?? '');
    openBreak = open.replace(/[ \t]+/, ' ');
    const softBreaks = isLast ? /=[ \t]*(?:\r?\n|$)/g : /=[ \t]*\r?\n/g;
    const joined = openEscape + all.slice(0, all.length - open.length).replace(softBreaks, '');
    openEscape = isLast ? '' : (/=.?$/.exec(joined.slice(-2))?.[0] ?? '');
    const whole = joined.slice(0, joined.length - openEscape.length);
    return /=(?![\da-f]{2})/i.test(whole) ? undefined : unescapedBytes(whole, '=');
  };
}

/** `replace` would take tens of bytes of heap for each blank, of which a file may have millions. */
function withoutWhitespace(text: string): string {
  const bytes = Buffer.from(text, 'latin1');
  let length = 0;
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] > 0x20 || !' \t\r\n'.includes(text[at])) bytes[length++] = bytes[at];
  }
  return bytes.toString('latin1', 0, length);
}

/** `charset'language'percent-encoded` (RFC 8187, section 3.2). */
export function extendedValue(value: string | undefined): string | undefined {
  const [, charset, encoded] = /^([\w-]+)'[\w-]*'([ -~]*)$/.exec(value ?? '') ?? [];
  return encoded === undefined ? undefined : textIn(unescapedBytes(encoded, '%'), charset);
}

/** `=?charset?B?base64?=` or `=?charset?Q?quoted?=`, which RFC 7578, section 5.1.3, warns that some senders use. */
export function encodedWord(value: string): string | undefined {
  const [, charset, kind, encoded] = /^=\?([\w-]+)\?([BQ])\?([!->@-~]*)\?=$/i.exec(value) ?? [];
  if (encoded === undefined) return undefined;
  const bytes =
    kind.toUpperCase() === 'B'
      ? decodeTransfer(encoded, 'base64')
      : decodeTransfer(encoded.replaceAll('_', ' '), 'quoted-printable');
  return bytes && textIn(bytes, charset);
}

/** Makes a byte of each `prefix` that has two hexadecimal digits after it. */
function unescapedBytes(text: string, prefix: string): Buffer {
  const bytes = Buffer.from(text, 'latin1');
  let length = 0;
  for (let at = 0; at < text.length; at++) {
    const hex = text[at] === prefix ? text.slice(at + 1, at + 3) : '';
    const isEscape = hex !== '' && /^[\da-f]{2}$/i.test(hex);
    bytes[length++] = isEscape ? Number.parseInt(hex, 16) : bytes[at];
    if (isEscape) at += 2;
  }
  return bytes.subarray(0, length);
}

export function textIn(bytes: Buffer, charset: string | undefined): string | undefined {
  const decoded = decodeText(bytes, charset);
  return decoded.ok ? decoded.text : undefined;
}
