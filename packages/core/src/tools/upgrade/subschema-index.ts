import { childOf, pointer, type Token } from '../../json/pointer.js';
import { isObject } from '../../json/value.js';
import { createChecker } from '../../schema/checkers/checker.js';
import { createDialects } from '../../schema/dialects/selection.js';
import { SchemaError } from '../../schema/issue.js';
import { Lowering } from '../../schema/lowering/lowering.js';
import { Scope } from '../../schema/lowering/scope.js';
import type { SchemaOptions } from '../../schema/options.js';
import type { Node } from '../../schema/plan/node.js';
import { type SchemaLocation, SchemaRegistry } from '../../schema/references/registry.js';
import { splitFragment } from '../../schema/references/uri.js';

/** The URI of whatever document was not given. */
export const ABSENT = 'urn:routepact:absent';

/** A registry in which a document that was not given accepts anything, so that one file can be read alone. */
class LenientRegistry extends SchemaRegistry {
  #absent: SchemaLocation | undefined;

  override resolve(from: SchemaLocation, reference: string): SchemaLocation | string {
    const target = super.resolve(from, reference);
    if (typeof target !== 'string' || typeof super.resolve(from, splitFragment(reference)[0]) !== 'string') {
      return target;
    }
    this.#absent ??= this.open(true, ABSENT);
    return this.#absent;
  }
}

/** A run of the compiler that remembers every subschema, so that what it finds is just what `compile` would read. */
export class SubschemaIndex extends Lowering {
  override readonly registry: SchemaRegistry;
  /** By pointer. A subschema has a node for each dynamic scope that reaches it. */
  readonly byPointer = new Map<string, { location: SchemaLocation; nodes: Set<Node> }>();
  readonly #starts: readonly string[];
  readonly #readsLinks: boolean;

  /** `starts` are the pointers of subschemas that nothing need refer to. */
  constructor(options: SchemaOptions, starts: readonly string[], readsLinks: boolean) {
    super(options, createChecker);
    this.registry = new LenientRegistry(options, createDialects(options));
    this.#starts = starts;
    this.#readsLinks = readsLinks;
  }

  override nodeAt(location: SchemaLocation, outer: Scope, without?: readonly string[]): Node {
    if (without?.length) {
      this.nodeAt(location, outer);
      return super.nodeAt(location, outer, without);
    }
    const node = super.nodeAt(location, outer);
    const known = this.byPointer.get(location.pointer);
    if (known) known.nodes.add(node);
    else this.#note(location, node);
    return node;
  }

  #note(location: SchemaLocation, node: Node): void {
    this.byPointer.set(location.pointer, { location, nodes: new Set([node]) });
    const paths = this.#readsLinks ? linkSchemaPaths(location.schema) : [];
    const starts = location.pointer === '' ? this.#starts.map(pointer.parse) : [];
    for (const tokens of [...paths, ...starts]) {
      const step = (above: SchemaLocation, token: Token) =>
        this.registry.descend(above, childOf(above.schema, token), [token]);
      this.nodeAt((tokens as Token[]).reduce(step, location), new Scope());
    }
  }
}

function linkSchemaPaths(schema: unknown): Token[][] {
  const links = childOf(schema, 'links');
  return (Array.isArray(links) ? links : []).flatMap((link, index) =>
    ['schema', 'targetSchema'].filter((name) => isObject(childOf(link, name))).map((name) => ['links', index, name]),
  );
}

/** Whether a location is in the document that was indexed. */
export function isLocal({ pointer }: SchemaLocation): boolean {
  return pointer === '' || pointer.startsWith('/');
}

/**
 * Extension keywords and the schemas in links are read where they are well formed. Where they are not, the document
 * means something else by these names, and they are notes.
 */
export function indexSubschemas(document: unknown, options: SchemaOptions, starts: readonly string[]): SubschemaIndex {
  const errors: SchemaError[] = [];
  for (const extensions of [true, false]) {
    for (const readsLinks of [true, false]) {
      const lenient = { ...options, extensions, strict: false, formats: 'annotate' } as const;
      const attempt = new SubschemaIndex(lenient, starts, readsLinks);
      try {
        attempt.run(document);
        return attempt;
      } catch (error) {
        if (!(error instanceof SchemaError)) throw error;
        errors.push(error);
      }
    }
  }
  throw errors[1];
}
