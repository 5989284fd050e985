/** Percent-escapes of UTF-8, in text; `undefined` for a bad escape or undecodable bytes. */
export function decodeEscapes(raw: string): string | undefined {
  if (!raw.includes('%')) return raw;
  try {
    return decodeURIComponent(raw);
  } catch {
    return undefined;
  }
}

/** Text with a stray "%" is taken as written, as Koa's router takes a path parameter. */
export function decodedOrRaw(raw: string): string {
  return decodeEscapes(raw) ?? raw;
}

/** For a request target, of which Node.js gives each byte as one character. */
export function escapeBlanks(text: string): string {
  return text.replace(/\s/g, (blank) => (blank === '\xa0' ? '%A0' : encodeURIComponent(blank)));
}
