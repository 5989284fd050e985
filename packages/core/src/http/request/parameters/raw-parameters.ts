import { decodedOrRaw } from '../../../json/percent-escapes.js';

export type PathValues = Record<string, string | string[] | undefined>;

/**
 * Each path parameter as it was sent. Routers only hand over decoded values, in which an escaped comma looks like any
 * other, and Koa's lets a bad escape through. Parameters come in the path's order, after any mount path, so they are
 * looked for from the right. One that is not found, because the app has replaced it, is left out.
 */
export function rawParameters(params: PathValues, rawPath: string): Map<string, string> {
  const { path, offsets } = decodePath(rawPath);
  const raws = new Map<string, string>();
  let end = path.length;
  for (const [name, value] of Object.entries(params).reverse()) {
    const text = Array.isArray(value) ? value.join('/') : value;
    if (typeof text !== 'string' || text === '') continue;
    const whole = path.lastIndexOf(`/${text}/`, end - text.length - 1);
    let start = whole >= 0 ? whole + 1 : path.lastIndexOf(text, end - text.length);
    if (start < 0) start = path.lastIndexOf(text);
    if (start >= 0) {
      raws.set(name, rawPath.slice(offsets[start], offsets[start + text.length]));
      end = start;
    } else if (rawPath.includes(text)) raws.set(name, text);
  }
  return raws;
}

/** The path between two more slashes, decoded, and for each of its characters the index in the raw path. */
function decodePath(rawPath: string): { path: string; offsets: number[] } {
  let path = '/';
  const offsets = [0];
  let at = 0;
  for (const segment of rawPath.split('/')) {
    const text = decodedOrRaw(segment);
    for (const character of `${text}/`) {
      for (let unit = 0; unit < character.length; unit++) offsets.push(at);
      at += text !== segment && rawPath[at] === '%' ? 3 * Buffer.byteLength(character) : character.length;
    }
    path += `${text}/`;
  }
  return { path, offsets };
}
