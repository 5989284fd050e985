import { type BodyContent, bodyContentOf } from '../contract/contract.js';
import { type MediaType, parseMediaType } from '../contract/media-type.js';
import { isJsonType } from '../contract/media-type-names.js';
import { choosingParameters, MediaTypeTable } from '../contract/media-type-table.js';
import { DEFAULT_LIMITS } from '../http/options/options.js';
import { checkParsedBody } from '../http/request/body/decoding.js';
import { saysBinary } from '../http/request/body/files.js';
import { isObject, Kind, kindOf } from '../json/value.js';
import { kindsOf, propertyOf } from '../schema/analysis/static.js';
import { conjuncts, stepsOf } from '../schema/analysis/walk.js';
import type { Schema } from '../schema/options.js';
import type { Node, StepOf } from '../schema/plan/node.js';
import { BadRequest, UnsupportedMediaType } from './errors.js';
import { taggedBranch } from './keyword-errors.js';
import type { UploadedFile } from './options.js';
import type { ParsedRequest } from './parameters.js';
import { type Checked, type CheckSettings, errorsOfIssues, ValueCheck, within } from './value-check.js';

/** Checks what the app's parsers have left on `req.body`. Nothing is read from the request here. */
export class BodyCheck {
  readonly #isRequired: boolean;
  readonly #table: MediaTypeTable<MediaCheck>;

  constructor(body: Schema | BodyContent, settings: CheckSettings) {
    const { content, required = true } = bodyContentOf(body);
    this.#isRequired = required;
    this.#table = new MediaTypeTable(
      Object.keys(content),
      (key, range) => new MediaCheck(content[key], key, range, settings),
    );
  }

  /** `undefined` where there is no body to check. Throws on a media type that the operation does not take. */
  choose({ headers }: ParsedRequest, route: string): MediaCheck | undefined {
    const header = headers['content-type'];
    if (header === undefined && !this.#isRequired) return undefined;
    const media = parseMediaType(header ?? '');
    const check = this.#table.find(media);
    if (check?.takes(media)) return check;
    throw new UnsupportedMediaType({
      path: route,
      message: `unsupported media type ${header && nameOf(media, header)}`,
    });
  }
}

function nameOf(media: MediaType, header: string): string {
  const { charset } = media.parameters;
  const parameters = [...(charset ? [['charset', charset.toLowerCase()]] : []), ...choosingParameters(media)];
  return [media.type || header, ...parameters.map((parameter) => parameter.join('='))].join('; ');
}

/** The schema of one media type. */
class MediaCheck {
  readonly #range: string;
  readonly #parameters: string[];
  readonly #check: ValueCheck;
  readonly #isUnchecked: boolean;
  /** A discriminator at the top of a body always applies, and has errors of its own. */
  readonly #tagged: StepOf<'union'> | undefined;

  constructor(schema: Schema, key: string, range: string, settings: CheckSettings) {
    const plain = new ValueCheck(schema, settings);
    const isTagged = targetsOf(plain.checker.root).some(({ source }) => isTaggedUnion(source));
    const compiler = { ...settings.compiler, ignoresDiscriminators: false };
    this.#range = range;
    this.#parameters = choosingParameters(parseMediaType(key)).map(([name]) => name);
    this.#check = isTagged ? new ValueCheck(schema, { ...settings, compiler }) : plain;
    const { root } = this.#check.checker;
    this.#tagged = isTagged ? stepsOf(targetsOf(root), 'union').find(({ tag }) => tag !== undefined) : undefined;
    this.#isUnchecked = schema === true || conjuncts(root).some(saysBinary);
  }

  /** Routepact's own table is more lenient: it gives a `+json` type to `application/json`, and takes a missing parameter. */
  takes({ type, parameters }: MediaType): boolean {
    return (this.#range === type || this.#range.includes('*')) && this.#parameters.every((name) => name in parameters);
  }

  /** The errors have their whole pointer. `undefined` leaves the body as it is. */
  run(request: ParsedRequest): Checked | undefined {
    if (this.#isUnchecked) return undefined;
    const isForm = this.#range.startsWith('multipart/');
    const { body = isForm ? {} : undefined } = request;
    if (body === undefined) return isJsonType(this.#range) || this.#range === '*/*' ? { errors: [MISSING] } : undefined;
    const refused = checkParsedBody(body, DEFAULT_LIMITS.depth);
    if (refused) return { errors: within('/body', errorsOfIssues(refused.issues)) };
    const value = isForm ? this.#withTypedFields(body, request.files) : body;
    const branch = this.#tagged && this.#branchFor(this.#tagged, value, request);
    const checked = this.#check.run(value, branch);
    return checked.errors ? { errors: within(branch ? '' : '/body', checked.errors) } : checked;
  }

  #branchFor(union: StepOf<'union'>, value: unknown, request: ParsedRequest): Node {
    const branch = taggedBranch(union, value);
    if (branch) return branch;
    const message = `'${union.tag}' must be equal to one of the allowed values: ${union.tagsByBranch?.flat().join(', ')}.`;
    throw new BadRequest({ path: (request as { path?: string }).path, message });
  }

  /** A field for an object or a list holds JSON, and one file may be a list of files. */
  #withTypedFields(body: unknown, files: unknown): unknown {
    if (!isObject(body)) return body;
    const uploaded = new Set(Array.isArray(files) ? files.map((file: UploadedFile) => file.fieldname) : []);
    const fields = Object.entries(body).map(([name, text]) => {
      const kinds = kindsOf(propertyOf(this.#check.checker.root, name));
      if (typeof text !== 'string' || kinds & Kind.string) return [name, text];
      if (uploaded.has(name)) return [name, kinds & Kind.array ? [text] : text];
      const parsed = parsedOrText(text);
      return [name, kindOf(parsed) & kinds & (Kind.object | Kind.array) ? parsed : text];
    });
    return Object.fromEntries(fields);
  }
}

const MISSING = { pointer: '', keyword: 'required', message: "must have required property 'body'", property: 'body' };

function parsedOrText(text: string): unknown {
  try {
    const value = JSON.parse(text);
    return checkParsedBody(value, DEFAULT_LIMITS.depth) ? text : value;
  } catch {
    return text;
  }
}

/** A node, and those that its `$ref` leads through. */
function targetsOf(node: Node): Node[] {
  const step = node.steps.find((one): one is StepOf<'all'> => one.kind === 'all' && one.keyword === '$ref');
  return step ? [node, ...targetsOf(step.node)] : [node];
}

function isTaggedUnion({ discriminator, oneOf, anyOf }: Node['source']): boolean {
  const branches = oneOf ?? anyOf;
  return isObject(discriminator) && Array.isArray(branches) && branches.some((branch) => branch?.$ref);
}
