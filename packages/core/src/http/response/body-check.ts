import type { MediaType } from '../../contract/media-type.js';
import { isJsonType, isTextType } from '../../contract/media-type-names.js';
import { type StreamFormat, streamFormatOf } from '../../contract/streams/format.js';
import { holdsBigint } from '../../json/bigints.js';
import { parseExactly, parseJson } from '../../json/parse.js';
import { removeProperties } from '../../json/remove-properties.js';
import { decodeJsonText, decodeText } from '../../json/text.js';
import { Kind } from '../../json/value.js';
import { kindsOf } from '../../schema/analysis/static.js';
import { conjuncts } from '../../schema/analysis/walk.js';
import { type Checker, type CheckOptions, type CheckResult, createChecker } from '../../schema/checkers/checker.js';
import type { PlanChecker } from '../../schema/checkers/plan-checker.js';
import type { CheckerOptions, Schema } from '../../schema/options.js';
import { compiledFrom } from '../../schema/standard/compiled-from.js';
import { notationFor, SEQUENCES } from '../notations/by-media-type.js';
import { eventsNotation } from '../notations/events.js';
import type { Notation } from '../notations/notation.js';
import { DEFAULT_LIMITS, type HttpOptions } from '../options/options.js';
import { filePlaceholder, saysBinary } from '../request/body/files.js';
import { decompressed } from './content-coding.js';
import { type BodyEncoder, type JsonBody, type JsonSteps, prepareJsonBody } from './json-body.js';
import { andThen, type MaybePromise } from './maybe-promise.js';
import { createPropertyFilter, type PropertyFilter, usesStandardSchema } from './property-filter.js';
import { type ResponseResult, responseFailure, VALID } from './result.js';
import { createSchemaCopy } from './schema-copy.js';
import type { ResponseSnapshot } from './snapshot.js';
import { type ListRules, listRulesOf } from './streams/list-rules.js';

/** What stripping needs to know of the way in which a body is written. */
interface Syntax {
  parse(text: string): unknown;
  removeProperties: Notation['removeProperties'];
}

/** Text that the app wrote is cut, which keeps its digits and indentation. Text that we wrote is written again. */
const JSON_TEXT: Syntax = { parse: (text) => JSON.parse(text), removeProperties };
const EXACT_TEXT: Syntax = { parse: parseExactly, removeProperties };
const JSON_VALUE: Syntax = { ...JSON_TEXT, removeProperties: (_text, _whole, kept) => JSON.stringify(kept) };

const NOT_JSON: unknown[] = ['documents', 'value', 'key', 'alias'];

export type BodyOptions = Pick<HttpOptions<never>, 'stripResponses' | 'checkStreams'>;

/** Decodes, parses, strips and checks the bodies of one media type in a response's `content`. */
export class BodyCheck {
  readonly usesContext: boolean;
  /** `undefined` where another library takes part, since it may change the value or answer later. */
  readonly jsonSteps: JsonSteps | undefined;
  readonly encode: BodyEncoder | undefined;
  readonly #exactIntegers: boolean;
  /** This checker strips nothing, so the value that it accepts is the one that is sent. */
  readonly #checker: Checker;
  readonly #usesStandardSchema: boolean;
  readonly #filter: PropertyFilter | undefined;
  readonly #binary: boolean;
  readonly #kinds: number;
  readonly #events: Notation;
  readonly #checksRecords: boolean;
  readonly #readListRules: () => ListRules | undefined;
  #listRules: ListRules | null | undefined;

