// The syntax of a key's path. Its mistakes are worded in route-key.ts, so that the client need not carry that text.
import { bracedVariable, documentParts } from './document-path.js';
import type { Notation, PathPart } from './route-key.js';

/** Gets the character that can't stand where it does, or `'variants'` where there are too many of those. */
export type Refuse = (fault: string) => never;

type PathNode = PathPart | PathNode[];

const MAX_VARIANTS = 256;
const BRACED = /(?<!\\)\{[^{}/:*\\.][^{}/:*\\]*\}/;
/** An escaped character, a name in braces, a sigil with a name in quotes or without, or any other character. */
const TOKEN = /\\(.)|\{([^{}/:*\\.][^{}/:*\\]*)\}|([:*])(?:"([^"]+)"|([$\p{ID_Continue}]+))|./gsu;

/** One list of parts for each way to take or leave the optional parts, the fullest first. */
export function readPath(path: string, notation: Notation, refuse: Refuse, multiSegment?: string): PathPart[][] {
  const nodes = notation === 'openapi' ? documentParts(path, multiSegment) : routerNodes(path, refuse);
  return expand(nodes, refuse).map(joined);
}

/** The path with the colon of `/items:batch` as text. */
export function plainPath(path: string): string {
  return BRACED.test(path) ? path : path.replace(/(?<=\/\w[\w.-]*)(?<=\w):(?=\w+(?:\/|$))/g, '\\:');
}

function routerNodes(path: string, refuse: Refuse): PathNode[] {
  const braced = BRACED.test(path);
  const open: PathNode[][] = [[]];
  let stars = 0;
  for (const { 0: token, 1: escaped, 2: inBraces, 3: sigil, 4: quoted, 5: name = quoted, index } of path.matchAll(
    TOKEN,
  )) {
    const nodes = open.at(-1) as PathNode[];
    const last = nodes.at(-1);
    const afterName = typeof last === 'object' && !Array.isArray(last) && path[index - 1] !== '}';
    if (escaped) nodes.push(escaped);
    else if (inBraces) nodes.push(bracedVariable(inBraces));
    else if (sigil === '*') nodes.push({ name, wildcard: 'some' });
    // Beside `{name}`, a colon that follows a word starts a custom method: /files/{id}:copy.
    else if (sigil && braced && /[\w}]/.test(path[index - 1])) nodes.push(token);
    else if (sigil) nodes.push({ name });
    else if (token === '{') open.push([]);
    else if (token === '}' && open.length > 1) open[open.length - 2].push(open.pop() as PathNode[]);
    else if (token === '?' && afterName) nodes.push(nodes.splice(/^[/.]$/.test(`${nodes.at(-2)}`) ? -2 : -1));
    else if (token === '*' && !afterName) nodes.push({ name: `${stars++}`, wildcard: 'any' });
    else if ('?#}\\*'.includes(token) || ('()[]+'.includes(token) && (afterName || !braced))) {
      refuse(token);
    } else nodes.push(token);
    if (open.length > MAX_VARIANTS) refuse('variants');
  }
  if (open.length > 1) refuse('{');
  return open[0];
}

function expand(nodes: readonly PathNode[], refuse: Refuse): PathPart[][] {
  let variants: PathPart[][] = [[]];
  for (const node of nodes) {
    if (Array.isArray(node)) {
      const endings = [...expand(node, refuse), []];
      variants = variants.flatMap((start) => endings.map((ending) => [...start, ...ending]));
      if (variants.length > MAX_VARIANTS) refuse('variants');
    } else {
      for (const variant of variants) variant.push(node);
    }
  }
  return variants;
}

/** Joins neighbouring text. */
function joined(nodes: readonly PathPart[]): PathPart[] {
  const parts: PathPart[] = typeof nodes[0] === 'string' && nodes[0].startsWith('/') ? [] : ['/'];
  for (const node of nodes) {
    const last = parts.at(-1);
    if (typeof node === 'string' && typeof last === 'string') parts[parts.length - 1] = last + node;
    else if (node !== '') parts.push(node);
  }
  return parts;
}
