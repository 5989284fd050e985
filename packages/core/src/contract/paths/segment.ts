import type { PathPart, Variable } from './route-key.js';

/** What stands between two slashes of a key: `texts` around `variables`, so there is one more of them. */
export interface Segment {
  texts: string[];
  variables: Variable[];
}

export interface Captures {
  /** Still percent-encoded. */
  values: string[];
  /** The routers' versions differ on whether this text matches, as on `a-b-` for `:from-:to`. */
  doubtful: boolean;
}

/** Routers ignore letter case. The length is kept, so that an index into the result fits the original. */
export function fold(text: string): string {
  const folded = text.toLowerCase();
  return folded.length === text.length ? folded : text.replace(/[^İ]+/g, (run) => run.toLowerCase());
}

/** Text as clients send it. Escapes that are there already stay. */
export function wireForm(text: string): string {
  return text.replace(/[^!#-;=?-_a-z|~]+/g, encodeURIComponent);
}

/** Empty segments are left out: a doubled or trailing slash tells no route from another. */
export function segmentsOf(parts: readonly PathPart[]): Segment[] {
  const segments: Segment[] = [{ texts: [''], variables: [] }];
  for (const part of parts) {
    const { texts, variables } = segments[segments.length - 1];
    if (typeof part === 'string') {
      const [first, ...others] = part.split('/');
      texts[texts.length - 1] += first;
      for (const text of others) segments.push({ texts: [text], variables: [] });
    } else {
      texts[texts.length - 1] += part.prefix ?? '';
      variables.push(part);
      texts.push('');
    }
  }
  return segments.filter(({ texts }) => texts.length > 1 || texts[0] !== '');
}

/**
 * The values between a template's folded `texts`, of which the first and last are known to match. As in the routers,
 * the first value takes what is left over, so the search runs from the right, once.
 */
export function capture(texts: readonly string[], text: string, folded: string): Captures | undefined {
  const values: string[] = [];
  let doubtful = false;
  let end = text.length - texts[texts.length - 1].length;
  for (let i = texts.length - 2; i >= 0; i--) {
    const before = texts[i];
    const at = i === 0 ? 0 : folded.lastIndexOf(before, end - before.length - 1);
    const start = at + before.length;
    if (at < 0 || start >= end) return undefined;
    const value = folded.slice(start, end);
    doubtful ||= before.endsWith('.') ? value.includes('.') : i > 0 && value.includes(before);
    values[i] = text.slice(start, end);
    end = at;
  }
  return { values, doubtful };
}
