import type { FixedHeaders, Wire } from './request-writer.js';

/** Linux takes no argument above 128 KB. `printf` is built into the shell, and has no such limit. */
const MAX_ARGUMENT_LENGTH = 32_000;

/**
 * The request as one line for a POSIX shell. It holds printable ASCII alone, all data is in single quotes, and the
 * values of fixed headers stay out of it.
 */
export function curlLine(wire: Wire, fixed: FixedHeaders, origin: string): string {
  const { method, url, headers, body } = wire;
  const words = ['curl', '-i', '--noproxy', "'*'", ...(method === 'HEAD' ? ['--head'] : ['-X', method])];
  if (/[[\]{}]/.test(url)) words.push('--globoff');
  words.push(quoted(origin + url));
  for (const name of Object.keys(fixed)) {
    const more = name === 'cookie' && headers.cookie ? word(`; ${headers.cookie}`) : '';
    words.push('-H', `${quoted(`${name}: `)}"$${variableFor(name)}"${more}`);
  }
  for (const [name, value] of Object.entries(headers)) {
    // With a colon and no value, curl would leave the header out.
    if (!Object.hasOwn(fixed, name)) words.push('-H', word(value === '' ? `${name};` : `${name}: ${value}`));
  }
  if (body === undefined) return words.join(' ');
  if (isPrintable(body) && body.length <= MAX_ARGUMENT_LENGTH) return [...words, '--data-raw', quoted(body)].join(' ');
  return [printing(body), '|', ...words, '--data-binary', '@-'].join(' ');
}

export function variableFor(header: string): string {
  return `PROBE_${header.toUpperCase().replace(/[^A-Z\d]/g, '_')}`;
}

function isPrintable(text: string): boolean {
  return /^[ -~]*$/.test(text);
}

/** A header may hold a tab, which a terminal would take as a key. */
function word(text: string): string {
  return isPrintable(text) ? quoted(text) : `"$(${printing(text)})"`;
}

export function quoted(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`;
}

/** A `printf` that writes the UTF-8 of the text. A leading dash would be an option. */
function printing(text: string): string {
  const names: Record<string, string> = { '\r': '\\r', '\n': '\\n', '%': '%%', '\\': '\\\\' };
  const octal = (byte: string) => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`;
  const bytes = Buffer.from(text).toString('latin1');
  return `printf ${quoted(bytes.replace(/^-|[^ -~]|[%\\]/g, (byte) => names[byte] ?? octal(byte)))}`;
}
