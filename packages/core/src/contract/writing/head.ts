// Writes the path, headers and cookies of a request. The query is written as a form is, by `urlEncoded`.
import type { JsonObject } from '../../json/value.js';
import type { PathPart } from '../paths/route-key.js';
import { wireForm } from '../paths/segment.js';
import {
  type Escape,
  type PartStyles,
  percentEncoded,
  styleOf,
  textOf,
  unescaped,
  writePairs,
  writeValue,
} from './parameters.js';

/** Fills in the first variant of a route whose variables all have values. Gives `undefined` where no path can hold them. */
export function writePath(
  variants: readonly PathPart[][],
  params: JsonObject,
  styles: PartStyles,
  encode: Escape = percentEncoded,
): string | undefined {
  const texts = variantFor(variants, params)?.map((part) => {
    if (typeof part === 'string') return wireForm(part);
    const value = params[part.name];
    if (!part.wildcard) return writeValue(part.name, value, encode, styleOf(styles, part.name, 'simple'));
    return (Array.isArray(value) ? value.map(textOf) : textOf(value).split('/')).map(encode).join('/');
  });
  const path = texts?.join('').replace(/^\/\//, '/');
  // Routers and clients fold empty and dot segments, each in its own way.
  return path === undefined || texts?.includes('') || /\/\/|\/(?:\.|%2e){1,2}(?:\/|$)/i.test(path) ? undefined : path;
}

export function variantFor(variants: readonly PathPart[][], params: JsonObject): PathPart[] | undefined {
  return variants.find((parts) => parts.every((part) => typeof part === 'string' || Object.hasOwn(params, part.name)));
}

/** The names come out in lower case. Values are not escaped, so the sender must check that HTTP can carry them. */
export function writeHeaders(values: JsonObject, styles: PartStyles = {}): Record<string, string> {
  const byName = Object.fromEntries(Object.entries(styles).map(([name, style]) => [name.toLowerCase(), style]));
  const written = Object.entries(values).map(([given, value]) => {
    const name = given.toLowerCase();
    return [name, writeValue(name, value, unescaped, styleOf(byName, name, 'simple')).replace(/^ +| +$/g, '')];
  });
  return Object.fromEntries(written);
}

/** The value of a `Cookie` header. */
export function writeCookies(values: JsonObject, styles: PartStyles): string {
  const pairs = Object.entries(values).flatMap(([name, value]) => {
    const style = styleOf(styles, name, 'form');
    return writePairs(name, value, style?.name === 'cookie' ? unescaped : percentEncoded, style);
  });
  const cookies = pairs.filter((pair) => pair.length > 1).map((pair) => pair.join('='));
  return cookies.join('; ').trim();
}