  constructor(given: Schema, range: string, shared: CheckerOptions, { stripResponses, checkStreams }: BodyOptions) {
    const stripsAll = stripResponses === true;
    const origin = compiledFrom(given);
    const schema = origin?.schema ?? given;
    const options = {
      ...shared,
      ...origin?.options,
      codecs: (origin?.options ?? shared).codecs,
      direction: 'response',
      readOnly: 'reject',
    } as const;
    const stripsUnknown = options.unknownProperties === 'strip';
    const checker = createChecker(schema, stripsUnknown ? { ...options, unknownProperties: 'allow' } : options);
    const { root, codecs } = checker;
    this.encode = codecs && !codecs.hasOnlyDates ? (value) => codecs.encode(value) : undefined;
    this.#exactIntegers = codecs?.exactIntegers === true;
    this.usesContext = checker.usesContext;
    this.#checker = checker;
    this.#usesStandardSchema = usesStandardSchema(checker);
    this.#filter = stripsAll || stripsUnknown ? createPropertyFilter(schema, checker, options, stripsAll) : undefined;
    this.#binary = root !== undefined && !isJsonType(range) && conjuncts(root).some(saysBinary);
    this.#kinds = root ? kindsOf(root) : Kind.any;
    this.#events = eventsNotation(schema, options.schemas);
    this.#readListRules = () => listRulesOf(schema, checker, range);
    // Read at once where it is known to be needed, so that its warnings come at start-up.
    this.#checksRecords = checkStreams === true && streamFormatOf(range) !== undefined && this.listRules !== undefined;
    if (this.#usesStandardSchema || this.#binary) return;
    this.jsonSteps = {
      copy: createSchemaCopy(this.#filter?.plan ?? (checker as PlanChecker), this.encode),
      strip: (value) => (this.#filter ? this.#filter(value, undefined) : value),
      check: (value) => this.#check(value, undefined),
    };
  }

  /** `undefined` where the schema does not describe the items of a stream. */
  get listRules(): ListRules | undefined {
    if (this.#listRules === undefined) this.#listRules = this.#readListRules() ?? null;
    return this.#listRules ?? undefined;
  }

  run(
    snapshot: ResponseSnapshot,
    { type, parameters }: MediaType,
    checkOptions: CheckOptions | undefined,
  ): MaybePromise<ResponseResult> {
    const given = snapshot.body as string | Uint8Array;
    const body = typeof given === 'string' ? given : decompressed(given, snapshot.coding);
    if (body === undefined) return VALID;
    const isJson = isJsonType(type);
    const notation = isJson || this.#binary ? undefined : this.#notationFor(type);
    if (notation) {
      if (typeof body === 'string') return this.#checkParsed(notation, body.replace(/^\ufeff/, ''), checkOptions);
      const decoded = decodeJsonText(body, parameters.charset);
      return decoded.ok
        ? this.#checkParsed(notation, decoded.text, checkOptions)
        : responseFailure('body', 'encoding', { charset: decoded.charset });
    }
    if (this.#binary || !(isJson || isTextType(type))) return this.#checkBytes(body, checkOptions);
    if (body.length === 0 && isJson) return responseFailure('body', 'required');
    if (typeof body === 'string')
      return isJson ? this.checkJson(body, snapshot.json, checkOptions) : this.#checkText(body, checkOptions);
    const decoded = (isJson ? decodeJsonText : decodeText)(body, parameters.charset);
    if (!decoded.ok) return responseFailure('body', 'encoding', { charset: decoded.charset });
    return isJson
      ? this.checkJson(decoded.text, snapshot.json, checkOptions)
      : this.#checkText(decoded.text, checkOptions);
  }

  #notationFor(type: string): Notation | undefined {
    const format = this.#checksRecords ? streamFormatOf(type) : undefined;
    if (format) return SEQUENCES[format] ?? this.#events;
    const notation = notationFor(type, this.#kinds);
    // Many documents give the schema of one record for a whole sequence, so only an array's is sure to mean the list.
    return !notation?.isSequence || (this.#kinds & (Kind.array | Kind.object)) === Kind.array ? notation : undefined;
  }

  /** Checks some records of a stream as a list. */
  checkRecords(
    format: StreamFormat,
    text: string,
    checkOptions: CheckOptions | undefined,
  ): MaybePromise<ResponseResult> {
    return this.#checkParsed(SEQUENCES[format] ?? this.#events, text, checkOptions);
  }

  /** Some items of a stream as a JSON body. Throws where they have no JSON form. */
  prepareList(items: unknown[], isChecked: boolean): JsonBody {
    const steps = isChecked && !this.usesContext ? this.jsonSteps : undefined;
    const list =
      prepareJsonBody(items, steps, this.encode) ?? prepareJsonBody(JSON.parse(JSON.stringify(items)), steps);
    if (!list)
      throw new TypeError("Items can't be checked while JSON.stringify or Array.prototype.toJSON is replaced.");
    return list;
  }

  checkPrepared(list: JsonBody, checkOptions: CheckOptions | undefined): MaybePromise<ResponseResult> {
    return list.result ?? this.checkJson(list.text, list, checkOptions);
  }

  /** The items that are left once the check has stripped them. */
  listAfter(list: JsonBody, { stripped }: ResponseResult): unknown[] {
    return stripped === undefined ? (list.value as unknown[]) : (list.isEncoded ? parseExactly : JSON.parse)(stripped);
  }

  checkJson(
    text: string,
    json: JsonBody | undefined,
    checkOptions: CheckOptions | undefined,
  ): MaybePromise<ResponseResult> {
    if (json?.result && json.steps === this.jsonSteps) return json.result;
    // Another library may change the value that it is given, or read it later, so it gets one of its own.
    if (json && !json.isEncoded && !this.#usesStandardSchema)
      return this.#checkValue(JSON_VALUE, text, json.value, checkOptions);
    const syntax = this.#exactIntegers ? EXACT_TEXT : JSON_TEXT;
    let value: unknown;
    try {
      value = syntax.parse(text.charCodeAt(0) === 0xfeff ? text.slice(1) : text);
    } catch {
      return malformed(text);
    }
    return this.#checkValue(syntax, text.trimStart(), value, checkOptions);
  }

  #checkParsed(notation: Notation, text: string, checkOptions: CheckOptions | undefined): MaybePromise<ResponseResult> {
    const bytes = DEFAULT_LIMITS.bodyBytes;
    const unsafeIntegers = this.#exactIntegers ? 'bigint' : 'reject';
    const parse = (source: string) => notation.parse(source, { depth: Infinity, unsafeIntegers, bytes });
    const { value, issues } = parse(text);
    if (value === undefined) {
      if (text.trim() === '') return responseFailure('body', 'required');
      const [{ code, params, pointer }] = issues;
      // Several documents, tags and the like are good YAML, but have no JSON value for the schema to check.
      // YAML that is too costly to parse is no issue of the response either.
      if (code !== 'syntax' || NOT_JSON.includes(params.cause)) return VALID;
      return { ...responseFailure('body', code, params, pointer), values: { body: text } };
    }
    // YAML is written anew when it is stripped, which would make a rounded number or a lost duplicate part of the body.
    const isLossy = !notation.isSequence && (issues.length > 0 || (this.#exactIntegers && holdsBigint(value)));
    if (isLossy) return this.#check(value, checkOptions);
    const syntax = { parse: (source: string) => parse(source).value, removeProperties: notation.removeProperties };
    return this.#checkValue(syntax, text, value, checkOptions);
  }

  /** Strips `value`, which is what `text` parses to, and checks what is left. */
  #checkValue(
    syntax: Syntax,
    text: string,
    value: unknown,
    checkOptions: CheckOptions | undefined,
  ): MaybePromise<ResponseResult> {
    if (!this.#filter) return this.#check(value, checkOptions);
    return andThen(this.#filter(value, checkOptions), (kept) => {
      const stripped = kept === value ? text : syntax.removeProperties(text, value, kept);
      if (stripped === text) return this.#check(value, checkOptions);
      const result = this.#usesStandardSchema
        ? this.#checkRest(syntax.parse(stripped), value, checkOptions)
        : this.#check(kept, checkOptions);
      return andThen(result, (resolved) => ({ ...resolved, stripped }));
    });
  }

  /** Another library knows no direction, so it may miss a `writeOnly` property that has just been stripped. */
  #checkRest(rest: unknown, whole: unknown, checkOptions: CheckOptions | undefined): MaybePromise<ResponseResult> {
    return andThen(this.#check(rest, checkOptions), (result) => {
      if (result.issues.length === 0 || result.issues.some(({ code }) => code !== 'required' && code !== 'custom'))
        return result;
      return andThen(this.#check(whole, { ...checkOptions, maxIssues: Number.MAX_SAFE_INTEGER }), ({ issues }) =>
        issues.length > 0 && issues.every(({ code }) => code === 'writeOnly') ? VALID : result,
      );
    });
  }

  /** XML, CSV and the like are not parsed, so a schema of their structure has nothing to check. */
  #checkText(text: string, checkOptions: CheckOptions | undefined): MaybePromise<ResponseResult> {
    if (this.#kinds & Kind.string) return this.#check(text, checkOptions);
    if (this.#kinds & (Kind.object | Kind.array)) return VALID;
    const isScalar = /^\s*(?:true|false|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?)\s*$/.test(text);
    return this.#check(isScalar ? (this.#exactIntegers ? parseExactly : JSON.parse)(text.trim()) : text, checkOptions);
  }

  #checkBytes(body: string | Uint8Array, checkOptions: CheckOptions | undefined): MaybePromise<ResponseResult> {
    if (this.#checker.isStandardSchema && this.#kinds === Kind.any) return this.#check(Buffer.from(body), checkOptions);
    return this.#kinds & Kind.string
      ? this.#check(filePlaceholder(Buffer.byteLength(body)), checkOptions, body)
      : VALID;
  }

  #check(value: unknown, checkOptions: CheckOptions | undefined, shown = value): MaybePromise<ResponseResult> {
    const result = this.#checker.run(value, checkOptions);
    return result instanceof Promise
      ? result.then((resolved) => toResponseResult(resolved, shown))
      : toResponseResult(result, shown);
  }
}

function toResponseResult(result: CheckResult, body: unknown): ResponseResult {
  if (result.valid) return VALID;
  return { issues: result.issues.map((issue) => ({ in: 'body', ...issue })), values: { body } };
}

function malformed(text: string): ResponseResult {
  const parsed = parseJson(text, { depth: Infinity, unsafeIntegers: 'round' });
  const issue = parsed.ok ? undefined : parsed.issues.find(({ code }) => code === 'syntax');
  return { ...responseFailure('body', 'syntax', issue?.params), values: { body: text } };
}
