import { isExploded } from '../../../contract/styles.js';
import { Kind } from '../../../json/value.js';
import { describesPath, stepsOf } from './dotted-names.js';
import { asItIs, type Decode } from './escapes.js';
import { NO_ITEMS, type ParameterTree } from './fields.js';
import type { ParameterReader } from './parameter-reader.js';
import { unpack } from './splitting.js';

interface PairOptions {
  /** Names that belong to no exploded object that does not declare them. */
  apiKeys?: readonly string[];
  /** Whether `f.min` may stand for `f[min]`. A dot after a bracket always nests. */
  nestsByDots?: boolean;
}

/** Builds a tree from the `name=value` pairs of a query, a form or a cookie header. */
export class Pairs {
  readonly #part: ParameterReader;
  /** Declared names that hold brackets, the longest first. */
  readonly #bracketed: string[];
  /** An exploded object has no name of its own on the wire. These lead from its properties' names to it. */
  readonly #owners = new Map<string, string>();
  /** The exploded object that takes the names which nothing declares. */
  readonly #collector: string | undefined;
  /** The declared names, and those of exploded objects' properties, the longest first. */
  readonly #declared: string[];
  readonly #apiKeys: readonly string[];
  readonly #nestsByDots: boolean;

  constructor(part: ParameterReader, { apiKeys = [], nestsByDots = true }: PairOptions = {}) {
    this.#part = part;
    this.#apiKeys = apiKeys;
    this.#bracketed = [...part.root.names].filter((name) => name.includes('[')).sort((a, b) => b.length - a.length);
    for (const [name, style] of part.styles) {
      const schema = part.root.child(name);
      if (!isExploded(style) || !(schema.kinds & Kind.object)) continue;
      for (const property of schema.names) if (!this.#owners.has(property)) this.#owners.set(property, name);
      if (schema.isMap) this.#collector ??= name;
    }
    this.#declared = [...part.root.names, ...this.#owners.keys()].sort((a, b) => b.length - a.length);
    // Where any name has a schema, `f.min` is such a name.
    this.#nestsByDots = nestsByDots && !part.root.takesOthers && this.#collector === undefined;
  }

  /** `f[min]` as `['f', 'min']`. A declared name is taken whole, and so is one whose brackets don't pair up. */
  pathOf(name: string): string[] {
    const { names } = this.#part.root;
    if (names.has(name)) return [name];
    if (this.#apiKeys.includes(name) && !this.#owners.has(name)) return [name];
    let path = this.#owners.has(name) ? [name] : this.#split(name);
    if (path[0].includes('.') && !this.#declares(path[0])) path = this.#splitAtDots(name) ?? path;
    const owner = names.has(path[0]) ? undefined : (this.#owners.get(path[0]) ?? this.#collector);
    return owner === undefined || path[0] === '' ? path : [owner, ...path];
  }

  add(tree: ParameterTree, path: readonly string[], raw: string, decode: Decode, charset?: string): void {
    const part = this.#part;
    const style = path.length === 1 ? part.styles.get(path[0]) : undefined;
    if (raw === '' && style?.allowEmptyValue) {
      tree.emptyNames ??= new Set();
      tree.emptyNames.add(path[0]);
      return;
    }
    const isPacked = style && !style.explode && !style.content && style.name !== 'deepObject';
    part.add(tree, path, isPacked ? unpack(raw, style, decode) : decode(raw), style, charset);
  }

  /** For `t[]` without `=`. The brackets may be part of a declared name, whose style then has its say. */
  addEmptyList(tree: ParameterTree, path: readonly string[]): void {
    const style = path.length === 1 ? this.#part.styles.get(path[0]) : undefined;
    if (style?.allowEmptyValue || style?.content) this.add(tree, path, '', asItIs);
    else tree.add(path, NO_ITEMS);
  }

  #declares(name: string): boolean {
    const { names, patterns } = this.#part.root;
    return names.has(name) || this.#owners.has(name) || patterns.some(({ pattern }) => pattern.test(name));
  }

  /** `rows[0].n` and `f.min`, as qs, axios, Spring and ASP.NET write them, where they start with a declared name. */
  #splitAtDots(name: string): string[] | undefined {
    const { root, styles } = this.#part;
    const head = this.#declared.find((start) => name.startsWith(start) && '.['.includes(name[start.length]));
    const steps = head === undefined ? undefined : stepsOf(name.slice(head.length));
    if (head === undefined || !steps || styles.get(head)?.content) return undefined;
    const schema = (root.names.has(head) ? root : root.child(this.#owners.get(head) as string)).child(head);
    const nests =
      name[head.length] === '['
        ? schema.kinds & (Kind.array | Kind.object)
        : this.#nestsByDots && describesPath(schema, steps);
    return nests ? [head, ...steps] : undefined;
  }

  #split(name: string): string[] {
    if (!name.endsWith(']')) return [name];
    const declared = this.#bracketed.find((start) => name.startsWith(start) && name[start.length] === '[');
    const open = declared?.length ?? name.indexOf('[');
    if (open <= 0) return [name];
    const inner = name.slice(open + 1, -1).split('][');
    return inner.some((token) => token.includes('[') || token.includes(']')) ? [name] : [name.slice(0, open), ...inner];
  }
}
