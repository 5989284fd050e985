import type { JsonObject } from '../../json/value.js';
import { jsonText } from './json-text.js';
import { type PartStyles, styleOf, unescaped, writePairs } from './parameters.js';

/** A body is the concatenation of its chunks, as `new Blob(chunks)` makes it. */
export type Chunk = string | Blob;

/** What the sender knows of a form field beyond its value. */
export interface FieldTraits {
  /** The field's style is ignored, because a file needs a part of its own. */
  holdsFiles: boolean;
  /** An array is written as a part for each item, and not as one JSON text. */
  repeats: boolean;
  /** Gives the name and media type of the field's value, or of its item at `index`, where that is a file. */
  fileOf(value: unknown, index?: number): { name: string; type: string } | undefined;
}

export interface MultipartOptions {
  /** No value may contain it. */
  boundary: string;
  styles?: PartStyles;
  traitsOf(name: string, value: unknown): FieldTraits;
}

/** Writes `multipart/form-data` (RFC 7578). */
export function writeMultipart(form: JsonObject, { boundary, styles, traitsOf }: MultipartOptions): Chunk[] {
  const parts = Object.entries(form).flatMap(([name, value]) => {
    const { holdsFiles, repeats, fileOf } = traitsOf(name, value);
    const style = holdsFiles ? undefined : styleOf(styles, name, 'form');
    if (style) {
      const pairs = writePairs(name, value, unescaped, style);
      return pairs.map(([field, text]) =>
        text === undefined ? writePart(field.slice(0, -2), []) : writePart(field, text),
      );
    }
    if (!repeats || !Array.isArray(value)) return [writePart(name, value, fileOf(value))];
    if (holdsFiles && value.length === 0) return [writePart(`${name}[]`, '')];
    return value.map((item, index) => writePart(name, item, fileOf(item, index)));
  });
  return [...parts.flatMap((part) => [`--${boundary}\r\n`, ...part, '\r\n']), `--${boundary}--\r\n`];
}

function writePart(name: string, value: unknown, file?: ReturnType<FieldTraits['fileOf']>): Chunk[] {
  const head = `Content-Disposition: form-data; name=${quoted(name)}`;
  if (file) return [`${head}; filename=${quoted(file.name)}\r\nContent-Type: ${file.type}\r\n\r\n`, value as Chunk];
  if (typeof value === 'object') return [`${head}\r\nContent-Type: application/json\r\n\r\n`, jsonText(value)];
  return [`${head}\r\n\r\n${value}`];
}

/** Names are escaped as browsers do it. */
function quoted(name: string): string {
  return `"${name.replace(/["\r\n]/g, encodeURIComponent)}"`;
}
