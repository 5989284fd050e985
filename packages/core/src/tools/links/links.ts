import { getOrCreate } from '../../json/get-or-create.js';
import { isObject, propertyNames } from '../../json/value.js';
import type { ApplicableSchemas } from '../../schema/analysis/applicable.js';
import { annotatingBranches } from '../../schema/analysis/walk.js';
import { type Checker, createChecker } from '../../schema/checkers/checker.js';
import {
  type InstanceLocation,
  locationIn,
  pointerTo,
  rootLocation,
} from '../../schema/evaluation/instance-location.js';
import { isStackOverflow } from '../../schema/evaluation/overflow.js';
import { SchemaError } from '../../schema/issue.js';
import type { DialectName, Schema, SchemaOptions } from '../../schema/options.js';
import type { Node } from '../../schema/plan/node.js';
import { resolveUri, splitFragment } from '../../schema/references/uri.js';
import { checkIsOptions } from '../arguments.js';
import { type Description, descriptionsOf } from './description.js';

/** A hyper-schema link, with the other properties of its description. */
export interface Link {
  rel: string;
  href: string;
  /** Where a link belongs to a part of the instance: the JSON Pointer of that part. */
  pointer?: string;
  [property: string]: unknown;
}

/** The links that a hyper-schema gives to an instance and its parts, with their templates filled in. */
export function links(
  schema: Schema,
  instance: unknown,
  baseUri: string | URL = '',
  options: SchemaOptions = {},
): Link[] {
  if (typeof baseUri !== 'string' && !(baseUri instanceof URL))
    throw new TypeError('"baseUri" must be a string or a URL.');
  checkIsOptions(options);
  const checker = checkerOf(schema, options);
  const walk = new Walk(checker);
  try {
    if (checker.root) walk.visit(checker.rootSchemas(), rootLocation(instance), `${baseUri}`);
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    throw new RangeError('The instance or a link is nested too deeply, or contains itself.');
  }
  return walk.found;
}

const LIKELY_DIALECTS: readonly DialectName[] = ['draft-04', 'draft-03', 'draft-07', '2020-12'];

/** Hyper-schemas seldom say `$schema`. Such a one is read in the dialect that ignores the least of it. */
function checkerOf(schema: Schema, options: SchemaOptions): Checker {
  const settings = { extensions: true, strict: false, codegen: false, ...options };
  if (options.dialect || !isObject(schema) || schema.$schema) return createChecker(schema, settings);
  let best: { checker: Checker; ignored: number } | undefined;
  let firstError: unknown;
  for (const dialect of LIKELY_DIALECTS) {
    try {
      const checker = createChecker(schema, { ...settings, dialect });
      const ignored = checker.warnings.filter(({ schemaPointer }) => !schemaPointer.endsWith('/links')).length;
      if (!best || ignored < best.ignored) best = { checker, ignored };
      if (ignored === 0) break;
    } catch (error) {
      if (!(error instanceof SchemaError)) throw error;
      firstError ??= error;
    }
  }
  if (!best) throw firstError;
  return best.checker;
}

class Walk {
  readonly found: Link[] = [];
  readonly #descriptions = new Map<Node, Description[]>();

  constructor(readonly checker: Checker) {}

  visit(certain: ApplicableSchemas, location: InstanceLocation, outerBase: string): void {
    if (certain.nodes.length === 0) return;
    const schemas = this.#applying(certain, location);
    const base = this.#collect(schemas, location, outerBase);
    const { value } = location;
    if (isObject(value)) {
      for (const name of propertyNames(value))
        this.visit(schemas.property(name), locationIn(location, name, value[name]), base);
    } else if (Array.isArray(value)) {
      const wanted = schemas.steps.flatMap((step) => (step.kind === 'contains' ? [step.node] : []));
      for (const [index, item] of value.entries()) {
        const below = locationIn(location, index, item);
        const matched = wanted.filter((node) => this.#passes(node, below));
        const itemSchemas = matched.reduce((all, node) => all.with(node), schemas.item(index));
        this.visit(itemSchemas, below, base);
      }
    }
  }

  /** Adds the links of one value, and gives the base URI for its parts. */
  #collect(schemas: ApplicableSchemas, location: InstanceLocation, outerBase: string): string {
    const descriptions = schemas.nodes.flatMap((node) =>
      getOrCreate(this.#descriptions, node, () => descriptionsOf(node)),
    );
    const own = descriptions.flatMap((describe) => describe(location) ?? []);
    const self = own.find(isSelf);
    const base = self ? resolved(outerBase, self.href) : outerBase;
    for (const link of own) {
      const href = resolved(isSelf(link) ? outerBase : base, link.href);
      this.found.push({ ...link, href, ...(location.parent && { pointer: pointerTo(location) }) });
    }
    return base;
  }

  /** This takes no branch of a union that fails, because a link must not come from a guess. */
  #applying(certain: ApplicableSchemas, location: InstanceLocation): ApplicableSchemas {
    return certain.resolve((step) => annotatingBranches(step, (node) => this.#passes(node, location)));
  }

  #passes(node: Node, location: InstanceLocation): boolean {
    return this.checker.passes(node, location.value, { location: location });
  }
}

const isSelf = ({ rel }: Link) => rel.toLowerCase() === 'self';

function resolved(base: string, reference: string): string {
  const [uri] = splitFragment(reference);
  const target = resolveUri(splitFragment(base)[0], uri);
  // A relative path that cancels out means the folder, whereas no path at all would mean the document.
  const isFolder = /^[^?]/.test(uri) && !/^[^?]/.test(target);
  return (isFolder ? './' : '') + target + reference.slice(uri.length);
}
