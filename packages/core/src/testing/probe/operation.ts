import { bodyContentOf, bodyStylesOf, type Contract } from '../../contract/contract.js';
import { parseMediaType } from '../../contract/media-type.js';
import { pathTraitsOf } from '../../contract/paths/path-traits.js';
import { type PathPart, parsePath, parseRouteKey, variablesOf } from '../../contract/paths/route-key.js';
import type { HttpOptions } from '../../http/options/options.js';
import { optionsFor, type Settings, settingsOf } from '../../http/options/settings.js';
import type { PathMatch } from '../../http/request/parameters/check.js';
import { ResponseCheck } from '../../http/response/response-check.js';
import { Kind } from '../../json/value.js';
import { PATCH_MEDIA_TYPES } from '../../patch/resource-patch.js';
import type { RequestPart } from '../../problem/request-problem.js';
import { declaredNames } from '../../schema/analysis/walk.js';
import { createChecker } from '../../schema/checkers/checker.js';
import type { Schema } from '../../schema/options.js';
import { ANYTHING, createNode, type Node } from '../../schema/plan/node.js';
import { hiddenBy } from '../../schema/transform/direction.js';
import { RequestOracle } from './oracle.js';
import { type PatchForm, patchFormOf } from './patches.js';
import { type PathShape, pathShapeOf } from './resources/path-shape.js';
import type { Random } from './values/random.js';
import { ValueMaker } from './values/value-maker.js';
import { type BodyWriter, bodyWriter, parameterText } from './wire/body-writing.js';
import { type FixedHeaders, RequestWriter, type Wire } from './wire/request-writer.js';

/** A part of a request, and what its values are made from. */
export interface PartSource {
  part: RequestPart;
  maker: ValueMaker;
  nodes: readonly Node[];
}

/** One media type of a body or a patch. */
export interface BodySource extends PartSource {
  mediaType: string;
  writer: BodyWriter;
  patch?: PatchForm;
}

export interface OperationOptions {
  options: HttpOptions<unknown>;
  /** What `$context` reads. */
  context: unknown;
  fixed: FixedHeaders;
  random: Random;
  match(wire: Wire): PathMatch | undefined;
}

const AN_OBJECT = createNode('', [{ keyword: '', kind: 'type', kinds: Kind.object }]);
const AN_ID = createNode('', [
  { keyword: '', kind: 'type', kinds: Kind.integer },
  { keyword: '', kind: 'bound', code: 'minimum', limit: 1 },
]);

/** A contract, compiled for making requests. Throws on a mistake in it. */
export class Operation {
  readonly key: string;
  readonly contract: Contract;
  readonly method: string;
  readonly shape: PathShape;
  readonly writer: RequestWriter;
  readonly random: Random;
  readonly oracle: RequestOracle;
  readonly texts: PartSource[];
  readonly bodies: BodySource[];
  /** A schema reads the context, and none was given. */
  readonly lacksContext: boolean;
  readonly #settings: Settings;
  readonly #context: unknown;

  constructor(key: string, contract: Contract, { options: given, context, fixed, random, match }: OperationOptions) {
    const options = optionsFor(contract, { ...given, context: () => context });
    const { method, variants, plainVariants } = parseRouteKey(
      key,
      contract.document ? 'openapi' : 'either',
      pathTraitsOf(contract).multiSegment,
    );
    const bases = parsePath(options.basePath ?? '').map(withoutTrailingSlash);
    const paths = bases.flatMap((base) => [...variants, ...(plainVariants ?? [])].map((path) => [...base, ...path]));
    this.method = method === 'ALL' ? ((contract.body ?? contract.patch) === undefined ? 'GET' : 'POST') : method;
    this.key = key;
    this.contract = contract;
    this.shape = pathShapeOf(variants[0]);
    this.random = random;
    this.#context = context;
    this.writer = new RequestWriter(this.method, paths, contract, fixed);
    this.oracle = new RequestOracle(contract, options, this.writer, fixed, match);
    this.#settings = settingsOf(options);
    const params = this.#source('params', contract.params ?? true, AN_OBJECT);
    const others = (['query', 'headers', 'cookies'] as const).flatMap((part) =>
      contract[part] === undefined ? [] : [this.#source(part, contract[part], AN_OBJECT)],
    );
    this.texts = [{ ...params, nodes: [...params.nodes, pathNode(paths, params.nodes[0])] }, ...others];
    this.bodies = contract.patch === undefined ? this.#contents(contract) : this.#patches(contract.patch);
    const readers = [...this.texts, ...this.bodies].map(({ maker }) => maker.checker);
    this.lacksContext =
      context === undefined &&
      [...readers, new ResponseCheck(contract, options)].some(({ usesContext }) => usesContext);
  }

  #source(part: RequestPart | 'patch', schema: Schema, ...more: Node[]): PartSource {
    const options = this.#settings.schemaOptions(part);
    const checker = createChecker(schema, options);
    const settings = {
      context: this.#context,
      customFormats: options.customFormats,
      asciiOnly: part === 'headers',
      prefersExamples: part === 'params',
      // A patch refuses `readOnly` properties whatever the option says.
      sendsReadOnly: part !== 'patch' && hiddenBy(options) !== 'readOnly',
    };
    const maker = new ValueMaker(checker, this.random, settings);
    return { part: part === 'patch' ? 'body' : part, maker, nodes: [checker.root ?? ANYTHING, ...more] };
  }

  #contents(contract: Contract): BodySource[] {
    const { body } = contract;
    return Object.entries(body === undefined ? {} : bodyContentOf(body).content).map(([range, schema]) => {
      const source = this.#source('body', schema);
      const writer = bodyWriter(range, source.nodes[0], bodyStylesOf(contract, range));
      return { ...source, mediaType: parseMediaType(range).type + parameterText(range), writer };
    });
  }

  #patches(schema: Schema): BodySource[] {
    const source = this.#source('patch', schema);
    return PATCH_MEDIA_TYPES.map((mediaType) => ({
      ...source,
      mediaType,
      writer: bodyWriter(mediaType),
      patch: patchFormOf(mediaType),
    }));
  }
}

function withoutTrailingSlash(parts: PathPart[]): PathPart[] {
  const last = parts[parts.length - 1];
  return typeof last === 'string' ? [...parts.slice(0, -1), last.replace(/\/$/, '')].filter(Boolean) : parts;
}

/** What the path asks for, whatever `params` says: a value for each variable, and an id where nothing describes one. */
function pathNode(paths: PathPart[][], root: Node): Node {
  const lists = paths.map((path) => variablesOf(path).map(({ name }) => name));
  const declared = declaredNames(root);
  const named = new Map(lists.flat().map((name) => [name, declared.includes(name) ? ANYTHING : AN_ID]));
  return createNode('', [
    { keyword: '', kind: 'required', names: lists[0].filter((name) => lists.every((list) => list.includes(name))) },
    { keyword: '', kind: 'properties', named, patterned: [] },
  ]);
}
