import { decodeEscapes } from '../../../json/percent-escapes.js';
import { decodeText } from '../../../json/text.js';

/** Turns text as it was sent into what it means; `undefined` for a bad escape or undecodable bytes. */
export type Decode = (raw: string) => string | undefined;

const ENCODED = /[%\x80-\uffff]/;
const BEYOND_ASCII = /[\x80-\uffff]+/g;

export const asItIs: Decode = (raw) => raw;

export { decodeEscapes };

/** Percent-escapes of UTF-8 in what Node.js read from the wire, where each character stands for a byte. */
export const decodeBytes: Decode = (raw) =>
  ENCODED.test(raw) ? decodeEscapes(raw.replace(BEYOND_ASCII, escapeBytes)) : raw;

/** Wider characters are no bytes: the app has put them there, and they are text already. */
function escapeBytes(run: string): string {
  return /[\u0100-\uffff]/.test(run) ? run : Buffer.from(run, 'latin1').toString('hex').replace(/../g, '%$&');
}

/** Unescaped bytes, as UTF-8. */
export const decodeUnescaped: Decode = (raw) => decodeBytes(raw.replaceAll('%', '%25'));

/** In queries and forms, `+` is a space. */
export function withSpaces(decode: Decode): Decode {
  return (raw) => decode(raw.includes('+') ? raw.replaceAll('+', ' ') : raw);
}

/** Escaped and plain bytes in another charset. */
export function decodeIn(charset: string): Decode {
  return (raw) => {
    if (!ENCODED.test(raw) && !raw.includes('\x1b')) return raw;
    if (/%(?![\da-f]{2})/i.test(raw)) return undefined;
    const bytes = raw.replace(/%(..)/g, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
    // The leading letter keeps a value that starts with "ÿþ" from being taken for a byte-order mark.
    const decoded = decodeText(Buffer.from(`a${bytes}`, 'latin1'), charset);
    return decoded.ok ? decoded.text.slice(1) : undefined;
  };
}
