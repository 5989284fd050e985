import type { PathPart } from '../../../contract/paths/route-key.js';
import { ACCOUNTS, normalised } from './names.js';

export interface PathVariable {
  name: string;
  /** The kind of resource that the segment before it names: `post` in `/posts/{id}`. */
  kind: string;
  /** The same in every path that has this variable, whatever it is called there. */
  place: string;
}

/** What a path says about the resources of its operation. */
export interface PathShape {
  variables: PathVariable[];
  /** The kinds of resource that it may answer with, the likeliest first. */
  kinds: string[];
  /** It ends in a variable, so it names one resource. */
  isItem: boolean;
  /** It is about the caller, as `/me` is. */
  isCaller: boolean;
  /** The same for paths that differ only in the names of their variables. */
  signature: string;
}

export function pathShapeOf(parts: readonly PathPart[]): PathShape {
  const variables: PathVariable[] = [];
  let segments: string[] = [];
  let isItem = false;
  for (const part of parts) {
    if (typeof part === 'string') {
      const names = part.split('/').filter((name) => /^[\p{L}\d_]/u.test(name));
      if (names.length > 0) [segments, isItem] = [names, false];
      continue;
    }
    const kind = kindsIn(segments)[0] ?? '';
    const earlier = variables.filter((other) => other.kind === kind).length;
    variables.push({ name: part.name, kind, place: kind + '/'.repeat(earlier) });
    isItem = true;
  }
  const last = segments.at(-1) ?? '';
  const isCaller = variables.length === 0 && (/^(?:self|current|whoami)/i.test(last) || ACCOUNTS.includes(last));
  return {
    variables,
    kinds: [...kindsIn(segments).slice(0, isItem ? 1 : 2), ...(isCaller ? ['user'] : [])],
    isItem,
    isCaller,
    signature: parts.map((part) => (typeof part === 'string' ? part : '{}')).join(''),
  };
}

/** From the last segment back. A version, or the `by-slug` of `/posts/by-slug/{slug}`, names no resource. */
function kindsIn(segments: readonly string[]): string[] {
  const nouns = segments.filter((name) => !/^(?:api$|v\d|by[-_A-Z])/.test(name));
  return nouns.map((name) => normalised(name.replace(/\.\w+$/, ''))).reverse();
}
